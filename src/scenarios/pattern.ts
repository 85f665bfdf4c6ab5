import type { Mismatch } from '../contract/checks/problem.js';

/**
 * Part of a value. An object names only the fields that matter, an array is matched whole and in any order, a RegExp
 * tests a value's text, and `undefined` demands that the field is absent.
 */
export type Pattern<T> = T extends readonly (infer Item)[]
  ? readonly Pattern<Item>[]
  : T extends object
    ? { readonly [Key in keyof T]?: Pattern<T[Key]> | undefined }
    : T | RegExp;

type Mask = (text: string) => string;

/** Pairs each pattern with an item of its own, trying again where a loose pattern took a strict one's item. */
function pairsUp(patterns: readonly unknown[], items: readonly unknown[], mask: Mask): boolean {
  const owners = new Map<number, unknown>();
  const place = (pattern: unknown, tried: Set<number>): boolean =>
    items.some((item, index) => {
      if (tried.has(index) || mismatches(pattern, item, mask).length > 0) return false;
      tried.add(index);
      return (!owners.has(index) || place(owners.get(index), tried)) && Boolean(owners.set(index, pattern));
    });
  return patterns.length === items.length && patterns.every((pattern) => place(pattern, new Set()));
}

/** `mask` turns a secret that the scenario knows into the placeholder that answers show. */
export function mismatches(pattern: unknown, value: unknown, mask: Mask, field: string = ''): Mismatch[] {
  // These have no fields, so they would match any object.
  if (pattern instanceof Promise) throw new TypeError('a pattern holds a promise: await the call');
  if ([Function, Date, Map, Set].some((type) => pattern instanceof type))
    throw new TypeError('a pattern holds a function, Date, Map or Set: give a text, number, RegExp, array or object');
  // A value that equals a secret stays as it is in an ordinary place.
  const expected = typeof pattern === 'string' && pattern !== value ? mask(pattern) : pattern;
  const unless = (fits: boolean): Mismatch[] => (fits ? [] : [{ field, expected, received: value }]);
  if (pattern instanceof RegExp) return unless(value !== undefined && String(value).search(pattern) >= 0);
  if (Array.isArray(pattern)) return unless(Array.isArray(value) && pairsUp(pattern, value, mask));
  if (typeof pattern !== 'object' || pattern === null) return unless(expected === value);
  if (typeof value !== 'object' || value === null) return unless(false);
  return Object.entries(pattern).flatMap(([key, part]) =>
    mismatches(part, (value as Record<string, unknown>)[key], mask, field ? `${field}.${key}` : key),
  );
}
