import { expect, test } from 'vitest';
import { mismatches } from '../../src/scenarios/pattern.js';

const fields = (pattern, value) => mismatches(pattern, value, (text) => text).map(({ field }) => field);

test('a pattern names only the fields that matter', () => {
  expect(fields({ a: 1, b: /^x/, c: undefined }, { a: 1, b: 'xy', d: 4 })).toEqual([]);
  expect(fields({ a: { b: 1 }, c: undefined, d: /undefined/ }, { a: { b: '1' }, c: '' })).toEqual(['a.b', 'c', 'd']);
});

test('an array is matched whole and in any order', () => {
  expect(fields([{ a: /./ }, { a: 'x' }], [{ a: 'x' }, { a: 'y' }])).toEqual([]);
  expect(fields(['x', 'x'], ['x', 'y'])).toEqual(['']);
  expect(fields(['x'], ['x', 'y'])).toEqual(['']);
});
