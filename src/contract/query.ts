import type { QueryParameter } from '../server/build/handlers.js';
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

/** The kind of resource that a parameter of a query names, as a path's variable would be called. */
export function kindNamedBy({ name, type, values }: QueryParameter): string | undefined {
  const [, kind] = /^(site|app|group|subject|repository)(?:lication)?(?:Name)?$/.exec(name) ?? [];
  return type === 'text' && !values ? kind : undefined;
}

export const kindsInQuery = ({ addedParameters = [] }: Operation): string[] =>
  addedParameters.flatMap((each) => kindNamedBy(each) ?? []);
