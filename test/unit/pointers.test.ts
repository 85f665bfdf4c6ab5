import { expect, test } from 'vitest';
import { pointersOf } from '../../src/reports/wording.js';
import { tracesOf } from '../../src/results/findings/server-log.js';

test.each([
  ['a.Roles.update', ['at']],
  ['a.RolesOfSites.update', ['at', 'ran']],
])('a 500 in %s points at the changed class Roles once', (method, labels) => {
  const finding = { frames: [{ method, file: 'A.java', line: 1 }], changedCode: ['a.Roles'] };
  expect(pointersOf(finding).map(([label]) => label)).toEqual(labels);
});

test("a finding's log keeps why a value was refused, and drops the frames of libraries", () => {
  const kept = ['List of constraint violations:[', "\tConstraintViolationImpl{interpolatedMessage='Too long'}", ']'];
  const step = { status: 400, readLog: () => [...kept, '\tat org.hibernate.A.b(A.java:1)', '\t... 3 more'].join('\n') };
  expect(tracesOf({ step }).log).toBe(kept.join('\n'));
});

test('the likeliest changed method is shown with its package, file and line', () => {
  const changedAt = { method: 'a.Group.of', file: 'Group.java', line: 7 };
  expect(pointersOf({ changedCode: ['a.Group.of', 'a.Role.of'], changedAt })).toEqual([
    ['ran', 'the changed a.Group.of(Group.java:7), Role.of'],
  ]);
});
