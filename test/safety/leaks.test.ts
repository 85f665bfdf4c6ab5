import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readDescriptor } from '../../src/model/packages/descriptor.js';
import { buildPackage } from '../../src/scenarios/package.js';
import { saveSnapshot } from '../../src/snapshots/snapshot.js';
import { multipartFile, uploadedFile } from '../../src/util/http/multipart.js';
import { filesIn, proxy, run, scratch, serve, suite } from '../support/cli.js';
import { afterLogin, listen, NS } from '../support/listen.js';
import { SECRET } from './commands.js';
import { page, simulated } from './server.js';

const env = { APPNG_SHARED_SECRET: SECRET };
const headers = { authorization: `Bearer ${SECRET}`, 'content-type': 'application/xml' };
const textOf = ({ cwd, stdout, stderr }) => JSON.stringify([stdout, stderr, filesIn(cwd)]);

describe('an upload', () => {
  const built = buildPackage({ name: 'shop', properties: { mailPassword: 'Canary-1x', colour: 'blue' } });
  const archive = zipSync({ ...unzipSync(built.content), 'db.properties': Buffer.from('db.password=Canary-2x') });
  const { contentType, body } = multipartFile('file', built.fileName, archive);
  const accepting = () => listen(afterLogin((_, response) => response.writeHead(404).end()));

  test('is in no file, and is sent again as the real archive or as a stand-in', async () => {
    const { origin, requests } = await accepting();
    const { url, stop } = await proxy([origin], { env });
    await fetch(`${url}repository/r/upload`, {
      method: 'POST',
      body,
      headers: { ...headers, 'content-type': contentType },
    });
    for (const other of [archive, gzipSync('password=Canary-3x')])
      await fetch(`${url}site`, { method: 'POST', body: other, headers });
    const { cwd } = await stop();
    const har = await run(['har', 'out', '--out', 'out.har'], { cwd });
    expect(textOf(har)).not.toMatch(/Canary-\dx|base64|UEsDB/);
    expect(filesIn(cwd)['out.har']).toMatch(/mailPassword.*\{\{credential-1\}\}.*blue/);

    const sent = () => uploadedFile(requests.findLast(({ url: path }) => path.endsWith('/upload')));
    const resend = ['diff', './out', origin, '--disposable'];
    expect((await run(resend, { env, cwd })).stdout).toContain(
      `a stand-in without code was sent for ${built.fileName}`,
    );
    expect(readDescriptor(sent()).content.properties.map(({ value }) => value)).toEqual([
      expect.stringMatching(/^Pw1-/),
      'blue',
    ]);
    const { stdout } = await run([...resend, '--packages', scratch({ 'any.zip': archive })], { env, cwd });
    expect([sent().equals(archive), stdout.includes(`sent for ${built.fileName}`)]).toEqual([true, false]);
  });

  test("of a real archive by a user's scenario is not recorded either, and replays", async () => {
    const { origin } = await accepting();
    const own = suite(`scenario('a', { access: 'disposable' }, async ({ api, expect }) => {
      const content = Buffer.from('${Buffer.from(archive).toString('hex')}', 'hex');
      expect(await api.repository('contract-00000-r').upload({ fileName: 'a.zip', content })).toHaveStatus(404);
    });`);
    const recorded = await run(
      ['record', origin, '--suites', own, '--disposable', '--repository-dir', '/srv/p', '--out', 'out'],
      { env },
    );
    expect(filesIn(recorded.cwd)[join('out', 'own', 'a.yaml')]).toContain('{{binary of');
    expect(textOf(recorded)).not.toMatch(/Canary-\dx|base64/);
    expect((await run(['verify', join(recorded.cwd, 'out'), '--suites', own])).report.scenarios).toMatchObject([
      { outcome: 'passed' },
    ]);
  });
});

describe('a weak password', () => {
  async function recorded(password, description) {
    const group = (text) =>
      `<group ${NS} name="Editors" self="http://appng.invalid/appNGizer/group/Editors"><description>${text}</description></group>`;
    const interfere = ({ path }) =>
      path.endsWith('/Editors') ? page(200, group(description), 'application/xml') : undefined;
    const { url, stop } = await proxy([await simulated(SECRET, { interfere })], { env });
    const body = `<subject ${NS} name="jane"><realName>Jane</realName><email>jane@example.org</email><digest>${password}</digest><timeZone>Europe/Berlin</timeZone><language>de</language><type>LOCAL_USER</type></subject>`;
    await fetch(`${url}subject`, { method: 'POST', headers, body });
    for (const path of ['group/Editors', 'subject/jane', 'platform/property']) await fetch(url + path, { headers });
    const ended = await stop();
    const leaks = ended.report.findings.filter(({ kind }) => kind === 'secret-shown').map(({ operation }) => operation);
    return { leaks, text: textOf(ended), cassette: filesIn(ended.cwd)[join('out', 'traffic', 'client.yaml')] };
  }

  test.each(['Som24!x', 'Sonnenblume', 'hund1', '19840704'])(
    '%s is masked and reported in a later answer',
    async (password) => {
      const { leaks, text } = await recorded(password, `Starts with: ${password}.`);
      expect([leaks, text.includes(password)]).toEqual([['GET /group/{group}'], false]);
    },
  );

  test.each(['jane', 'password', 'Editors', 'Berlin', 'localhost', 'test', 'true'])(
    '%s garbles nothing',
    async (password) => {
      const { leaks, cassette } = await recorded(password, 'A test of the Editors');
      expect([
        leaks,
        cassette.split('\n').filter((line) => /password-\d/.test(line) && !line.includes('<digest>')),
      ]).toEqual([[], []]);
    },
  );
});

test("serve masks by the config's names and secret", async () => {
  const config = JSON.stringify({ mask: ['licence'], secretFile: '../secret.txt' });
  const cwd = join(scratch({ 'secret.txt': SECRET, 'project/appng-contract.config.json': config }), 'project');
  const { url, stop } = await serve(['1.22.1', '--requests', 'requests.json'], {
    cwd,
    env: { APPNG_SHARED_SECRET: '' },
  });
  const body = `<property ${NS} name="licence"><value>Canary-4x</value><description>${SECRET}</description></property>`;
  expect((await fetch(`${url}platform/property`, { method: 'POST', headers, body })).status).not.toBe(403);
  const text = textOf(await stop());
  expect(text).toContain('licence');
  expect(text).not.toMatch(/Canary/);
});

test.skipIf(process.platform === 'darwin')('beyond 127.0.0.1, the controls of a stub need its secret', async () => {
  const { url } = await serve(['1.22.1', '--host', '127.0.0.2'], { env });
  const statuses = (options) =>
    Promise.all(
      [
        ['requests', 'GET'],
        ['reset', 'POST'],
      ].map(async ([name, method]) => (await fetch(new URL(`/_stub/${name}`, url), { method, ...options })).status),
    );
  expect([await statuses(), await statuses({ headers })]).toEqual([
    [403, 403],
    [200, 204],
  ]);
});

test('a harmless change to all subjects names none of them', async () => {
  const snapshot = (release, more) => {
    const folder = scratch();
    const resources = new Map(['anna', 'bert'].map((name) => [`/subject/${name}`, { language: 'de', ...more }]));
    saveSnapshot(folder, { origin: { release }, resources, unread: [] });
    return folder;
  };
  const ended = await run(['diff', snapshot('1.17.0'), snapshot('1.22.1', { locked: false }), '--verbose']);
  expect(ended.report.changes).toMatchObject([{ severity: 'info', operations: ['2 subjects'] }]);
  expect(textOf(ended)).not.toMatch(/anna|bert/);
});

test('no message repeats a secret of the call', async () => {
  const { stderr } = await run(['verify', '1.22.1', '--jvm-optoin=-Ddb.password=Canary-5x']);
  expect(stderr).toMatch(/unknown option.*password=\{\{hidden\}\}/);
});
