import type { QueryParameter } from '../connect/build/handlers.js';
import type { Operation } from './operation.js';

/** The first is a plain one, and the last is of the wrong kind. */
export function samplesOf({ type, values }: QueryParameter): string[] {
  if (values?.length) return [...values, 'unlisted'];
  return {
    boolean: ['true', 'false', '', 'perhaps'],
    number: ['1', '0', '-1', '99999999999', 'many'],
    text: ['text', ''],
  }[type];
}

/** With the parameters that the operation demands, unless `change` says otherwise. */
export function queryFor(
  { addedParameters = [] }: Operation,
  change: Readonly<Record<string, string | undefined>> = {},
): string {
  const demanded = addedParameters.filter(({ required }) => required).map((each) => [each.name, samplesOf(each)[0]]);
  const pairs = Object.entries<string | undefined>({ ...Object.fromEntries(demanded), ...change });
  const query = new URLSearchParams(pairs.filter((pair): pair is [string, string] => pair[1] !== undefined));
  return query.size > 0 ? `?${query}`.replaceAll('+', '%20') : '';
}
