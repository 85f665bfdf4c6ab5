import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { expectRefusal, filesIn, proxy, run, scratch, serve, started, until } from '../support/cli.js';
import { afterLogin, listen, NS } from '../support/listen.js';

const env = { APPNG_SHARED_SECRET: '' };
const cassetteIn = (cwd) => join(cwd, 'out/traffic/client.yaml');
const linesIn = (cwd) =>
  existsSync(cassetteIn(cwd)) ? readFileSync(cassetteIn(cwd), 'utf8').match(/(?<=line: ).*/g) : [];
const statusOf = (url, options) =>
  new Promise((resolve) => httpRequest(url, options, ({ statusCode }) => resolve(statusCode)).end());

test('bytes, cookies and redirects pass unchanged; no secret is kept; and the stub answers alike with another secret', async () => {
  const cookies = ['a=canary-cookie-1; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'b=canary-cookie-2'];
  const bytes = Buffer.from('504b030400fffe80', 'hex');
  const subject = `<subject ${NS} name="a"><realName>A</realName><email>a@b.c</email><digest>canary-0815</digest><type>LOCAL_USER</type></subject>`;
  const { origin, requests } = await listen(
    afterLogin(({ url }, response, body) => {
      if (url.endsWith('/upload'))
        response
          .writeHead(303, { location: `${origin}/appNGizer/repository`, 'set-cookie': cookies })
          .end(body.toString('hex'));
      else
        response.writeHead(201, { 'content-type': 'application/xml', 'content-encoding': 'gzip' }).end(gzipSync(body));
    }),
  );
  async function client(url, secret) {
    const [cookie] = (await fetch(url, { method: 'POST', body: secret })).headers.get('set-cookie').split(';');
    const post = (path, body, type) =>
      fetch(url + path, { method: 'POST', body, redirect: 'manual', headers: { cookie, 'content-type': type } });
    const [upload, creation] = await Promise.all([
      post('repository/r/upload', bytes, 'application/zip'),
      post('subject', subject, 'application/xml'),
    ]);
    expect([upload.status, upload.headers.get('location'), Buffer.from(await upload.text(), 'hex')]).toEqual([
      303,
      `${url}repository`,
      bytes,
    ]);
    expect([creation.status, await creation.text()]).toEqual([201, expect.stringContaining('<realName>A</realName>')]);
    return upload.headers.getSetCookie();
  }
  const recorder = await proxy([origin], { env });
  expect(await client(recorder.url, 'canary-4711')).toEqual(cookies);
  expect(requests.at(-1).headers.cookie).toBe('JSESSIONID=canary-session-1234');
  const { cwd, stdout, stderr } = await recorder.stop();
  expect([stdout, stderr, ...Object.values(filesIn(cwd))].join()).not.toContain('canary');

  const stub = await serve([join(cwd, 'out')], { env: { APPNG_SHARED_SECRET: 'another secret' } });
  expect(await client(stub.url, 'another secret')).toEqual([
    expect.stringMatching(/^a=.*; Expires=Wed, 21 Oct/),
    expect.stringMatching(/^b=/),
  ]);
});

test('it sends only to its target, below /appNGizer', async () => {
  const [target, other] = [
    await listen(afterLogin((_, response) => response.end())),
    await listen((_, response) => response.end()),
  ];
  const { url, stop } = await proxy([target.origin], { env });
  const asked = target.requests.length;
  for (const path of [
    `${other.origin}/appNGizer/`,
    '/manager',
    '/appNGizer/../manager',
    '/appNGizer/%2e%2e;/manager',
    '/appNGizerX',
  ]) {
    expect(await statusOf(url, { path }), path).toBe(403);
  }
  expect(await statusOf(url, { headers: { host: 'rebound.invalid' } })).toBe(421);
  expect([target.requests.length, other.requests.length]).toEqual([asked, 0]);
  expectRefusal(await stop(), 2, /No request came/);
});

test('a target that dies and a client that hangs up are told, and lose no exchange, nor does a kill', async () => {
  let answerSlow;
  const { origin } = await listen(
    afterLogin(({ url }, response) => {
      if (url.endsWith('/dies')) response.destroy();
      else answerSlow = () => response.writeHead(404).end();
    }),
  );
  const { url, child, output, cwd } = await proxy([origin], { env });
  const impatient = httpRequest(`${url}site/slow`)
    .on('error', () => {})
    .end();
  await until(() => answerSlow);
  impatient.destroy();
  answerSlow();
  const half = httpRequest(`${url}group`, { method: 'POST', headers: { 'content-length': 99 } }).on('error', () => {});
  half.write('<group', () => setTimeout(() => half.destroy(), 100));
  await until(() => output.stderr.includes('the client hung up before its request was whole'));
  const failed = await fetch(`${url}site/dies`);
  expect([failed.status, failed.headers.get('x-appng-contract')]).toEqual([502, 'no-answer']);
  await until(() => /No answer to GET \S+\/site\/dies/.test(output.stderr) && linesIn(cwd).length > 0);
  child.kill('SIGKILL');
  await once(child, 'close');
  expect(linesIn(cwd)).toEqual(['GET /site/slow']);
});

test("it checks the client's requests too", async () => {
  const { origin } = await listen(afterLogin((_, response) => response.writeHead(400).end()));
  const { url, stop } = await proxy([origin], { env });
  await fetch(`${url}group`, { method: 'POST', body: `<group ${NS}/>`, headers: { 'content-type': 'text/xml' } });
  expect(await stop()).toMatchObject({
    code: 1,
    report: { findings: [{ check: 'request-valid', received: expect.stringContaining("'name' is required") }] },
  });
});

test('a port in use, an unknown scenario and a folder that holds something else are refused', async () => {
  const { origin } = await listen(afterLogin(() => {}));
  const port = ['--port', new URL(origin).port];
  expectRefusal(await run(['serve', '1.22.1', ...port]), 2, /Port \d+ is in use.\nGive another --port/);
  expectRefusal(await run(['proxy', origin, '--out', 'out', ...port]), 2, /Port \d+ is in use/);
  expectRefusal(
    await run(['serve', '1.22.1', '--scenario', 'home/a-trailing-slash']),
    2,
    /The nearest is home\/a-trailing-slash-is-tolerated/,
  );
  const taken = scratch({ 'traffic/client.yaml': 'mine' });
  expectRefusal(await run(['proxy', origin, '--out', taken]), 2, /exists and is no recording/);
});

test.each(['.', 'link'])("the traffic is saved in --out %s, and the user's files stay", async (out) => {
  const { origin } = await listen(afterLogin((_, response) => response.writeHead(404).end()));
  const cwd = scratch({ 'mine.txt': 'mine' });
  symlinkSync(cwd, join(cwd, 'link'));
  const { url, stop } = await started(['proxy', origin, '--out', out], { env, cwd }, 'The proxy is up');
  await fetch(`${url}site/a`);
  expect((await stop()).code).toBe(0);
  expect(readdirSync(cwd)).toEqual(['link', 'mine.txt', 'recording.yaml', 'reports', 'traffic']);
});

test('the stub takes another name only with --host, and says what that opens', async () => {
  const headers = { host: 'host.docker.internal:8080' };
  expect(await statusOf((await serve(['1.26.5'])).url, { headers })).toBe(421);
  // This address keeps the test on loopback. A container needs 0.0.0.0.
  const { url, output } = await serve(['1.26.5', '--host', '127.0.0.2']);
  expect([await statusOf(url, { headers }), output.stderr]).toEqual([
    200,
    expect.stringContaining('Open on 127.0.0.2'),
  ]);
});

test('the proxy says what it masked, and no report holds it', async () => {
  const { origin } = await listen(afterLogin((_, answer, body) => answer.writeHead(500).end(body)));
  const { url, stop } = await proxy([origin], { env });
  const headers = { 'content-type': 'application/xml', 'x-api-key': 'canary-key-1' };
  const body = `<property ${NS} name="smtpPass"><value>canary-pass-2</value></property>`;
  await fetch(`${url}platform/property`, { method: 'POST', headers, body });
  const { cwd, stdout, stderr } = await stop();
  expect(stderr).toContain('Masked headers: x-api-key\nMasked properties: smtpPass\n');
  expect([stdout, stderr, ...Object.values(filesIn(cwd))].join()).not.toContain('canary');
});
