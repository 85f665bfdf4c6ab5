import { execFile } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { expectRefusal, expectSuccess, filesIn, proxy, run } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { install, tarball } from '../support/install.js';

describeWith(['Java'], 'the examples, from the packed package', () => {
  let project;
  let command;
  const example = (name) => join(project, name);
  const vitest = (cwd, env) =>
    run(['run'], { cwd, env, command: [process.execPath, join(project, 'node_modules/vitest/vitest.mjs')] });
  beforeAll(async () => {
    ({ cwd: project, command } = await install(await tarball(), 'vitest@4', 'nock@14'));
    cpSync(join(project, 'node_modules/appng-contract/examples'), project, { recursive: true });
  });

  test('the suite that init writes is recorded, and replayed by the command and by vitest', async () => {
    const cwd = example('own-suite');
    expectSuccess(await run(['init', 'fresh'], { cwd: project, command }));
    expect(filesIn(cwd)).toMatchObject(filesIn(example('fresh')));
    expectRefusal(await run(['init'], { cwd, command }), 2, /exists already, so nothing was written/);
    const own = ['--grep', '^editors/'];
    expectSuccess(await run(['record', 'jvm:1.22.1', '--out', 'recorded', ...own], { cwd, command }));
    expect((await run(['verify', './recorded', ...own], { cwd, command })).report.scenarios).toMatchObject([
      { outcome: 'passed' },
      { outcome: 'passed' },
    ]);
    expect((await vitest(cwd, { APPNG_TARGET: './recorded' })).stdout).toMatch(/2 passed/);
    // The shipped recording has none of these scenarios, and that must not pass.
    expect(await vitest(cwd, { APPNG_TARGET: '1.22.1' })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('No scenario ran'),
    });
  });

  test('a script that sets core on 1.14.4 is told that it breaks on 1.15.0', async () => {
    const cwd = example('upgrade');
    const recorder = await proxy(['jvm:1.14.4'], { cwd, command });
    await promisify(execFile)(process.execPath, ['deploy.mjs'], { cwd, env: recorder.variables });
    expectSuccess(await recorder.stop());
    const { code, report } = await run(['diff', './out', 'jvm:1.15.0'], { cwd, command });
    expect(report.changes).toMatchObject([
      {
        severity: 'breaking',
        operation: 'PUT /application/{app}',
        message: 'core of <application> is renamed to privileged',
        new: { response: { status: 400 } },
      },
    ]);
    expect(code).toBe(1);
  });
});
