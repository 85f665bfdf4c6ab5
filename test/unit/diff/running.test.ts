import { expect, test } from 'vitest';
import { brokenBefore, brokenSince, tallyOfRunning } from '../../../src/upgrade/sites/changes.js';

const site = (more) => ({ check: 'site', resource: '/site/shop', works: true, ...more });

test('a site that could not be visited has not answered, and is no pass', () => {
  const checks = [site({ isUnvisited: true })];
  expect(tallyOfRunning('1.22.1', checks)).toContain('0 of 1 site answered');
  expect(brokenBefore(checks, checks).unchecked).toMatchObject([{ amount: 1, required: true, unit: 'site' }]);
  expect(brokenSince(checks, [site({ works: false })])).toHaveLength(1);
});

test('a site that was down before the upgrade fails, and is not blamed on the upgrade', () => {
  const checks = [site({ works: false, cause: 'its folder is missing' })];
  expect(brokenSince(checks, checks)).toEqual([]);
  expect(brokenBefore(checks, checks)).toMatchObject({
    shown: [[[{ kind: 'broken-before', severity: 'breaking' }], ['/site/shop']]],
    unchecked: [{ amount: 1, required: false }],
  });
});
