import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../dist/src/base/package-info.js';
import { expectSuccess, findingIds, run } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { install, tarball } from '../support/install.js';

describeWith(['Java'], 'installed outside the checkout', () => {
  test.each([
    ['a tarball', tarball],
    ['a git URL', () => `git+${pathToFileURL(PACKAGE_ROOT)}`],
  ])('from %s, it verifies a server and a recording', async (_, source) => {
    const { cwd, command } = await install(await source());
    const replayed = await run(['verify', '1.22.1'], { cwd, command, env: { PATH: '', JAVA_HOME: '' } });
    expectSuccess(replayed);
    const live = await run(['verify', 'jvm:1.22.1', '--grep', '^group/', '--jobs', '1'], { cwd, command });
    expectSuccess(live);
    expect(live.report.findings[0].occurrences[0].location).toMatch(/^suites\/.*\.ts:\d+$/);
    expect(findingIds(replayed.report)).toEqual(expect.arrayContaining(findingIds(live.report)));
  });
});
