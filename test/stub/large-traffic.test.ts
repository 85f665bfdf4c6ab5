import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createServer, request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { readCassette } from '../../src/recordings/cassette.js';
import { multipartFile } from '../../src/util/http/multipart.js';
import { sha256 } from '../../src/util/text.js';
import { filesIn, proxy, run, serve, until } from '../support/cli.js';
import { afterLogin, listen, NS } from '../support/listen.js';

const env = { APPNG_SHARED_SECRET: '' };
const cassetteIn = (cwd) => join(cwd, 'out/traffic/client.yaml');
const textIn = (cwd) => (existsSync(cassetteIn(cwd)) ? readFileSync(cassetteIn(cwd), 'utf8') : '');
const ARCHIVE = Buffer.concat([Buffer.from('PK\x03\x04'), randomBytes(2_000_000)]);
const { contentType, body: UPLOAD } = multipartFile('file', 'a.zip', ARCHIVE);
const upload = (url, headers) =>
  fetch(`${url}repository/r/upload`, {
    method: 'POST',
    body: UPLOAD,
    headers: { 'content-type': contentType, ...headers },
  });
const refusing = () => listen(afterLogin((_, response) => response.writeHead(404).end()));

test.each([
  ['a length', { 'content-length': UPLOAD.length }, 1000],
  ['chunks', {}, 1_500_000],
])('a large body with %s reaches the server while the client is still sending it', async (_, framing, start) => {
  let received = 0;
  const server = createServer((request, response) => {
    if (request.method === 'GET') return response.end(`<home ${NS} version="1.22.1"/>`);
    request.on('data', ({ length }) => {
      received += length;
    });
    request.on('end', () => response.writeHead(404).end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { url, stop } = await proxy([`http://127.0.0.1:${server.address().port}`], { env });
  const headers = { 'content-type': contentType, ...framing };
  const request = httpRequest(`${url}repository/r/upload`, { method: 'POST', headers });
  request.write(UPLOAD.subarray(0, start));
  await until(() => received === start, 60);
  const [{ statusCode }] = await once(request.end(UPLOAD.subarray(start)), 'response');
  expect([statusCode, received]).toEqual([404, UPLOAD.length]);
  expect(textIn((await stop()).cwd)).toContain(sha256(ARCHIVE));
});

test('an archive is kept as its size and hash, by which the stub knows it', async () => {
  const { url, stop } = await proxy([(await refusing()).origin], { env });
  await upload(url);
  const { cwd } = await stop();
  expect(Object.values(filesIn(join(cwd, 'out'))).join().length).toBeLessThan(2_000);
  const stub = await serve([join(cwd, 'out')], { env });
  const headers = { authorization: 'Bearer appng-contract', 'content-type': contentType };
  expect((await upload(stub.url, headers)).status).toBe(404);
  const body = multipartFile('file', 'a.zip', ARCHIVE.subarray(1)).body;
  expect((await fetch(`${stub.url}repository/r/upload`, { method: 'POST', headers, body })).status).toBe(501);
});

test('a secret that turns up later is taken out of what was saved, and a killed recording opens', async () => {
  const { url, cwd, child } = await proxy([(await refusing()).origin], { env });
  const put = (path, body) => fetch(url + path, { method: 'PUT', body, headers: { 'content-type': 'text/xml' } });
  await put('group/a', `<group ${NS} name="a"><description>Canary-late-42</description></group>`);
  await until(() => textIn(cwd).includes('Canary'), 60);
  await put(
    'platform/property/mailPassword',
    `<property ${NS} name="mailPassword"><value>Canary-late-42</value></property>`,
  );
  await until(() => textIn(cwd).includes('mailPassword') && !textIn(cwd).includes('Canary'), 60);
  await fetch(`${url}site/a`);
  await until(() => textIn(cwd).includes('GET /site/a'), 60);
  child.kill('SIGKILL');
  await once(child, 'close');
  expect(readCassette(cassetteIn(cwd))).toHaveLength(3);
  const cut = textIn(cwd).slice(0, -30);
  expect(readCassette('killed in a write', cut)).toHaveLength(2);
  expect(() => readCassette('finished', cut.replace('growing: true\n', ''))).toThrow('is cut short');
});

test('long traffic, checked part by part, has the findings that verify gives its recording', async () => {
  const kept = `<group ${NS} name="old" self="http://appng.invalid/appNGizer/group/old"><description>${'a'.repeat(400)}</description></group>`;
  const { origin } = await listen(
    afterLogin(({ method, url }, response) => {
      if (method === 'DELETE') response.writeHead(204).end();
      else if (url.endsWith('/old')) response.writeHead(200, { 'content-type': 'text/xml' }).end(kept);
      else response.writeHead(url.endsWith('/777') ? 500 : 404).end();
    }),
  );
  const { url, stop } = await proxy([origin], { env: { APPNG_SHARED_SECRET: 'the-secret-1' } });
  const send = async (method, path) =>
    (await fetch(url + path, { method, headers: { authorization: 'Bearer the-secret-1' } })).text();
  await send('GET', 'group/old');
  await send('DELETE', 'group/old');
  for (let number = 0; number < 800; number++) await send('GET', `site/${number}`);
  await send('GET', 'group/old');
  const { cwd, report } = await stop();
  const essentials = ({ findings, coverage }) => [findings.map(({ id, occurrences }) => [id, occurrences]), coverage];
  expect(report.findings.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['server-error', 'still-shown']));
  expect(essentials(report)).toEqual(essentials((await run(['verify', join(cwd, 'out')])).report));
});

test('a folder that is removed meanwhile is made again', async () => {
  const { url, cwd, stop } = await proxy([(await refusing()).origin], { env });
  await fetch(`${url}site/a`);
  await until(() => textIn(cwd) !== '', 60);
  rmSync(join(cwd, 'out/traffic'), { recursive: true });
  await fetch(`${url}site/b`);
  await stop();
  expect(readCassette(cassetteIn(cwd)).map(({ request }) => request.path)).toEqual(['/site/a', '/site/b']);
});

test('a large request that is too large or cut short is not recorded, with a length or in chunks', async () => {
  const { url, stop } = await proxy([(await refusing()).origin], { env });
  const body = Buffer.alloc(101 * 1024 ** 2);
  for (const headers of [{ 'content-length': body.length }, { 'transfer-encoding': 'chunked' }]) {
    const post = () => httpRequest(`${url}repository/r/upload`, { method: 'POST', headers }).on('error', () => {});
    const cut = post();
    await new Promise((resolve) => cut.write(body.subarray(0, 20_000_000), resolve));
    cut.destroy();
    const [answer] = await once(post().end(body), 'response');
    expect([answer.statusCode, await text(answer)]).toEqual([413, 'appng-contract: a request may have 100 MiB\n']);
  }
  await fetch(`${url}site/a`);
  const { cwd, stderr } = await stop();
  expect(stderr.match(/the client hung up/g)).toHaveLength(2);
  expect(readCassette(cassetteIn(cwd)).map(({ request }) => request.path)).toEqual(['/site/a']);
});
