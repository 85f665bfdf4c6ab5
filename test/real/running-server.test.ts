import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { verify } from '../../src/index.js';
import { buildPackage } from '../../src/scenarios/package.js';
import { multipartFile } from '../../src/util/http/multipart.js';
import { proxyTo } from '../mutation/proxy.js';
import { expectRefusal, expectSuccess, filesIn, run, scratch, start, suite, until } from '../support/cli.js';
import { describeWith, up } from '../support/engines.js';
import { expectGolden } from '../support/golden.js';
import { standard } from '../support/steps.js';

const LISTS = ['/site', '/group', '/subject', '/application', '/repository', '/platform/property'];
const DETAILS = [
  '/site/shop/property',
  '/site/shop/application',
  '/site/shop/application/theirs/grants',
  '/application/theirs/role',
  '/group/Editors',
  '/group/Administrators',
  '/subject/john.doe/',
  '/repository/Local',
];

const STALLS = suite(`scenario('stalls', async ({ api, given, expect, server }) => {
  const { site } = await given.siteWithApplication();
  await api.site(site.name).properties.create({ name: 'mail.host', value: 'value' });
  await given.subject({ groups: [await given.group()] });
  console.error('all made');
  for (;;) { expect(await api.groups.list()).toHaveStatus(200); await server.pause(50); }
});`);

describeWith(['Java'], "someone's real server", () => {
  let server;
  let env;
  let asFound;

  async function call(method, path, body, contentType = 'application/xml') {
    const response = await fetch(server.url + path.slice(1), {
      method,
      body,
      headers: { authorization: `Bearer ${server.secret}`, 'content-type': contentType },
    });
    expect(response.ok, path).toBe(true);
    return response.text();
  }

  const content = async () => [
    readdirSync(server.repositoryDir),
    ...(await Promise.all([...LISTS, ...DETAILS].map((path) => call('GET', path)))),
  ];
  const writing = (...more) => ['verify', server.url, '--write', '--repository-dir', server.repositoryDir, ...more];

  beforeAll(async () => {
    server = await up(['jvm:1.22.1']);
    env = { APPNG_SHARED_SECRET: server.secret, APPNG_CONTRACT_CACHE: scratch() };
    const create = (root, value) => call('POST', `/${root}`, standard.schema.toXml(root, value));
    await create('site', {
      name: 'shop',
      host: 'shop.invalid',
      domain: 'http://127.0.0.9:9',
      active: false,
      createRepositoryPath: false,
    });
    await create('repository', {
      name: 'Local',
      uri: `file:${join(server.repositoryDir, '../1')}`,
      enabled: true,
      strict: false,
      published: false,
      mode: 'ALL',
      type: 'LOCAL',
    });
    const theirs = buildPackage({ name: 'theirs', roles: { Editor: ['edit'] }, permissions: ['edit'] });
    const upload = multipartFile('file', theirs.fileName, theirs.content);
    await call('POST', '/repository/Local/upload?install=true', upload.body, upload.contentType);
    await call('POST', '/site/shop/application/theirs');
    await create('group', { name: 'Editors', roles: [{ name: 'Editor', application: 'theirs' }] });
    for (const name of ['john', 'john.doe']) {
      await create('subject', {
        name,
        realName: name,
        email: `${name}@example.invalid`,
        digest: 'canary-0815',
        language: 'en',
        type: 'LOCAL_USER',
        groups: [{ name: 'Editors' }],
      });
    }
    asFound = await content();
  });
  afterAll(() => server?.stop());

  test('refuses a wrong secret, and takes the right one from a file', async () => {
    expectRefusal(
      await run(['verify', server.url], { env: { APPNG_SHARED_SECRET: 'wrong' } }),
      3,
      /refused the shared secret.\nPut the value/,
    );
    const cwd = scratch({ 'secret.txt': `\ufeff${server.secret}\r\n` });
    expectSuccess(
      await run(['verify', new URL(server.url).origin, '--secret-file', 'secret.txt', '--grep', 'home/'], { cwd }),
    );
  });

  test('is only read by default, and its recording holds no secret', async () => {
    const proxy = await proxyTo(server.url);
    const writes = new Set();
    proxy.handle = (request, forward) => {
      if (request.method !== 'GET') writes.add(`${request.method} ${request.path}`);
      return forward(request);
    };
    const result = await run(['record', proxy.url, '--out', 'out'], { env });
    expectSuccess(result);
    expect([...writes]).toEqual(['POST /']);
    expect(result.stdout).toMatch(/\d+ skipped: needs --write/);
    expect(result.stdout).toMatch(/\d+ skipped: needs --disposable/);
    expect(Object.values(filesIn(result.cwd)).join()).not.toMatch(new RegExp(`${server.secret}|\\$2a\\$|jdbc:hsqldb`));
    expectSuccess(await run(['verify', join(result.cwd, 'out')]));
  });

  test('keeps its users out of the reports, unless they are asked for', async () => {
    const reportsOf = async (...more) =>
      Object.values(filesIn((await run(['verify', server.url, ...more], { env })).cwd)).join();
    expect((await reportsOf()).match(/.{0,80}john.{0,40}/g)).toBeNull();
    expect(await reportsOf('--show-data', '--grep', 'inventory/')).toContain('john.doe@example.invalid');
    const returned = async (showData) =>
      JSON.stringify(await verify(server.url, { secret: server.secret, grep: 'inventory/', showData }));
    expect([(await returned()).includes('john'), (await returned(true)).includes('john.doe@')]).toEqual([false, true]);
  });

  test('gives one snapshot twice by reading alone, and differs from it only once it has changed', async () => {
    const proxy = await proxyTo(server.url);
    const writes = new Set();
    proxy.handle = (request, forward) => {
      if (request.method !== 'GET') writes.add(`${request.method} ${request.path}`);
      return forward(request);
    };
    const taking = () => run(['snapshot', proxy.url, '--out', 'before'], { env });
    const [first, second] = [await taking(), await taking()];
    await expectGolden('snapshot', first);
    const folder = join(first.cwd, 'before');
    expect([filesIn(folder), [...writes]]).toEqual([filesIn(join(second.cwd, 'before')), ['POST /']]);
    expect(filesIn(folder)['snapshot.yaml']).toContain('/subject/john.doe:');
    expect(filesIn(folder)['snapshot.yaml']).not.toMatch(new RegExp(`${server.secret}|\\$2a\\$`));
    expectSuccess(await run(['diff', folder, server.url], { env }));

    const hostIs = (value) =>
      call('PUT', '/platform/property/mailHost', standard.schema.toXml('property', { name: 'mailHost', value }));
    const before = await call('GET', '/platform/property/mailHost');
    await hostIs('other.invalid');
    const changed = await run(['diff', './before', server.url], { env, cwd: first.cwd });
    await call('PUT', '/platform/property/mailHost', before);
    await expectGolden('diff-snapshot', changed);
    asFound = await content();
  });

  test('is as it was found after --write', async () => {
    const result = await run(writing(), { env });
    expectSuccess(result);
    expect(result.report.requests).toBeGreaterThan(1000);
    expect(
      result.report.scenarios.filter(({ reason }) => /would hang an HSQL/.test(reason)).map(({ id }) => id),
    ).toEqual([
      'package-life/an-application-that-is-activated-again-has-none-of-its-old-values',
      'site-application/a-site-is-deleted-with-its-applications-still-active',
    ]);
    expect(await content()).toEqual(asFound);
    // No list shows a property with a dot, so only a second run tells whether it was removed.
    expectSuccess(await run(writing('--grep', 'may-have-a-dot'), { env }));
  });

  async function interrupt(signal) {
    const { child, output, done } = start(writing('--suites', STALLS), { env });
    await until(() => output.stderr.includes('all made') || child.exitCode !== null);
    child.kill(signal);
    return done;
  }

  test('is as it was found after Ctrl-C', async () => {
    expect((await interrupt('SIGINT')).code).toBe(130);
    expect(await content()).toEqual(asFound);
  });

  test.each([
    ['its journal', () => [[], env]],
    ['the prefix', () => [['--by-prefix'], { ...env, APPNG_CONTRACT_CACHE: scratch() }]],
  ])('is cleaned after a kill, by %s', async (_, how) => {
    await interrupt('SIGKILL');
    expect(await content()).not.toEqual(asFound);
    expectRefusal(
      await run(writing(), { env }),
      2,
      /An earlier run left resources.*\nRemove them first: appng-contract clean/,
    );
    const [flags, cleanEnv] = how();
    await expectGolden(`clean${flags.join('')}`, await run(['clean', server.url, ...flags], { env: cleanEnv }));
    expect(await content()).toEqual(asFound);
  });

  // Last, since it changes the server for good.
  test('raises no alarm with cluster messaging, by which every site can be reloaded', async () => {
    const suites = suite(`scenario('turns it on', { access: 'disposable' }, async ({ api, given, expect, server }) => {
      await api.platform.properties.update('messagingEnabled', { name: 'messagingEnabled', value: 'true' });
      await api.platform.reload();
      await server.awaitRestart();
      const site = api.site((await given.site()).name);
      await site.properties.update('supportReloadFile', { name: 'supportReloadFile', value: 'false' });
      expect(await site.reload()).toHaveStatus(200);
    });`);
    const options = { env: { ...env, APPNG_CONTRACT_CACHE: scratch() } };
    expectSuccess(await run(['verify', server.url, '--disposable', '--suites', suites], options));
    const result = await run(['verify', server.url, '--disposable', '--grep', 'reload-file$'], options);
    expectSuccess(result);
    expect(result.report.scenarios.filter(({ requests }) => requests > 0)).toHaveLength(2);
  });
});
