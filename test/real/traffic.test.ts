import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { compareSync } from 'bcryptjs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildPackage } from '../../src/scenarios/package.js';
import { proxy, run, scratch, serve } from '../support/cli.js';
import { describeWith, fromMaven, up } from '../support/engines.js';
import { NS } from '../support/listen.js';
import { standard } from '../support/steps.js';

const xml = (root, value) => standard.schema.toXml(root, value);
const siteOf = (name, port) =>
  xml('site', {
    name,
    host: `${name}.invalid`,
    domain: `http://127.0.0.${port}:9`,
    active: false,
    createRepositoryPath: false,
  });
const subjectOf = (name, groups, more) =>
  xml('subject', {
    name,
    realName: name,
    email: 'a@example.invalid',
    digest: 'Canary-0815',
    language: 'en',
    type: 'LOCAL_USER',
    groups: groups.map((each) => ({ name: each })),
    ...more,
  });
const repositoryOf = (name, folder) =>
  xml('repository', {
    name,
    uri: `file:${folder}`,
    enabled: true,
    strict: true,
    published: false,
    mode: 'ALL',
    type: 'LOCAL',
  });

describeWith(['Java'], "a client's traffic with a real appNG", () => {
  let server;
  let env;
  const clientOf = (url) => async (line, body, headers) => {
    const [method, path] = line.split(' ');
    const type = typeof body === 'string' ? { 'content-type': 'application/xml' } : {};
    const all = { authorization: `Bearer ${server.secret}`, ...type, ...headers };
    const answer = await fetch(url + path.slice(1), { method, body, headers: all, redirect: 'manual' });
    return { status: answer.status, length: answer.headers.get('content-length'), text: await answer.text() };
  };
  const statusesOf = async (send, calls) => {
    const statuses = [];
    for (const each of calls) statuses.push((await send(...[each].flat())).status);
    return statuses;
  };
  async function recorded(script) {
    const recorder = await proxy([server.url], { env });
    await script(clientOf(recorder.url), recorder.url);
    const result = await recorder.stop();
    return { ...result, folder: join(result.cwd, 'out') };
  }
  const stubOf = async ({ folder }) => (await serve([folder], { env })).url;

  beforeAll(async () => {
    server = await up(['jvm:1.22.1']);
    env = { APPNG_SHARED_SECRET: server.secret, APPNG_CONTRACT_CACHE: undefined };
  });
  afterAll(() => server?.stop());

  test('a read on the stub follows the writes of its own worker', async () => {
    const [read, create] = ['GET /site/news', ['POST /site', siteOf('news', 2)]];
    const recording = await recorded((send) => statusesOf(send, [read, create, read]));

    const url = await stubOf(recording);
    const worker = (name) => clientOf(url.replace('/appNGizer', `/_worker/${name}/appNGizer`));
    expect(await statusesOf(worker('a'), [read, read])).toEqual([404, 404]);
    expect(await statusesOf(worker('b'), [create, read])).toEqual([201, 200]);
    const both = await Promise.all(['c', 'd'].map((name) => statusesOf(worker(name), [read, create, read])));
    expect(both).toEqual(Array(2).fill([404, 201, 200]));
  });

  test('what appNG accepts is no finding, and the stub answers it', async () => {
    const built = buildPackage({ name: 'plain' });
    const direct = clientOf(server.url);
    writeFileSync(join(server.repositoryDir, built.fileName), built.content);
    const install = xml('package', {
      name: 'plain',
      displayName: 'plain',
      version: built.version,
      installed: false,
      type: 'APPLICATION',
    });
    await statusesOf(direct, [
      ['POST /repository', repositoryOf('Plain', server.repositoryDir)],
      ['PUT /repository/Plain/install', install],
      ['POST /site', siteOf('plain', 3)],
    ]);
    const calls = [
      'GET /platform//property/encoding',
      ['POST /site/plain/application/plain', `<application ${NS} name="plain"/>`],
      'GET /site/plain',
    ];
    const recording = await recorded(async (send) => {
      expect(await statusesOf(send, calls)).toEqual([200, 303, 200]);
      for (const head of ['HEAD /site/plain', 'HEAD /site/none']) expect(await send(head)).toEqual(await direct(head));
    });
    expect(recording.report.findings).toEqual([]);
    const stub = clientOf(await stubOf(recording));
    expect(await statusesOf(stub, calls)).toEqual([200, 303, 200]);
    expect(await stub('HEAD /site/plain')).toEqual({
      status: 200,
      text: '',
      length: (await stub('GET /site/plain')).length,
    });
  });

  test('a text that reads like a placeholder stays a text, and other ways to ask for XML are no finding', async () => {
    const value = 'Your code: {{secret}}, {{session}}';
    const script = async (send) => {
      const body = xml('property', { name: 'greeting', value, defaultValue: 'none' });
      await send('POST /platform/property', body, { 'content-type': 'application/own+xml' });
      const accept = 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8';
      expect((await send('GET /platform/property/greeting', undefined, { accept })).text).toContain(value);
    };
    const recording = await recorded(async (send, url) => {
      await script(send);
      expect((await fetch(url.slice(0, -1))).status).toBe(404);
    });
    expect(recording.report.findings).toEqual([]);
    await script(clientOf(await stubOf(recording)));
  });

  test('a client that closes its side after the request gets its answer', async () => {
    await recorded(async (_, url) => {
      const socket = connect(new URL(url).port, '127.0.0.1').end('GET /appNGizer/ HTTP/1.0\r\nHost: localhost\r\n\r\n');
      expect(await text(socket)).toMatch(/^HTTP\/1.1 200 .*<home /s);
    });
  });

  test("writes that appNG is known to lose are known in a client's traffic too", async () => {
    const calls = [
      ['POST /platform/property', xml('property', { name: 'bare', value: 'a' })],
      ['POST /platform/property', xml('property', { name: 'mail.host', value: 'a', defaultValue: 'b' })],
      'GET /platform/property',
      ['POST /subject', subjectOf('bound', [], { passwordChangePolicy: 'MUST' })],
    ];
    const { code, report } = await recorded((send) => statusesOf(send, calls));
    expect(report.findings.map(({ knownAs }) => knownAs)).toEqual(
      expect.arrayContaining(['value-needs-default', 'dotted-property-not-listed', 'password-policy-lost']),
    );
    expect(code).toBe(0);
  });

  test('a secret reads back as it was sent, and a digest is its hash', async () => {
    const script = async (send, password) => {
      await send(
        'POST /platform/property',
        xml('property', { name: 'mailPassword', value: password, defaultValue: 'none' }),
      );
      await send('POST /subject', subjectOf('hashed', []));
      return [(await send('GET /platform/property/mailPassword')).text, (await send('GET /subject/hashed')).text];
    };
    const recording = await recorded((send) => script(send, 'Canary-mail-1'));
    const [property, subject] = await script(clientOf(await stubOf(recording)), 'Other-mail-2');
    expect(property).toContain('<value>Other-mail-2</value>');
    expect(compareSync('Canary-0815', /<digest>(.*)<\/digest>/.exec(subject)[1])).toBe(true);

    // Sent to a copy of one's server, it sets a password that nobody can guess.
    await statusesOf(clientOf(server.url), ['DELETE /platform/property/mailPassword', 'DELETE /subject/hashed']);
    const { stdout } = await run(['diff', recording.folder, server.url, '--disposable'], { env });
    expect(stdout).toContain('random ones were set in /platform/property/mailPassword, /subject/hashed');
    expect((await clientOf(server.url)('GET /platform/property/mailPassword')).text).toMatch(
      /<value>Pw1-[0-9a-f]{24}</,
    );
  });

  test('the stub ignores in a request what appNG ignores, and nothing else', async () => {
    const direct = clientOf(server.url);
    await statusesOf(
      direct,
      ['First', 'Second'].map((name) => ['POST /group', xml('group', { name })]),
    );
    const plain = subjectOf('member', ['First', 'Second']).replace(
      'Canary-0815',
      `$2a$04$${'.'.repeat(53)}`.replaceAll('$', '$$$$'),
    );
    const variants = [
      plain.replace(/(<group name="First"\/>)(<group name="Second"\/>)/, '$2$1'),
      plain.replace('<group name="First"/>', '<group name="First"><description>other</description></group>'),
      plain.replace('name="member"', 'name="member" self="http://elsewhere.invalid/"'),
      plain.replaceAll('><', '>\n  <'),
      plain.replace('<type>', '<failedLoginAttempts>3</failedLoginAttempts><type>'),
    ];
    const stored = async (body) => {
      expect((await direct('POST /subject', body)).status).toBe(201);
      const { text } = await direct('GET /subject/member');
      await direct('DELETE /subject/member');
      return text.split(/(?=<group )|(?=<\/groups>)/).sort();
    };
    const url = await stubOf(
      await recorded((send) => statusesOf(send, [['POST /subject', plain], 'DELETE /subject/member'])),
    );
    const expected = await stored(plain);
    for (const [place, body] of variants.entries()) {
      const onStub = await clientOf(url)('POST /subject', body, { 'x-appng-contract-worker': `worker-${place}` });
      expect([await stored(body), onStub.status], body).toEqual([expected, 201]);
    }
    const miss = await clientOf(url)('POST /subject', plain.replace('Second', 'Third'));
    expect(miss.text).toMatch(/recorded +<group name="Second"\/>\nasked +<group name="Third"\/>/);
  });

  test('a real upload that fails is a known defect, whose line names the file', async () => {
    await clientOf(server.url)('POST /repository', repositoryOf('Uploads', scratch()));
    const form = new FormData();
    form.set(
      'file',
      new File(
        [readFileSync(await fromMaven('org.appng:appng-authentication:1.13.0:zip'))],
        'appng-authentication-1.13.0.zip',
      ),
    );
    const { report } = await recorded((send) => send('POST /repository/Uploads/upload', form));
    expect(report.findings).toMatchObject([
      {
        knownAs: 'wrong-file-name-500',
        curl: expect.stringMatching(/^.{0,300}file=@"appng-authentication-1.13.0.zip".{0,200}$/),
      },
    ]);
  });

  test('a reload of a site that was there before breaks on a release that has none', async () => {
    const property = xml('property', { name: 'supportReloadFile', value: 'true' });
    await statusesOf(clientOf(server.url), [
      ['POST /site', siteOf('shop', 4)],
      ['PUT /site/shop/property/supportReloadFile', property],
    ]);
    const { folder } = await recorded(async (_, url) => {
      const login = await fetch(url, { method: 'POST', body: server.secret });
      const [cookie] = login.headers.get('set-cookie').split(';');
      await fetch(`${url}site/shop/reload`, { method: 'PUT', headers: { cookie } });
    });
    for (const target of ['jvm:1.14.4', '1.14.4']) {
      const { code, report } = await run(['diff', folder, target]);
      expect([code, report.changes.filter(({ severity }) => severity === 'breaking')]).toMatchObject([
        1,
        [{ severity: 'breaking', message: expect.stringContaining('can no longer be reloaded') }],
      ]);
    }
  });

  test('a script that uses the printed folder for packages finds one on the stub', async () => {
    const script = async ({ url, variables }) => {
      const headers = { authorization: `Bearer ${readFileSync(variables.APPNG_SECRET_FILE, 'utf8')}` };
      return (await clientOf(url)('POST /repository', repositoryOf('Local', variables.APPNG_REPOSITORY_DIR), headers))
        .status;
    };
    const recorder = await proxy(['jvm:1.22.1']);
    expect(await script(recorder)).toBe(201);
    expect(await script(await serve([join((await recorder.stop()).cwd, 'out')]))).toBe(201);
  });
});
