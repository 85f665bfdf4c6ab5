import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import axios from 'axios';
import { request as undiciRequest } from 'undici';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readCassette } from '../../src/recordings/cassette.js';
import { Replayer } from '../../src/recordings/replayer.js';
import { loadRecording } from '../../src/stub/adapters/nock.js';
import { RecordingAgent } from '../../src/stub/adapters/undici.js';
import { serve, shipped } from '../support/cli.js';

const RELEASE = '1.22.1';
const SECRET = 'made-up secret';
const ORIGIN = 'http://localhost:9';
const LIFE = 'group/a-group-is-created-shown-listed-updated-and-deleted';
const cassette = (id) => readCassette(join(shipped(RELEASE), `${id}.yaml`));

const CLIENTS = {
  async fetch(url, init) {
    const response = await fetch(url, { ...init, redirect: 'manual' });
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: Buffer.from(await response.arrayBuffer()),
    };
  },
  async axios(url, { body, ...init }) {
    const { status, headers, data } = await axios({
      url,
      ...init,
      data: body,
      responseType: 'arraybuffer',
      maxRedirects: 0,
      validateStatus: null,
      proxy: false,
    });
    return { status, headers, body: Buffer.from(data) };
  },
  'node:http': (url, { body, ...init }) =>
    new Promise((resolve, reject) => {
      const answered = async (response) =>
        resolve({ status: response.statusCode, headers: response.headers, body: await buffer(response) });
      httpRequest(url, init, answered).on('error', reject).end(body);
    }),
};

/** Each gives `send` for a masked request, and the base URL that its answers should show. */
function overHttp(base, client, reset) {
  const raw = ({ method, path, headers, body }) =>
    client(base + path, { method, headers, body: body?.length ? body : undefined });
  const send = ({ headers: { cookie, ...headers }, ...request }) =>
    raw({ ...request, headers: { ...headers, authorization: `Bearer ${SECRET}` } });
  return { base, raw, send, reset };
}

const STUBS = {
  async serve(scenario) {
    const { url } = await serve([RELEASE, ...(scenario ? ['--scenario', scenario] : [])], {
      env: { APPNG_SHARED_SECRET: SECRET },
    });
    return overHttp(url.slice(0, -1), CLIENTS.fetch, (other) =>
      fetch(new URL(`/_stub/reset${other ? `?scenario=${other}` : ''}`, url), { method: 'POST' }),
    );
  },
  ...Object.fromEntries(
    Object.entries(CLIENTS).map(([name, client]) => [
      `nock with ${name}`,
      (scenario) => {
        const { url, reset, unload } = loadRecording(RELEASE, { origin: ORIGIN, secret: SECRET, scenario });
        onTestFinished(unload);
        return overHttp(url.slice(0, -1), client, reset);
      },
    ]),
  ),
  undici(scenario) {
    const dispatcher = new RecordingAgent(RELEASE, { secret: SECRET, scenario });
    onTestFinished(() => dispatcher.close());
    async function client(url, init) {
      const { statusCode, headers, body } = await undiciRequest(url, { ...init, dispatcher });
      return { status: statusCode, headers, body: Buffer.from(await body.arrayBuffer()) };
    }
    return overHttp('https://localhost:9/appNGizer', client, (other) => dispatcher.reset(other));
  },
};

function replayer(scenario) {
  const own = new Replayer(cassette(scenario));
  return {
    base: 'http://appng.invalid/appNGizer',
    send: (request) => own.send(request).catch((error) => ({ status: 501, body: Buffer.from(error.message) })),
  };
}

describe.each(Object.entries({ replayer, ...STUBS }))('%s', (_, open) => {
  test.each([
    LIFE,
    'group/a-group-that-is-renamed-moves-to-its-new-address',
    'package/an-upload-that-is-no-package-is-refused',
    'xml/a-body-may-be-in-another-encoding',
  ])('answers %s as recorded, with its own address in links', async (id) => {
    const { base, send } = await open(id);
    const here = (text) => text?.replaceAll('http://appng.invalid/appNGizer', base);
    for (const { request, response } of cassette(id)) {
      const { status, headers, body } = await send(request);
      expect([status, body.toString(), headers.location]).toEqual([
        response.status,
        here(response.body.toString()),
        here(response.headers.location),
      ]);
      expect(Number(headers['content-length'] ?? body.length)).toBe(body.length);
    }
  });

  test('names the nearest entry of a miss, and how it differs', async () => {
    const [{ request }] = cassette(LIFE);
    const { status, body } = await (await open(LIFE)).send({
      ...request,
      body: Buffer.from(request.body.toString().replace('A group', 'Another')),
    });
    expect([status, body.toString()]).toEqual([
      501,
      expect.stringMatching(/Nearest is .*\nrecorded +<description>A group.*\nasked +<description>Another/),
    ]);
  });

  test('matches an upload whatever its boundary, but not with a byte changed', async () => {
    const id = 'package/an-upload-that-is-no-package-is-refused';
    const [creation, { request, response }] = cassette(id);
    const { send, reset } = await open(id);
    await send(creation.request);
    const statusWith = async (from, to) => {
      const headers = { ...request.headers, 'content-type': request.headers['content-type'].replace(from, to) };
      const { status } = await send({
        ...request,
        headers,
        body: Buffer.from(request.body.toString('latin1').replaceAll(from, to), 'latin1'),
      });
      return status;
    };
    expect(await statusWith('appng-contract-boundary-7f3a91c2', 'bbb')).toBe(response.status);
    await reset?.();
    expect(await statusWith('\xfe\x80', '\xfe\x81')).toBe(501);
  });
});

describe.each(Object.entries(STUBS))('%s, as a stub', (_, open) => {
  const get = (path, headers = {}) => ({ method: 'GET', path, headers });

  test('takes a login with the configured secret, and nobody else', async () => {
    const { raw } = await open();
    const login = (secret) =>
      raw({ method: 'POST', path: '/', headers: { 'content-type': 'text/plain' }, body: Buffer.from(secret) });
    expect([(await raw(get('/'))).status, (await raw(get('/site'))).status, (await login('wrong')).status]).toEqual([
      200, 403, 403,
    ]);
    const [cookie] = String((await login(SECRET)).headers['set-cookie']).split(';');
    expect((await raw(get('/site/example/', { cookie }))).body.toString()).toContain('<host>example.localhost</host>');
  });

  test('answers a read by the writes before it, lets others come between, and starts over', async () => {
    const { send, reset } = await open(LIFE);
    const [creation, show] = cassette(LIFE).map(({ request }) => request);
    const statuses = [];
    for (const request of [show, get('/group'), show, creation, show, show, creation])
      statuses.push((await send(request)).status);
    // For a group that is not there appNG answers 500, a known defect.
    expect(statuses).toEqual([500, 200, 500, 201, 200, 200, 501]);
    await reset();
    expect((await send(show)).status).toBe(500);
    await reset('starter/an-example-of-everything');
    expect([(await send(show)).status, (await send(get('/subject/jane'))).status]).toEqual([500, 200]);
  });

  test('without a scenario, takes any name beside the examples, until a reset', async () => {
    const { send, reset } = await open();
    const body = Buffer.from('<group xmlns="http://www.appng.org/schema/appngizer" name="Bakers"/>');
    const groups = async () => (await send(get('/group'))).body.toString().match(/(?<= name=")(Bakers|Editors)/g);
    await send({ method: 'POST', path: '/group', headers: { 'content-type': 'application/xml' }, body });
    expect(await groups()).toEqual(['Editors', 'Bakers']);
    await reset();
    expect(await groups()).toEqual(['Editors']);
  });

  test.each([undefined, LIFE])('refuses a bulk DELETE that is no XML with 400 (%s)', async (scenario) => {
    const request = {
      path: '/site/example/properties',
      headers: { 'content-type': 'text/plain', 'content-length': '1' },
    };
    const { status } = await (await open(scenario)).send({ ...request, method: 'DELETE', body: Buffer.from('a') });
    expect(status).toBe(400);
  });

  test('refuses what breaks the XSD as appNG does, and marks a miss as its own', async () => {
    const { send } = await open(LIFE);
    const post = (body, type = 'application/xml') =>
      send({ method: 'POST', path: '/group', headers: { 'content-type': type }, body: Buffer.from(body) });
    const valid = '<group xmlns="http://www.appng.org/schema/appngizer" name="other"/>';
    const answers = [
      await post(valid.replace('name', 'title')),
      await post(valid.slice(1)),
      await post(valid, 'text/plain'),
      await post(valid),
    ];
    expect(answers.map(({ status, headers }) => [status, headers['x-appng-contract']])).toEqual([
      [400, undefined],
      [400, undefined],
      [415, undefined],
      [501, 'miss'],
    ]);
  });
});
