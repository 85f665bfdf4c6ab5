import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/base/package-info.js';
import { expectSuccess, findingIds, run } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { install, tarball } from '../support/install.js';

describeWith(['Java'], 'installed outside the checkout', () => {
  test('from a tarball, it verifies a server and a recording', async () => {
    const { cwd, command } = await install(await tarball());
    const replayed = await run(['verify', '1.22.1'], { cwd, command, env: { PATH: '', JAVA_HOME: '' } });
    expectSuccess(replayed);
    const live = await run(['verify', 'jvm:1.22.1', '--grep', '^group/', '--jobs', '1'], { cwd, command });
    expectSuccess(live);
    expect(live.report.findings[0].occurrences[0].location).toMatch(/^suites\/.*\.ts:\d+$/);
    expect(findingIds(replayed.report)).toEqual(expect.arrayContaining(findingIds(live.report)));
  });

  // npm builds and packs it, so the files are those of the tarball.
  test('from a git URL, it verifies a recording', async () => {
    const { cwd, command } = await install(`git+${pathToFileURL(PACKAGE_ROOT)}`);
    expectSuccess(await run(['verify', '1.22.1', '--grep', '^group/'], { cwd, command }));
  });
});
