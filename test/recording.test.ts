import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { request as undiciRequest } from 'undici';
import { expect, test } from 'vitest';
import { saveTake } from '../src/recordings/save.js';
import { formatCassette } from '../src/recordings/writer.js';
import { RecordingAgent } from '../src/stub/adapters/undici.js';
import { expectRefusal, expectSuccess, filesIn, run, scratch, serve, suite } from './support/cli.js';
import { afterLogin, listen, NS } from './support/listen.js';

const env = () => ({ APPNG_SHARED_SECRET: 'canary-4711', APPNG_CONTRACT_CACHE: scratch() });
const record = (origin, body) =>
  run(
    [
      'record',
      origin,
      '--disposable',
      '--repository-dir',
      '/packages',
      '--out',
      'out',
      '--suites',
      suite(`scenario('a', { access: 'disposable' }, async ({ api, given, expect }) => { ${body} });`),
    ],
    { env: env() },
  );

test('a chunked, gzipped answer is stored readable and masked, and served with headers that fit its body', async () => {
  const xml = `<property ${NS} name="mailPassword"><value>canary-0815</value></property>`;
  const { origin } = await listen(
    afterLogin((_, response) => {
      response.writeHead(200, { 'content-type': 'application/xml', 'content-encoding': 'gzip' });
      for (const byte of gzipSync(xml)) response.write(Buffer.of(byte));
      response.end();
    }),
  );
  const { cwd } = await record(origin, "expect(await api.platform.properties.get('mailPassword')).toHaveStatus(200);");
  expect(filesIn(cwd)['out/own/a.yaml']).toContain('\n         <value>{{server-password-1}}</value>\n');

  const { url } = await serve([join(cwd, 'out')], { env: { APPNG_SHARED_SECRET: 'another' } });
  const { headers, body } = await undiciRequest(`${url}platform/property/mailPassword`, {
    headers: { authorization: 'Bearer another', 'accept-encoding': 'gzip' },
  });
  const masked = xml.replace('canary-0815', '{{server-password-1}}');
  expect([headers['content-encoding'], headers['content-length'], await body.text()]).toEqual([
    undefined,
    `${masked.length}`,
    masked,
  ]);
});

test('another clock, port and session id give the same files, and a 303 stays one', async () => {
  const recordFrom = async (id) => {
    const { origin, requests } = await listen(({ url, headers }, response) => {
      const common = { date: new Date(id * 1e9).toUTCString(), 'set-cookie': `JSESSIONID=session-${id}-of-many` };
      if (url === '/appNGizer/')
        response.writeHead(200, { ...common, 'content-type': 'application/xml' }).end(`<home ${NS} version="1.22.1"/>`);
      else response.writeHead(303, { ...common, location: `http://${headers.host}/appNGizer/platform` }).end();
    });
    const result = await record(origin, 'expect(await api.platform.reload()).toHaveStatus(303);');
    expectSuccess(result);
    expect(requests.at(-1).url).toBe('/appNGizer/platform/reload');
    expect(result.report.coverage.byOperation.flatMap(({ hit }) => hit)).toEqual([303]);
    return filesIn(join(result.cwd, 'out'));
  };
  const first = await recordFrom(1);
  expect(first['own/a.yaml']).toMatch(/status: 303\n.*location: http:\/\/appng.invalid\/appNGizer\/platform\n/s);
  expect(await recordFrom(2)).toEqual(first);
});

test('an upload is framed by CRLF on the wire, and its bytes are untouched', async () => {
  const { origin, requests } = await listen(afterLogin((_, response) => response.writeHead(400).end()));
  const file = "{ fileName: 'a.zip', content: Buffer.from('504b030400fffe80', 'hex') }";
  await record(origin, `expect(await api.repository('r').upload(${file})).toHaveStatus(400);`);
  const { headers, body } = requests.find(({ url }) => url.endsWith('/upload'));
  const [, boundary] = headers['content-type'].split('boundary=');
  expect(body.toString('latin1').split('\r\n')).toEqual([
    `--${boundary}`,
    'Content-Disposition: form-data; name="file"; filename="a.zip"',
    'Content-Type: application/zip',
    '',
    'PK\x03\x04\x00\xff\xfe\x80',
    `--${boundary}--`,
    '',
  ]);
});

test('an empty cassette gives a miss, and no connection is made', async () => {
  const folder = join(scratch(), 'empty');
  saveTake(folder, { origin: { release: '1.22.1' }, cassettes: new Map([['own/a', formatCassette('a', [])]]) });
  const { origin, requests } = await listen((_, response) => response.end());
  const dispatcher = new RecordingAgent(folder);
  const { statusCode, body } = await undiciRequest(`${origin}/appNGizer/site`, {
    dispatcher,
    headers: { authorization: 'Bearer appng-contract' },
  });
  expect([statusCode, await body.text(), requests]).toEqual([501, expect.stringContaining('which is empty'), []]);
  await dispatcher.close();
});

test('an empty folder is no recording', async () => {
  expectRefusal(await run(['verify', scratch()]), 2, /is no recording/);
});
