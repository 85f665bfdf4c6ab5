import type { HttpRequest } from '../http/exchange.js';
import type { Operation } from './operation.js';
import { OPERATIONS } from './operations.js';

export type Parameters = Readonly<Record<string, string>>;

export interface Route {
  readonly operation: Operation;
  readonly parameters: Parameters;
  /** The path exists but not with this method; `operation` is then the path's first. */
  readonly wrongMethod: boolean;
}

const TEMPLATES: readonly (readonly [Operation, readonly string[]])[] = OPERATIONS.map((operation) => [
  operation,
  operation.path.split('/').filter(Boolean),
]);

/** The decoded segments of a path, without its query and trailing slash; nothing if it is not properly encoded. */
export function segmentsOf(path: string): string[] | undefined {
  try {
    return path.replace(/\?.*/s, '').replace(/\/$/, '').split('/').slice(1).map(decodeURIComponent);
  } catch {
    return undefined;
  }
}

export function pathOf(segments: readonly string[]): string {
  return `/${segments.map((segment) => encodeURIComponent(segment).replaceAll('%40', '@')).join('/')}`;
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

export function routeOf({ method, path }: Pick<HttpRequest, 'method' | 'path'>): Route | undefined {
  const segments = segmentsOf(path);
  if (!segments || segments.includes('')) return undefined;
  const fitting = TEMPLATES.filter(
    ([, parts]) =>
      parts.length === segments.length && parts.every((part, at) => part.startsWith('{') || part === segments[at]),
  );
  const [operation, parts] = fitting.find(([candidate]) => candidate.method === method) ?? fitting[0] ?? [];
  if (!operation || !parts) return undefined;
  const named = parts.flatMap((part, at) => (part.startsWith('{') ? [[part.slice(1, -1), segments[at]]] : []));
  return { operation, parameters: Object.fromEntries(named), wrongMethod: operation.method !== method };
}
