import type { HttpRequest } from '../util/http/exchange.js';
import { grouped } from '../util/lists.js';
import { Recent } from '../util/recent.js';
import type { Operation } from './operation.js';
import { OPERATIONS } from './table.js';

export type Parameters = Readonly<Record<string, string>>;

export interface Route {
  readonly operation: Operation;
  readonly parameters: Parameters;
  /** The path exists but not with this method; `operation` is then the path's first. */
  readonly wrongMethod: boolean;
}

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

export type Router = (request: Pick<HttpRequest, 'method' | 'path'>) => Route | undefined;

export const partsOfPath = (path: string): string[] => path.split('/').filter(Boolean);
export const isParameter = (part: string): boolean => part.startsWith('{');
export const parametersIn = (path: string): string[] =>
  partsOfPath(path)
    .filter(isParameter)
    .map((part) => part.slice(1, -1));

export function routerFor(operations: readonly Operation[]): Router {
  const templates = operations.map((operation) => ({ operation, parts: partsOfPath(operation.path) }));
  const byLength = grouped(templates, ({ parts }) => parts.length);
  const variables = ({ parts }: (typeof templates)[number]): number => parts.filter(isParameter).length;

  function find(method: string, path: string): Route | undefined {
    // Tomcat drops the parameters of a segment, and Spring skips an empty one.
    const segments = segmentsOf(path.replace(/;[^/?]*/g, ''))?.filter(Boolean);
    if (!segments) return undefined;
    const fitting = (byLength.get(segments.length) ?? []).filter(({ parts }) =>
      parts.every((part, at) => part === segments[at] || isParameter(part)),
    );
    // As in Spring, a fixed segment wins over a variable.
    const [template = fitting[0]] = fitting
      .filter(({ operation }) => operation.method === method)
      .sort((left, right) => variables(left) - variables(right));
    if (!template) return undefined;
    const { operation, parts } = template;
    const named = parts.flatMap((part, at) => (isParameter(part) ? [[part.slice(1, -1), segments[at]]] : []));
    return { operation, parameters: Object.fromEntries(named), wrongMethod: operation.method !== method };
  }

  // The client, the guard, the ledger and the checks all ask about the same request.
  const routes = new Recent<Route | undefined>(2_048);
  return ({ method, path }) => routes.of(`${method} ${path}`, () => find(method, path));
}

/** Among the operations of all releases. A contract's own `routeOf` also knows what a build or a project adds. */
export const routeOf: Router = routerFor(OPERATIONS);

export const collectionOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export const lastNameIn = (path: string): string => segmentsOf(path)?.at(-1) ?? '';
