// What a request must be like for Spring to give it to a handler, beyond its method, path and query.
import { z } from 'zod';
import { escapeRegExp } from '../../base/text.js';
import type { Annotation, JavaMethod } from './class-file.js';

export const HEADERS = z.record(z.string(), z.string());
export type DemandedHeaders = z.infer<typeof HEADERS>;

/** Its name, and its pattern. */
const VARIABLE = /\{(\w+)(?::((?:[^{}]|\{[^{}]*\})*))?\}/g;
const SEGMENT = /(?:\{(?:[^{}]|\{[^{}]*\})*\}|[^/])+/g;

export function annotationNamed(annotations: readonly Annotation[], pattern: RegExp): Annotation | undefined {
  return annotations.find(({ type }) => pattern.test(type));
}

/** The name by which an annotation binds a parameter. */
export function boundName({ values }: Annotation, own: string | undefined): string | undefined {
  return values.value?.[0] ?? values.name?.[0] ?? own;
}

export const isOptional = ({ values }: Annotation, type: string): boolean =>
  values.required?.[0] === '0' || values.defaultValue !== undefined || type === 'Ljava/util/Optional;';

/** `mappings` are the class's and then the method's. `sampleOf` gives a value of a Java type. */
export function headersOf(
  mappings: readonly Annotation[],
  { parameters }: JavaMethod,
  sampleOf: (type: string) => string,
): DemandedHeaders | undefined {
  const bound = parameters.flatMap(({ type, name, annotations }) => {
    const annotation = annotationNamed(annotations, /^RequestHeader$/);
    const isDemanded = annotation && !isOptional(annotation, type) && !/Map;|HttpHeaders;/.test(type);
    return isDemanded ? [[boundName(annotation, name), sampleOf(type)]] : [];
  });
  const conditions = mappings
    .flatMap(({ values }) => values.headers ?? [])
    .filter((condition) => !condition.includes('!'))
    .map((condition) => [condition.split('=')[0], condition.split('=').slice(1).join('=') || 'text']);
  const typeIn = (key: string): string | undefined => {
    const types = mappings.findLast(({ values }) => values[key])?.values[key] ?? [];
    // The probes send and accept XML, and give an upload its own type.
    const isUsual = types.some((type) => /^!|\*|^(text|application)\/xml|^multipart\//.test(type));
    return isUsual ? undefined : types[0];
  };
  const all = [...bound, ...conditions, ['accept', typeIn('produces')], ['content-type', typeIn('consumes')]];
  const pairs = all.flatMap(([name, value]) => (name && value ? [[name.trim().toLowerCase(), value.trim()]] : []));
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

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
    const isAny = /^\**$/.test(literals.join('')) && own.every((each) => each === undefined);
    patterns.push(isAny ? '' : pieces.join(''));
    return `{${variables[0]?.[1] ?? `any${place}`}}`;
  });
  return { path: `/${segments.join('/')}`, ...(patterns.some(Boolean) && { patterns }) };
}
