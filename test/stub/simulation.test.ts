import { writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { compareSync } from 'bcryptjs';
import { request as undiciRequest } from 'undici';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { buildPackage } from '../../src/scenarios/package.js';
import { loadRecording } from '../../src/stub/adapters/nock.js';
import { RecordingAgent } from '../../src/stub/adapters/undici.js';
import { multipartFile } from '../../src/util/http/multipart.js';
import { expectRefusal, ofVersion2, readJson, run, scratch, serve } from '../support/cli.js';
import { NS } from '../support/listen.js';

const RELEASE = '1.26.5';
const SECRET = 'made-up-secret';
const ORIGIN = 'http://localhost:9';
const BEARER = { authorization: `Bearer ${SECRET}` };
const required = createRequire(import.meta.url);

const byNode = (url, { body, ...init }) =>
  new Promise((resolve, reject) => {
    const answered = async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, text: await textOf(response) });
    httpRequest(url, init, answered).on('error', reject).end(body);
  });

function callerOf(base, client) {
  return (method, path, body, headers = BEARER) => {
    const type = typeof body === 'object' ? body.contentType : 'application/xml';
    return client(base + path, {
      method,
      headers: { ...(body && { 'content-type': type }), ...headers },
      body: body?.body ?? body,
    });
  };
}

function ofAgent(Agent, options, release = RELEASE) {
  const dispatcher = new Agent(release, { secret: SECRET, ...options });
  const client = async (url, init) => {
    const { statusCode, headers, body } = await undiciRequest(url, { ...init, dispatcher });
    return { status: statusCode, headers, text: await body.text() };
  };
  return { call: callerOf(`${ORIGIN}/appNGizer`, client), controls: dispatcher, client };
}

async function served(args) {
  const running = await serve([RELEASE, ...args], { env: { APPNG_SHARED_SECRET: SECRET } });
  const control = async (name, body) => {
    const response = await fetch(new URL(`/_stub/${name}`, running.url), {
      method: name === 'requests' ? 'GET' : 'POST',
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(await response.text());
    return name === 'requests' && (await response.json()).requests;
  };
  const controls = {
    reset: () => control('reset'),
    requests: () => control('requests'),
    fail: (fault) => control('faults', fault),
    expireSessions: () => control('expire-sessions'),
    loseDatabase: () => control('lose-database'),
  };
  return { ...running, call: callerOf(running.url.slice(0, -1), byNode), controls };
}

const STUBS = {
  serve: ({ simulate }) => served(simulate ? ['--simulate'] : []),
  nock(options) {
    const appng = loadRecording(RELEASE, { origin: ORIGIN, secret: SECRET, ...options });
    onTestFinished(appng.unload);
    return { call: callerOf(appng.url.slice(0, -1), byNode), controls: appng };
  },
  undici: (options) => ofAgent(RecordingAgent, options),
  'undici, required': (options) => ofAgent(required('appng-contract/undici').RecordingAgent, options),
};

const group = (name, more = '') => `<group ${NS} name="${name}">${more}</group>`;
const site = (description) =>
  `<site ${NS} name="bakery"><host>bakery.test</host><domain>https://bakery.test</domain><description>${description}</description><active>false</active><createRepositoryPath>false</createRepositoryPath></site>`;
const repository = (uri) =>
  `<repository ${NS} name="Shelf"><uri>${uri}</uri><enabled>true</enabled><strict>false</strict><published>false</published><mode>ALL</mode><type>LOCAL</type></repository>`;
const SUBJECT = `<subject ${NS} name="ada"><realName>Ada</realName><email>ada@bakery.test</email><digest>Canary-ada-1</digest><timeZone>UTC</timeZone><language>en</language><type>LOCAL_USER</type><groups><group name="Bakers"/></groups></subject>`;
const OVEN = buildPackage({
  name: 'oven',
  roles: { Baker: ['bake'] },
  permissions: ['bake'],
  properties: { heat: '220' },
});
const INSTALL = `<package ${NS} name="oven"><displayName>Oven</displayName><version>1.0.0</version><timestamp>20200101-1200</timestamp><installed>false</installed><type>APPLICATION</type></package>`;

/** Each call with its status, and a text that its answer holds. */
const SCRIPT = [
  ['POST', '/repository', repository('file:/srv/none'), 201, '<packages/>'],
  ['POST', '/repository/Shelf/upload', multipartFile('file', OVEN.fileName, OVEN.content), 200, '<installed>false'],
  ['PUT', '/repository/Shelf/install', INSTALL, 200, '<installed>true'],
  ['POST', '/site', site('Bread'), 201, '/appNGizer/site/bakery/property'],
  ['POST', '/site', site('Bread'), 409, '<errors'],
  ['PUT', '/site/bakery', site('Cake'), 200, 'Cake'],
  ['POST', '/site/bakery/application/oven', undefined, 303, ''],
  ['GET', '/site/bakery/application/oven/property/heat', undefined, 200, '<value>220'],
  ['GET', '/site/bakery/property/host', undefined, 200, '<value>bakery.test'],
  [
    'POST',
    '/group',
    group('Bakers', '<roles><role name="Baker"><application>oven</application></role></roles>'),
    201,
    'name="Baker"',
  ],
  ['POST', '/subject', SUBJECT, 201, 'name="Bakers"'],
  ['DELETE', '/group/Bakers', undefined, 204, ''],
  ['GET', '/subject/ada', undefined, 200, '<groups/>'],
  ['DELETE', '/site/bakery', undefined, 204, ''],
  ['GET', '/site/bakery', undefined, 404, ''],
];

describe.each(Object.entries(STUBS))('%s', (_, open) => {
  test('simulates a script with names of its own, and starts over', async () => {
    const { call, controls } = await open({ simulate: true });
    for (const [method, path, body, status, text] of SCRIPT)
      expect(await call(method, path, body), `${method} ${path}`).toMatchObject({
        status,
        text: expect.stringContaining(text),
      });
    expect(compareSync('Canary-ada-1', /<digest>(.*)</.exec((await call('GET', '/subject/ada')).text)[1])).toBe(true);
    await controls.reset();
    expect((await call('GET', '/subject/ada')).status).toBe(404);
  });

  test.each([true, false])('lets a test ask for faults and read the requests (simulate: %s)', async (simulate) => {
    const { call, controls } = await open({ simulate });
    const statusOf = async (...args) => (await call(...args)).status;
    await controls.fail({ operation: 'GET /group', status: 503 });
    await controls.fail({ operation: 'GET /site', status: 500, always: true });
    expect([await statusOf('GET', '/group'), await statusOf('GET', '/group')]).toEqual([503, 200]);
    expect([await statusOf('GET', '/site'), await statusOf('GET', '/site')]).toEqual([500, 500]);
    await controls.fail({ operation: 'GET /group', drop: true });
    await expect(call('GET', '/group')).rejects.toThrow(/hang up|closed/);

    await controls.fail({ operation: 'GET /group', delayMs: 1500 });
    const late = statusOf('GET', '/group').then(() => 'delayed');
    expect(await Promise.race([late, statusOf('GET', '/subject').then(() => 'plain')])).toBe('plain');
    await late;

    const agent = { 'user-agent': 'a test' };
    const { headers } = await call('POST', '/', { contentType: 'text/plain', body: SECRET }, agent);
    const session = { ...agent, cookie: String(headers['set-cookie']).split(';')[0] };
    expect(await statusOf('GET', '/group', undefined, session)).toBe(200);
    await controls.expireSessions();
    await controls.reset();
    expect(await statusOf('GET', '/group', undefined, session)).toBe(403);

    await call('POST', '/', { contentType: 'text/plain', body: 'Canary-wrong' }, agent);
    await call('POST', '/subject', SUBJECT);
    await call('POST', '/group', `<group ${NS}/>`);
    const requests = await controls.requests();
    expect(requests.map(({ operation }) => operation)).toEqual([
      'GET /group',
      'POST /',
      'POST /subject',
      'POST /group',
    ]);
    expect(requests[2].body).toContain('<realName>Ada');
    expect(requests[3]).toMatchObject({ status: 400, invalid: expect.stringMatching(/breaks the XSD.*name/) });
    expect(JSON.stringify(requests)).not.toMatch(new RegExp(`Canary|${SECRET}|${session.cookie.slice(-32)}`));
    await expect(async () => controls.fail({ operation: 'GET /sites', status: 500 })).rejects.toThrow(
      'no operation GET /sites',
    );
    await expect(async () => controls.fail({ operation: 'GET /site' })).rejects.toThrow('does nothing');
  });
});

describe.each([true, false])('a login (simulate: %s)', (simulate) => {
  async function logIn(release, contentType, headers) {
    const { call } = ofAgent(RecordingAgent, { simulate }, release);
    const login = await call('POST', '/', { contentType, body: SECRET }, headers);
    const cookie = String(login.headers['set-cookie']).split(';')[0];
    return [login.status, (await call('GET', '/group', undefined, { ...headers, cookie })).status];
  }

  test('opens no session without a User-Agent, from the release on that demands one', async () => {
    expect(await logIn(RELEASE, 'text/plain', {})).toEqual([200, 403]);
    expect(await logIn('1.22.1', 'text/plain', {})).toEqual([200, 200]);
  });

  test('is refused as a form, which curl -d sends', async () => {
    expect(await logIn(RELEASE, 'application/x-www-form-urlencoded', { 'user-agent': 'curl' })).toEqual([403, 403]);
  });
});

describe('the starting set', () => {
  test.each([
    ['site', 'example', 404],
    ['subject', 'jane', 404],
    // appNG answers 500 for an unknown group.
    ['group', 'Editors', 500],
  ])('no longer shows a %s that was deleted', async (kind, name, status) => {
    const { call } = ofAgent(RecordingAgent, {}, '1.26.5');
    expect((await call('GET', `/${kind}`)).text).toContain(`name="${name}"`);
    expect((await call('DELETE', `/${kind}/${name}`)).status).toBe(204);
    expect((await call('GET', `/${kind}/${name}`)).status).toBe(status);
    expect(await call('GET', `/${kind}`)).toMatchObject({
      status: 200,
      text: expect.not.stringContaining(`name="${name}"`),
    });
    expect((await call('GET', '/application/example-app')).status).toBe(200);
  });

  test.each(['1.22.1', RELEASE])('of %s answers every link that it shows', async (release) => {
    const { call, controls } = ofAgent(RecordingAgent, {}, release);
    const paths = new Set(['/']);
    for (const path of paths) {
      const { status, text } = await call('GET', path);
      expect(status, path).toBe(
        /\/(reload|initialize)$/.test(path) ? 405 : /\/(install|upload)$/.test(path) ? 404 : 200,
      );
      for (const [, link] of text.matchAll(/self="http:\/\/localhost:9\/appNGizer([^"]*)"/g)) paths.add(link);
    }
    expect(paths).toContain('/site/example/property/host');
    expect(controls.misses).toEqual([]);
  });
});

describe('a simulation', () => {
  test('says what it does not model, and stores nothing of it', async () => {
    const { call, controls } = ofAgent(RecordingAgent, { simulate: true });
    const answer = await call(
      'POST',
      '/repository',
      repository('http://127.0.0.1:9/service').replace('LOCAL', 'REMOTE'),
    );
    expect(answer).toMatchObject({
      status: 501,
      headers: { 'x-appng-contract': 'miss' },
      text: expect.stringContaining('another server'),
    });
    expect((await call('GET', '/repository')).text).not.toContain('Shelf');
    expect(() => controls.assertClean()).toThrow('POST /repository is not simulated');
    controls.reset();
    controls.assertClean();
  });

  test('keeps each worker apart', async () => {
    const { client } = ofAgent(RecordingAgent, { simulate: true });
    const [first, second] = ['a', 'b'].map((name) => callerOf(`${ORIGIN}/_worker/${name}/appNGizer`, client));
    expect((await first('POST', '/group', group('Bakers'))).text).toContain('/_worker/a/appNGizer/group/Bakers');
    expect((await first('GET', '/group')).text).toContain('Bakers');
    expect((await second('GET', '/group')).text).not.toContain('Bakers');
  });

  test('answers 500 once its database is lost', async () => {
    const { call, controls } = ofAgent(RecordingAgent, { simulate: true });
    controls.loseDatabase();
    expect((await call('GET', '/group')).status).toBe(500);
    const scenario = 'group/a-group-is-created-shown-listed-updated-and-deleted';
    expect(() => ofAgent(RecordingAgent, { scenario }).controls.loseDatabase()).toThrow('A replay has no database');
  });

  test("notices a package in a folder of this machine at appNG's next scan", async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => vi.useRealTimers());
    const [{ call }, folder] = [ofAgent(RecordingAgent, { simulate: true }), scratch()];
    await call('POST', '/repository', repository(pathToFileURL(folder)));
    writeFileSync(join(folder, OVEN.fileName), OVEN.content);
    expect((await call('GET', '/repository/Shelf')).text).not.toContain('oven');
    vi.setSystemTime(Date.now() + 10_000);
    expect((await call('GET', '/repository/Shelf')).text).toContain('name="oven"');
    expect((await call('PUT', '/repository/Shelf/install', INSTALL)).status).toBe(200);
  });

  test('starts from a snapshot, and comes back to it', async () => {
    const { call, controls } = ofAgent(RecordingAgent, { simulate: true, from: ofVersion2('before') });
    expect((await call('DELETE', '/group/Editors')).status).toBe(204);
    controls.reset();
    expect((await call('GET', '/group')).text.match(/(?<=<group .*name=")\w+/g)).toEqual([
      'Administrators',
      'Editors',
      'Guests',
    ]);
  });

  test.each([
    [['1.26.4', '--simulate'], /Only a shipped release can be simulated/],
    [[RELEASE, '--from', '.'], /Only a simulation can start from a snapshot/],
    [[RELEASE, '--simulate', '--from', '.'], /holds no snapshot/],
  ])('refuses %j', async (args, message) => {
    expectRefusal(await run(['serve', ...args]), 2, message);
  });
});

describe('serve in a pipeline', () => {
  const [MISS, INVALID] = [
    ['OPTIONS', '/site'],
    ['POST', '/group', '<group/>'],
  ];

  test.each([
    ['--fail-on-miss', [MISS], 1],
    ['--fail-on-miss', [INVALID], 0],
    ['--fail-on-invalid', [INVALID], 1],
    ['--fail-on-miss', [], 1],
  ])('with %s exits after %j with %i', async (flag, calls, code) => {
    const { call, controls, stop, cwd } = await served([flag, '--requests', 'out/requests.json']);
    for (const each of calls) await call(...each);
    await controls.reset();
    expect((await stop()).code).toBe(code);
    expect(readJson(join(cwd, 'out/requests.json'))).toMatchObject({
      formatVersion: 1,
      requests: calls.map(([method, path]) => ({ method, path })),
    });
  });
});
