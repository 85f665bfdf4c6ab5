import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { GENERATED_DOCS } from '../scripts/docs/pages.js';
import { CHECK_NAMES } from '../src/contract/checks/kinds.js';
import { Contract } from '../src/contract/contract.js';
import { KNOWN_DEFECTS } from '../src/contract/defects/all.js';
import { FUZZED_SIGNATURES } from '../src/contract/defects/fuzzed.js';
import { PUBLISHED_RELEASES } from '../src/server/maven/pins.js';
import { PACKAGE_ROOT } from '../src/util/package-info.js';
import { filesIn, run, shipped } from './support/cli.js';
import { QUICK_RELEASES, RELEASES, testReplays } from './support/replays.js';

const doc = (name) => readFileSync(join(PACKAGE_ROOT, 'docs', name), 'utf8');

test('every published release ships, and the later ones that were built', () => {
  expect(RELEASES).toEqual(expect.arrayContaining([...PUBLISHED_RELEASES, '1.23.0', '1.24.6', '1.25.0', '1.26.5']));
});

testReplays(QUICK_RELEASES);

test.each(RELEASES)('%s holds no secret, session id, port or local path', (release) => {
  // 8080 is the example in one of appNG's messages.
  const volatile =
    /\b[0-9a-f]{32}\b|\$2a\$\d\d\$\S{53}|(127\.0\.0\.1|localhost):(?!8080)\d{4,5}|\/tmp\/|appng-contract-\w{6}\//i;
  for (const [path, text] of Object.entries(filesIn(shipped(release))))
    expect(volatile.exec(text)?.[0], path).toBeUndefined();
});

test('every signature for the fuzzer belongs to a defect', () => {
  expect(KNOWN_DEFECTS.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(FUZZED_SIGNATURES)));
});

test('--strict fails on known defects', async () => {
  const { code, stdout } = await run(['verify', '1.22.1', '--strict', '--grep', 'group/']);
  expect(stdout).toMatch(/known: group-roles-lack-self/);
  expect(code).toBe(1);
});

test('the contract has 76 operations at first and 84 at last, also for a release to come', () => {
  expect(['1.14.0', '1.26.5', '2.0.0-SNAPSHOT'].map((release) => new Contract(release).operations.length)).toEqual([
    76, 84, 84,
  ]);
});

test('the generated docs are up to date, and every check is described', () => {
  for (const [name, write] of Object.entries(GENERATED_DOCS)) expect(doc(name), 'run: npm run docs').toBe(write());
  for (const check of CHECK_NAMES) expect(doc('checks.md')).toContain(`### \`${check}\``);
});
