import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/package-info.js';
import { expectSuccess, findingIds, run, scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';

const npm = (cwd, ...args) => promisify(execFile)('npm', args, { cwd });

async function tarball() {
  const folder = scratch();
  // A build now would empty dist/ under the other tests.
  await npm(PACKAGE_ROOT, 'pack', '--ignore-scripts', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

describeWith(['Java'], 'installed outside the checkout', () => {
  test.each([
    ['a tarball', tarball],
    ['a git URL', () => `git+${pathToFileURL(PACKAGE_ROOT)}`],
  ])('from %s, it verifies a server and a recording', async (_, source) => {
    const cwd = scratch({ 'package.json': '{}' });
    await npm(cwd, 'install', '--prefer-offline', '--no-audit', await source());
    const command = [process.execPath, join(cwd, 'node_modules/.bin/appng-contract')];
    const replayed = await run(['verify', '1.22.1'], { cwd, command, env: { PATH: '', JAVA_HOME: '' } });
    expectSuccess(replayed);
    const live = await run(['verify', 'jvm:1.22.1', '--grep', 'group/'], { cwd, command });
    expectSuccess(live);
    expect(live.report.findings[0].occurrences[0].location).toMatch(/^suites\/.*\.ts:\d+$/);
    expect(findingIds(replayed.report)).toEqual(expect.arrayContaining(findingIds(live.report)));
  });
});
