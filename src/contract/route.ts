import type { HttpRequest } from '../base/http/exchange.js';
import { grouped } from '../base/lists.js';
import { Recent } from '../base/recent.js';
import type { Operation } from './operation.js';
import { OPERATIONS } from './table.js';

export type Parameters = Readonly<Record<string, string>>;

export interface Route {
  readonly operation: Operation;
  readonly parameters: Parameters;
  /** The path exists but not with this method; `operation` is then the path's first. */
  readonly wrongMethod: boolean;
}

/** No path starts with a parameter. */
const shapeOf = (segments: readonly string[]): string => `${segments.length} ${segments[0]}`;

const TEMPLATES = OPERATIONS.map((operation) => ({ operation, parts: operation.path.split('/').filter(Boolean) }));
const TEMPLATES_BY_SHAPE = grouped(TEMPLATES, ({ parts }) => shapeOf(parts));

/** The decoded segments of a path, without its query and trailing slash; nothing if it is not properly encoded. */
export function segmentsOf(path: string): string[] | undefined {
  const segments = (path.split('?', 1)[0] ?? '').split('/').slice(1);
  if (segments.at(-1) === '') segments.pop();
  try {
    return path.includes('%') ? segments.map(decodeURIComponent) : segments;
  } catch {
    return undefined;
  }
}

export function pathOf(segments: readonly string[]): string {
  const encoded = (segment: string): string =>
    /^[\w.-]*$/.test(segment) ? segment : encodeURIComponent(segment).replaceAll('%40', '@');
  return `/${segments.map(encoded).join('/')}`;
}

/** Puts values into a template such as `/site/{site}`. */
export function fillPath(template: string, parameters: Parameters): string {
  const parameter = (name: string): string => {
    const value = parameters[name];
    if (value === undefined) throw new TypeError(`${template} needs a value for {${name}}`);
    return value;
  };
  return pathOf(
    template
      .split('/')
      .filter(Boolean)
      .map((part) => (part.startsWith('{') ? parameter(part.slice(1, -1)) : part)),
  );
}

// The client, the guard, the ledger and the checks all ask about the same request.
const routes = new Recent<Route | undefined>(256);

export function routeOf({ method, path }: Pick<HttpRequest, 'method' | 'path'>): Route | undefined {
  return routes.of(`${method} ${path}`, () => findRoute(method, path));
}

function findRoute(method: string, path: string): Route | undefined {
  // Tomcat drops the parameters of a segment, and Spring skips an empty one.
  const segments = segmentsOf(path.replace(/;[^/?]*/g, ''))?.filter(Boolean);
  if (!segments) return undefined;
  const fitting = (TEMPLATES_BY_SHAPE.get(shapeOf(segments)) ?? []).filter(({ parts }) =>
    parts.every((part, at) => part === segments[at] || part.startsWith('{')),
  );
  const template = fitting.find(({ operation }) => operation.method === method) ?? fitting[0];
  if (!template) return undefined;
  const { operation, parts } = template;
  const named = parts.flatMap((part, at) => (part.startsWith('{') ? [[part.slice(1, -1), segments[at]]] : []));
  return { operation, parameters: Object.fromEntries(named), wrongMethod: operation.method !== method };
}

export const collectionOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const lastNameIn = (path: string): string => segmentsOf(path)?.at(-1) ?? '';
