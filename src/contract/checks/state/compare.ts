import { isDeepStrictEqual } from 'node:util';
import type { Resource } from '../../resources.js';
import type { Mismatch } from '../problem.js';
import type { Fields } from '../step.js';

/** Lists have no order, references count by name, and instants by their moment. */
function comparable(field: string, value: unknown): unknown {
  if (Array.isArray(value))
    return [...new Set(value.map((item) => (typeof item === 'object' ? item.name : item)))].sort();
  // JavaScript wants a year of five digits as six, with a sign.
  const moment = field === 'expiryDate' ? Date.parse(String(value).replace(/^\d{5}-/, '+0$&')) : Number.NaN;
  return Number.isNaN(moment) ? value : new Date(moment).toISOString();
}

const isEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;

export function differences(expected: Fields, received: Fields, fields: readonly string[]): Mismatch[] {
  return fields
    .filter((field) => field !== 'self' && field !== 'links')
    .map((field) => ({
      field,
      expected: comparable(field, expected[field]),
      received: comparable(field, received[field]),
    }))
    .filter(
      (pair) =>
        !isDeepStrictEqual(pair.expected, pair.received) &&
        !(isEmptyList(pair.expected) && pair.received === undefined),
    );
}

export function omitting(fields: Fields, names: readonly (string | undefined)[]): Fields {
  if (!names.some((name = '') => name in fields)) return fields;
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name)));
}

/** The fields of a write that later reads must show. An update gives `earlier`, what was promised before it. */
export function promisedFields(
  { root, serverSet = [], notStored = [], fixed = [] }: Resource,
  written: Fields,
  earlier?: Fields,
): Fields {
  // A clob has no default, and an empty value stands for the default.
  const isUnset = (name: string): boolean =>
    root === 'property' && (name === 'defaultValue' ? written.clob === true : name === 'value' && written.value === '');
  const fields = omitting(written, [...Object.keys(written).filter(isUnset), ...serverSet]);
  if (!earlier) return omitting(fields, notStored);

  const kept = fields.clob ? [] : Object.entries(earlier).filter(([name]) => fixed.includes(name));
  return { ...omitting(omitting(fields, notStored), fixed), ...Object.fromEntries(kept) };
}
