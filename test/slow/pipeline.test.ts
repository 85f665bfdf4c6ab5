import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import yaml from 'js-yaml';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/util/package-info.js';
import { expectRefusal, expectSuccess, MAIN, run, scratch } from '../support/cli.js';

const reportOf = ({ cwd }) => join(cwd, 'reports/report.json');
const shards = [];
for (const index of [1, 2, 3])
  shards.push(await run(['verify', '1.22.1', '--shard', `${index}/3`, '--min-coverage', '95']));

test('merged shards are the whole run, in any order, and coverage is judged on the whole', async () => {
  const comparable = ({ scenarios, defects, ...report }) => ({
    ...report,
    scenarios: scenarios.map(({ seconds, ...rest }) => rest),
    defects: new Set(defects),
  });
  for (const shard of shards) expect([shard.code, shard.report.coverage.statuses.hit < 400]).toEqual([0, true]);
  const merged = await run(['report', ...shards.map(reportOf).reverse()]);
  expectSuccess(merged);
  expect(comparable(merged.report)).toEqual(
    comparable((await run(['verify', '1.22.1', '--min-coverage', '95'])).report),
  );
  expect((await run(['report', ...shards.map(reportOf), '--min-coverage', '100'])).code).toBe(1);
});

test('a missing, repeated or foreign shard is an error', async () => {
  const [first, second, third] = shards.map(reportOf);
  const foreign = reportOf(
    await run(['verify', '1.22.1', '--shard', '3/3', '--min-coverage', '95', '--grep', 'group/']),
  );
  expectRefusal(await run(['report', first, third]), 2, /Shard 2\/3 is missing/);
  expectRefusal(await run(['report', first]), 2, /Shard 2\/3 is missing/);
  expectRefusal(await run(['report', first, second, second, third]), 2, /Shard 2\/3 is given twice/);
  expectRefusal(await run(['report', first, second, foreign]), 2, /are not shards of one run/);
});

test('a config file holds the target and thresholds, with paths from its own folder; a flag wins', async () => {
  const folder = scratch({
    'ci.json': JSON.stringify({ target: '1.21.0', minCoverage: 99, baseline: 'baseline.json', failOn: 'never' }),
    'baseline.json': '{"formatVersion": 1, "findings": []}',
  });
  const flags = ['--config', join(folder, 'ci.json'), '--grep', 'site/'];
  expect(await run(['verify', ...flags])).toMatchObject({ code: 1, report: { release: '1.21.0', minCoverage: 99 } });
  expect(await run(['verify', '1.20.0', '--min-coverage', '1', ...flags])).toMatchObject({
    code: 0,
    report: { release: '1.20.0' },
  });
  expectSuccess(await run(['diff', '1.24.6', '1.25.0', ...flags]));
});

test.each([
  ['{"minCoverge": 95}', /unknown key "minCoverge".\nDid you mean "minCoverage"\?/],
  ['{"minCoverage": "95"}', /expected number.*minCoverage/],
  ['{"formatVersion": 2}', /has format version 2/],
  ['{"target": ', /is damaged/],
])('the config file %s is refused', async (content, message) => {
  expectRefusal(
    await run(['verify', '1.22.1'], { cwd: scratch({ 'appng-contract.config.json': content }) }),
    2,
    message,
  );
});

const recipes = readFileSync(join(PACKAGE_ROOT, 'docs/ci.md'), 'utf8');
const blocks = (language) =>
  [...recipes.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, text]) => text);
const [, github, gitlab] = blocks('yaml').map((text) => yaml.load(text));

test.each([
  ['GitHub Actions', Object.values(github.jobs).flatMap(({ steps }) => steps.flatMap((step) => step.run ?? []))],
  ['GitLab CI', [...gitlab.verify.script, ...gitlab.report.script]],
  ['Jenkins', [...blocks('groovy')[0].matchAll(/\bsh '(.*)'/g)].map(([, command]) => command)],
])('the commands of the recipe for %s work', async (_, commands) => {
  const config = { ...JSON.parse(blocks('json')[0]), target: '1.22.1' };
  const cwd = scratch({ 'appng-contract.config.json': JSON.stringify(config), 'package.json': '{}' });
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  writeFileSync(join(cwd, 'node_modules/.bin/appng-contract'), `#!/bin/sh\nexec node '${MAIN}' "$@"\n`, {
    mode: 0o755,
  });
  for (const command of commands.filter((line) => line !== 'npm ci')) {
    for (const SHARD of command.includes('--shard') ? ['1', '2'] : ['']) {
      const env = {
        ...process.env,
        SHARD,
        CI_NODE_INDEX: SHARD,
        CI_NODE_TOTAL: '2',
        GITHUB_STEP_SUMMARY: join(cwd, 'step.md'),
      };
      await promisify(execFile)('sh', ['-c', command], { cwd, env });
    }
  }
  expect(JSON.parse(readFileSync(reportOf({ cwd }), 'utf8'))).toMatchObject({
    passed: true,
    minCoverage: 95,
    coverage: { operations: { hit: 84 } },
  });
});
