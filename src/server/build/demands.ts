// What a request must be like for Spring to give it to a handler, beyond its method and the form of its path.
import { z } from 'zod';
import { escapeRegExp } from '../../util/text.js';

const PAIRS = z.record(z.string(), z.string());
export const DEMANDS = z.object({
  headers: PAIRS.optional(),
  /** For each variable of the path the pattern of its values, which is empty for any. */
  patterns: z.array(z.string()).optional(),
  /** Parameters with the value that they must have, which is empty for any. */
  query: PAIRS.optional(),
});
export type Demands = z.infer<typeof DEMANDS>;

/** Each as a phrase, such as `accept: text/plain`. */
export function demandsIn({ headers = {}, patterns = [], query = {} }: Demands): string[] {
  return [
    ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`),
    ...patterns.filter(Boolean).map((pattern) => `a path like ${pattern}`),
    ...Object.entries(query).map(([name, value]) => `?${name}${value && `=${value}`}`),
  ];
}

/** Java knows some forms that JavaScript does not. Such a pattern fits nothing. */
export function fitsJavaPattern(value: string, pattern: string): boolean {
  try {
    return new RegExp(`^(?:${pattern})$`).test(value);
  } catch {
    return false;
  }
}

/** Its name, and its pattern. */
const VARIABLE = /\{([^:{}]+)(?::((?:[^{}]|\{[^{}]*\})*))?\}/g;
const SEGMENT = /(?:\{(?:[^{}]|\{[^{}]*\})*\}|[^/])+/g;

/** One that a suite can write as a property, for `site-name` or `2fa` too. */
const asIdentifier = (name: string): string =>
  name.replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase()).replace(/^(?=\d|$)/, '_');

/**
 * A path in which each segment is either fixed or one variable, and for each variable the pattern of its values, which
 * is empty for any. `patternOf` gives that of a variable's Java type.
 */
export function templateOf(
  declared: string,
  patternOf: (variable: string) => string | undefined,
): { path: string; patterns?: string[] } {
  const patterns: string[] = [];
  const segments = (declared.match(SEGMENT) ?? []).map((segment, place) => {
    const variables = [...segment.matchAll(VARIABLE)];
    const literals = segment.replace(VARIABLE, '\0').split('\0');
    if (variables.length === 0 && !segment.includes('*')) return segment;
    const own = variables.map(([, name = '', pattern]) => pattern ?? patternOf(name));
    const pieces = literals.map(
      (literal, at) =>
        literal.split(/\*+/).map(escapeRegExp).join('\\w+') + (at < own.length ? `(?:${own[at] ?? '\\w+'})` : ''),
    );
    const isAny = /^\**$/.test(literals.join('')) && own.every((each) => /^(\.[+*]|\[\^\/\][+*])?$/.test(each ?? ''));
    patterns.push(isAny ? '' : pieces.join(''));
    return `{${asIdentifier(variables[0]?.[1] ?? `any${place}`)}}`;
  });
  return { path: `/${segments.join('/')}`, ...(patterns.some(Boolean) && { patterns }) };
}
