import { expect, test } from 'vitest';
import { CASE, call, draftOf, requestOf } from '../../../src/fuzz/case.js';

const caseOf = (fields) => ({
  operation: 'POST /group',
  phase: 'valid',
  traits: fields.map((field) => ({ field, label: 'long' })),
  fixtures: [],
  calls: [],
});
const fieldsOf = (draft) => draft.case.traits.map(({ field }) => field);

/** As the hunt shrinks: it goes on from the first simpler draft that still shows the fault. */
function shrunk(draft, shows, tried = []) {
  for (const simpler of draft.simpler('a symptom')) {
    tried.push(fieldsOf(simpler).join(''));
    if (shows(fieldsOf(simpler))) return shrunk(simpler, shows, tried);
  }
  return { fields: fieldsOf(draft), tried };
}

test('a draft shrinks to the items that the fault needs, and tries no list twice', () => {
  const { fields, tried } = shrunk(draftOf([...'abcdefgh'], caseOf), (all) => all.includes('b') && all.includes('g'));
  expect(fields).toEqual(['b', 'g']);
  expect(new Set(tried).size).toBe(tried.length);
});

test('no part of a list that showed nothing is tried', () => {
  expect(shrunk(draftOf([...'abcd'], caseOf), (all) => all.includes('d')).tried).toEqual(['ab', 'cd', 'c', 'd']);
});

test('a guess comes first, and an item that must stay is made simpler', () => {
  const shorter = (item) => (item.length > 1 ? [item.slice(1)] : []);
  const draft = draftOf(['a', 'xyz', 'b'], caseOf, shorter, () => [['xyz']]);
  expect(shrunk(draft, (all) => all.join().includes('z'))).toEqual({ fields: ['z'], tried: ['xyz', '', 'yz', 'z'] });
});

test('items that make no case give no draft', () => {
  const withA = (items) => (items.includes('a') ? caseOf(items) : undefined);
  expect(draftOf(['b'], withA)).toBeUndefined();
  expect([...draftOf(['a', 'b'], withA).simpler('a symptom')].map(fieldsOf)).toEqual([['a']]);
});

test.each([Buffer.from('<group name="Grüße"/>'), Buffer.from('a\r\nb'), Buffer.from([0, 255, 128]), Buffer.alloc(0)])(
  'a saved case sends the very bytes %j',
  (body) => {
    const saved = JSON.stringify({ ...caseOf([]), calls: [call('probe', 'POST', '/group', body)] });
    expect(requestOf(CASE.parse(JSON.parse(saved)).calls[0]).body).toEqual(body);
  },
);

test("every call but a login carries the run's cookie", () => {
  expect(['/', '/group'].map((path) => 'cookie' in requestOf(call('probe', 'POST', path)).headers)).toEqual([
    false,
    true,
  ]);
});

test.each([
  { path: 'http://other.invalid/' },
  { path: '/a\r\nhost: b' },
  { contentType: 'a\r\nb: c' },
  { method: 'CONNECT' },
])('a saved case with %j is refused', (fault) => {
  const withCall = (changes) => ({ ...caseOf([]), calls: [{ ...call('probe', 'GET', '/group'), ...changes }] });
  expect([{}, fault].map((changes) => CASE.safeParse(withCall(changes)).success)).toEqual([true, false]);
});
