import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/util/package-info.js';
import { expectSuccess, run, scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { install, tarball } from '../support/install.js';
import { afterLogin, listen, NS } from '../support/listen.js';

const NOCK = `
  const appng = loadRecording('1.26.5', { origin: 'https://cms.invalid' });
  const headers = { authorization: 'Bearer appng-contract', 'content-type': 'application/xml' };
  const read = await fetch(appng.url + 'site/example', { headers });
  const miss = await fetch(appng.url + 'site', { method: 'OPTIONS', headers });
  const made = await fetch(appng.url + 'group', { method: 'POST', headers, body: '<group ${NS} name="Bakers"><description>Grüße</description></group>' });
  assert.deepEqual([read.status, miss.status, appng.misses.length], [200, 501, 1]);
  assert.match(await made.text(), /Grüße/);
  appng.reset();
  assert.equal(appng.misses.length, 0);
  appng.unload();`;
const REQUIRING = `const assert = require('node:assert');
  const test = globalThis.test ?? require('node:test').test;
  test('nock', async () => { const { loadRecording } = require('appng-contract/nock'); ${NOCK} });
  test('the library', async () => assert.ok((await require('appng-contract').verify('1.26.5', { grep: '^home/' })).passed));`;

async function projectWith(...packages) {
  const project = await install(await tarball(), ...packages);
  cpSync(join(project.cwd, 'node_modules/appng-contract/examples'), project.cwd, { recursive: true });
  writeFileSync(join(project.cwd, 'commonjs/nock.test.cjs'), REQUIRING);
  writeFileSync(
    join(project.cwd, 'consumer/suites.test.ts'),
    "import { describeSuites } from 'appng-contract/vitest';\nawait describeSuites('1.26.5');",
  );
  return project;
}

describeWith(['Node 22'], "in a user's project", () => {
  const node = (cwd, args, program = process.execPath) => run(args, { cwd, command: [program] });

  test.each([
    ['vitest@4', 'nock@14', process.execPath],
    ['vitest@5', 'nock@15', process.env.APPNG_TEST_NEWER_NODE],
  ])('the adapters work with %s and %s, imported and required', async (vitest, nock, program) => {
    const { cwd } = await projectWith(vitest, nock);
    const result = await node(
      join(cwd, 'consumer'),
      ['../node_modules/vitest/vitest.mjs', 'run', '-t', 'reads|knows|suits|trailing slash'],
      program,
    );
    expectSuccess(result);
    expect(result.stdout).toMatch(/Tests +[5-9] passed/);
    expectSuccess(await node(join(cwd, 'commonjs'), ['--test'], program));
    if (nock === 'nock@14')
      expectSuccess(
        await node(cwd, [
          join(PACKAGE_ROOT, 'node_modules/jest/bin/jest.js'),
          '--rootDir',
          'commonjs',
          '--config',
          '{"transform": {}, "testTimeout": 120000}',
        ]),
      );
  });

  test('beside older ones the command works, and the adapters say what they need', async () => {
    const { cwd, command } = await projectWith('vitest@3', 'nock@13');
    expectSuccess(await run(['verify', '1.26.5', '--grep', '^home/'], { cwd, command }));
    expect((await node(cwd, ['-e', "require('appng-contract/nock').loadRecording('1.26.5')"])).stderr).toMatch(
      /needs nock 14 or 15, and this project has 13/,
    );
    const { stdout, stderr } = await node(cwd, ['node_modules/vitest/vitest.mjs', 'run', 'consumer/suites']);
    expect(stdout + stderr).toMatch(/needs vitest 4 or 5, and this project has 3/);
  });

  test("a suite loads under the project's own tsconfig", async () => {
    const cwd = scratch({
      'tsconfig.json': JSON.stringify({
        compilerOptions: { module: 'commonjs', baseUrl: '.', paths: { '@shared/*': ['shared/*'] } },
      }),
      'shared/statuses.ts': 'export enum Status { Missing = 404 }',
      'suites/own.ts': `import { scenario } from 'appng-contract';\nimport { Status } from '@shared/statuses';
        scenario('a', { access: 'read' }, async ({ api, expect }) => { expect(await api.sites.get('a')).toHaveStatus(Status.Missing); });`,
    });
    const { origin } = await listen(afterLogin((_, answer) => answer.writeHead(404).end()));
    expectSuccess(
      await run(['verify', origin, '--suites', 'suites'], { cwd, env: { APPNG_SHARED_SECRET: 'canary-4711' } }),
    );
  });
});
