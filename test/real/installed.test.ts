import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { describe, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/util/package-info.js';
import { expectSuccess, run } from '../support/cli.js';
import { install, tarball } from '../support/install.js';

test('publint finds nothing wrong with the packed package', async () => {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(await tarball())).buffer },
    strict: true,
    level: 'warning',
  });
  expect(messages).toEqual([]);
});

// examples.test.ts boots a server from the tarball.
describe('installed outside the checkout', () => {
  test('from a tarball, it verifies a recording, and names lines in the source of the suites', async () => {
    const { cwd, command } = await install(await tarball());
    const replayed = await run(['verify', '1.22.1', '--grep', '^group/'], {
      cwd,
      command,
      env: { PATH: '', JAVA_HOME: '' },
    });
    expectSuccess(replayed);
    expect(replayed.report.findings[0].occurrences[0].location).toMatch(/^suites\/.*\.ts:\d+$/);
  });

  // npm builds and packs it, so the files are those of the tarball.
  test('from a git URL, it verifies a recording', async () => {
    const { cwd, command } = await install(`git+${pathToFileURL(PACKAGE_ROOT)}`);
    expectSuccess(await run(['verify', '1.22.1', '--grep', '^group/'], { cwd, command }));
  });
});
