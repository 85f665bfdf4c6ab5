import { cpSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  expectRefusal,
  expectSuccess,
  filesIn,
  ofVersion1,
  proxy,
  run,
  scratch,
  shipped,
  suite,
  until,
} from '../support/cli.js';
import { SECRET } from './commands.js';
import { simulated } from './server.js';

const env = { APPNG_SHARED_SECRET: SECRET };
const headers = { authorization: `Bearer ${SECRET}` };

async function session(server, cwd, calls) {
  const running = await proxy([server], { env, cwd });
  for (const [path, options = { headers }] of calls) await fetch(running.url + path, options);
  return running;
}

const linesIn = (folder) => filesIn(folder)[join('traffic', 'client.yaml')].match(/(?<=line: ).*/g);

async function expectKept(cwd, args, message) {
  const before = filesIn(cwd);
  expectRefusal(await run(args, { env, cwd }), 2, message);
  expect(filesIn(cwd)).toEqual(before);
}

test("nothing else replaces a client's traffic, and only its owner can read it and its reports", async () => {
  const server = await simulated(SECRET);
  const { cwd } = await (await session(server, undefined, [['site']])).stop();
  await expectKept(cwd, ['record', server, '--out', 'out'], /holds a client's traffic/);
  await expectKept(cwd, ['snapshot', server, '--out', 'out'], /holds a client's traffic/);
  await expectKept(cwd, ['proxy', await simulated(SECRET, { release: '1.26.5' }), '--out', 'out'], /of appNG 1.22.1/);
  const modes = Object.keys(filesIn(cwd)).map((file) => statSync(join(cwd, file)).mode & 0o777);
  expect(new Set(modes)).toEqual(new Set([process.platform === 'win32' ? 0o666 : 0o600]));
});

test('a session that went wrong, a killed one and a good one each leave the earlier traffic', async () => {
  const server = await simulated(SECRET);
  const { cwd } = await (await session(server, undefined, [['site']])).stop();
  await (await session(server, cwd, [['', { method: 'POST', body: 'wrong' }]])).stop();
  const killed = await session(server, cwd, [['group']]);
  await until(() => Object.keys(filesIn(join(cwd, 'out'))).includes(join('unfinished-2', 'recording.yaml')));
  killed.child.kill('SIGKILL');
  await killed.done;
  expect(linesIn(join(cwd, 'out'))).toEqual(['GET /site']);
  await (await session(server, cwd, [['subject']])).stop();
  expect(['', 'earlier', 'unfinished', 'unfinished-2'].flatMap((name) => linesIn(join(cwd, 'out', name)))).toEqual([
    'GET /subject',
    'GET /site',
    'POST /',
    'GET /group',
  ]);
  expect((await run(['verify', join(cwd, 'out/unfinished-2')])).report.reasons).toEqual(['1 session not checked']);
});

test('a recording is not replaced by one with fewer scenarios', async () => {
  const [server, cwd] = [await simulated(SECRET), scratch()];
  cpSync(shipped('1.22.1'), join(cwd, 'cassettes/1.22.1'), { recursive: true });
  await expectKept(cwd, ['record', server], /cassettes that this run would not record again/);
  const own = suite(
    "scenario('a', { access: 'read' }, async ({ api, expect }) => { expect(await api.groups.list()).toHaveStatus(200); });",
  );
  await expectKept(cwd, ['record', server, '--suites', own], /would not record again/);
});

test('a snapshot is replaced only by one of the same release', async () => {
  const [args, cwd] = [['--out', 'before'], scratch()];
  for (const _ of [1, 2]) expectSuccess(await run(['snapshot', await simulated(SECRET), ...args], { env, cwd }));
  await expectKept(cwd, ['snapshot', await simulated(SECRET, { release: '1.26.5' }), ...args], /of appNG 1.22.1/);
});

test("a wrong call deletes neither the last run's reports nor saved findings, and no call another tool's", async () => {
  const { cwd } = await run(['verify', '1.22.1', '--grep', 'login/']);
  cpSync(ofVersion1('findings'), join(cwd, 'reports/findings'), { recursive: true });
  await expectKept(cwd, ['verify', 'http://127.0.0.1:9', '--secret-file', 'typo'], /Cannot read the secret file/);
  await expectKept(cwd, ['fuzz', 'jvm:typo.war'], /typo.war/);
  await expectKept(cwd, ['diff', '1.22.1', 'jvm:typo.war', '--grep', 'login/'], /typo.war/);
  for (const name of readdirSync(join(cwd, 'reports')).filter((each) => each !== 'findings')) {
    const other = scratch();
    cpSync(cwd, other, { recursive: true });
    writeFileSync(join(other, 'reports', name), '{ "by": "another tool" }');
    await expectKept(other, ['verify', '1.22.1'], /that appng-contract has written/);
  }
});
