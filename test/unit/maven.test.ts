import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { artifact, pathOf } from '../../src/server/maven/artifact.js';
import { mavenSettings } from '../../src/server/maven/remotes.js';
import { MavenRepository } from '../../src/server/maven/repository.js';
import { readSettingsXml } from '../../src/server/maven/settings-xml.js';
import { proxyFor } from '../../src/util/http/proxy-agent.js';
import { SILENT } from '../../src/util/progress.js';
import { sha256 } from '../../src/util/text.js';
import { filesIn, scratch } from '../support/cli.js';
import { listen } from '../support/listen.js';

const WANTED = artifact('org.example:thing:1.0');
const CONTENT = 'the content of a jar';
const serve = (_, response) => response.end(CONTENT);

afterEach(() => vi.unstubAllEnvs());

function repository(mirror, pins = { 'thing-1.0.jar': sha256(CONTENT) }) {
  // Without the default repository, which is not the test's to ask.
  const { remotes, ...others } = mavenSettings(mirror);
  const settings = {
    ...others,
    remotes: remotes.slice(0, 1),
    maven: undefined,
    localRepository: scratch(),
    cache: scratch(),
  };
  return {
    settings,
    get: async () => readFileSync(await new MavenRepository(settings, SILENT, pins).get(WANTED), 'utf8'),
  };
}

function place(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

test("two runs at once download once, by coordinates and with the mirror's credentials", async () => {
  const { origin, requests } = await listen(serve);
  const { get } = repository(`${origin.replace('//', '//user:p%40ss@')}/maven`);
  expect(await Promise.all([get(), get()])).toEqual([CONTENT, CONTENT]);
  expect(requests).toMatchObject([
    { url: '/maven/org/example/thing/1.0/thing-1.0.jar', headers: { authorization: `Basic ${btoa('user:p@ss')}` } },
  ]);
});

test('credentials do not follow a redirect to another origin', async () => {
  const other = await listen(serve);
  const mirror = await listen((_, response) => response.writeHead(302, { location: other.origin }).end());
  expect(await repository(mirror.origin.replace('//', '//user:pass@')).get()).toBe(CONTENT);
  expect(other.requests[0].headers.authorization).toBeUndefined();
});

test('a broken connection and a 503 are tried again', async () => {
  const faults = [
    (_, response) => response.writeHead(200, { 'content-length': 999 }).write('the', () => response.destroy()),
    (_, response) => response.writeHead(503).end(),
  ];
  const { origin } = await listen((request, response) => (faults.shift() ?? serve)(request, response));
  expect(await repository(origin).get()).toBe(CONTENT);
  expect(faults).toEqual([]);
});

test('a 404 is final', async () => {
  const { origin, requests } = await listen((_, response) => response.writeHead(404).end());
  await expect(repository(origin).get()).rejects.toThrow('Cannot download thing-1.0.jar: the repository answered 404');
  expect(requests).toHaveLength(1);
});

test('a file with another hash is refused and not kept', async () => {
  const { origin } = await listen((_, response) => response.end('something else'));
  const { get, settings } = repository(origin);
  await expect(get()).rejects.toThrow(`not ${sha256(CONTENT)}`);
  expect(filesIn(settings.cache)).toEqual({});
});

test("an artifact without a pin is held to the repository's checksum", async () => {
  const withSum = (sum) => listen((request, response) => response.end(request.url.endsWith('.sha1') ? sum : CONTENT));
  expect(await repository((await withSum(createHash('sha1').update(CONTENT).digest('hex'))).origin, {}).get()).toBe(
    CONTENT,
  );
  await expect(repository((await withSum('0'.repeat(40))).origin, {}).get()).rejects.toThrow('has the hash');
});

test('the local repository is used, unless its copy is damaged', async () => {
  const { origin, requests } = await listen(serve);
  const { get, settings } = repository(origin);
  place(join(settings.localRepository, pathOf(WANTED)), CONTENT);
  expect([await get(), requests.length]).toEqual([CONTENT, 0]);
  place(join(settings.localRepository, pathOf(WANTED)), 'the con');
  expect([await get(), requests.length]).toEqual([CONTENT, 1]);
});

test('the part and the lock of a killed download are overcome', async () => {
  const { get, settings } = repository((await listen(serve)).origin);
  const file = join(settings.cache, pathOf(WANTED));
  place(`${file}.part`, 'the con');
  mkdirSync(`${file}.lock`);
  // A lock is given up after ten seconds without a sign of life.
  utimesSync(`${file}.lock`, new Date(), new Date(Date.now() - 9_000));
  expect(await get()).toBe(CONTENT);
  expect(Object.values(filesIn(settings.cache))).toEqual([CONTENT]);
});

function setProxies(variables) {
  for (const name of ['no_proxy', 'http_proxy', 'https_proxy', 'all_proxy'])
    for (const each of [name, name.toUpperCase()]) vi.stubEnv(each, variables[each] ?? '');
}

test('a download goes through the proxy, unless it is from loopback', async () => {
  const [mirror, proxy] = [await listen(serve), await listen(serve)];
  setProxies({ HTTP_PROXY: new URL(proxy.origin).host });
  for (const origin of [mirror.origin, 'http://repository.invalid'])
    expect(await repository(origin).get()).toBe(CONTENT);
  expect(proxy.requests.map(({ url }) => url)).toEqual([`http://repository.invalid/${pathOf(WANTED)}`]);
});

test.each([
  [{ http_proxy: 'gate' }, 'http://a.test', 'http://gate:1080/'],
  [{ http_proxy: 'gate:80', HTTP_PROXY: 'other:1' }, 'http://a.test', 'http://gate/'],
  [{ http_proxy: 'gate:1' }, 'https://a.test', undefined],
  [{ ALL_PROXY: 'gate:1' }, 'https://a.test', 'http://gate:1/'],
  [{ http_proxy: 'gate:1', NO_PROXY: '10.0.0.0/8' }, 'http://10.1.2.3', undefined],
  [{ http_proxy: 'gate:1', NO_PROXY: '10.0.0.0/8' }, 'http://11.1.2.3', 'http://gate:1/'],
  [{ http_proxy: 'gate:1', NO_PROXY: 'fd00::/8' }, 'http://[fd00::5]', undefined],
  [{ http_proxy: 'gate:1', no_proxy: 'x.test, .A.test' }, 'http://b.a.test', undefined],
  [{ http_proxy: 'gate:1', no_proxy: 'a.test' }, 'http://ba.test', 'http://gate:1/'],
  [{ http_proxy: 'gate:1', no_proxy: '*' }, 'http://a.test', undefined],
])('with %j, the proxy for %s is %s', (variables, url, proxy) => {
  setProxies(variables);
  expect(proxyFor(new URL(url))?.href).toBe(proxy);
});

test('a proxy of another kind is refused, and its password is not shown', async () => {
  setProxies({ http_proxy: 'socks5://me:Canary@gate' });
  await expect(repository('http://repository.invalid').get()).rejects.toThrow(
    /^http_proxy does not name an HTTP or HTTPS proxy.$/,
  );
});

test('a snapshot is the newest build each time, not a copy in the local repository', async () => {
  const wanted = artifact('org.example:thing:1.0-SNAPSHOT:war');
  let number = 7;
  const { origin } = await listen(({ url }, response) => {
    const version = `<extension>war</extension><value>1.0-20260102.030405-${number}</value>`;
    const versions = `<snapshotVersions><snapshotVersion>${version}</snapshotVersion></snapshotVersions>`;
    const content = `build ${/-(\d+)\.war/.exec(url)?.[1]}`;
    if (url.endsWith('maven-metadata.xml')) response.end(`<metadata><versioning>${versions}</versioning></metadata>`);
    else response.end(url.endsWith('.sha1') ? createHash('sha1').update(content).digest('hex') : content);
  });
  const { settings } = repository(origin);
  place(join(settings.localRepository, pathOf(wanted)), 'an old copy');
  for (number of [7, 8]) {
    const { file, build } = await new MavenRepository(settings, SILENT).resolve(wanted);
    expect([readFileSync(file, 'utf8'), build]).toEqual([`build ${number}`, `1.0-20260102.030405-${number}`]);
  }
});

function withSettings(xml, given = '') {
  vi.stubEnv('APPNG_MAVEN_SETTINGS', join(scratch({ 'settings.xml': `<settings>${xml}</settings>` }), 'settings.xml'));
  vi.stubEnv('APPNG_MAVEN_LOCAL', '');
  const settings = mavenSettings(given);
  const pins = { 'thing-1.0.jar': sha256(CONTENT) };
  return {
    settings,
    get: () => new MavenRepository({ ...settings, maven: undefined, cache: scratch() }, SILENT, pins).get(WANTED),
  };
}
const mirrorAt = (url, password) => `
  <mirrors><mirror><id>company</id><url>${url}</url><mirrorOf>*</mirrorOf></mirror></mirrors>
  <servers><server><id>company</id><username>me</username><password>${password}</password></server></servers>`;

test("what a repository for appNG lacks comes from the company's mirror, and each gets only its own password", async () => {
  const [own, mirror] = [await listen((_, response) => response.writeHead(404).end()), await listen(serve)];
  vi.stubEnv('MIRROR_PASSWORD', 'theirs');
  const { settings, get } = withSettings(
    mirrorAt(mirror.origin, `\${env.MIRROR_PASSWORD}`),
    own.origin.replace('//', '//us:ours@'),
  );
  expect(readFileSync(await get(), 'utf8')).toBe(CONTENT);
  const sent = [own, mirror].map(({ requests }) => requests.map(({ headers }) => atob(headers.authorization.slice(6))));
  expect(sent).toEqual([['us:ours'], ['me:theirs']]);
  expect(settings.remotes.filter(({ url }) => url === undefined)).toEqual([]);
});

test('an encrypted password is named, and its mirror is not bypassed', async () => {
  const mirror = await listen(serve);
  await expect(withSettings(mirrorAt(mirror.origin, '{COQLCE6DU6GtcS5P=}')).get()).rejects.toThrow('is encrypted');
  expect(mirror.requests).toEqual([]);
});

test("the flags of Maven's settings are read in any case", () => {
  const xml = `<settings><offline>TRUE</offline>
    <proxies><proxy><active>False</active></proxy></proxies>
    <mirrors><mirror><blocked>True</blocked></mirror></mirrors>
    <profiles><profile><activation><activeByDefault>True</activeByDefault></activation>
      <repositories><repository><id>own</id></repository></repositories></profile></profiles></settings>`;
  expect(readSettingsXml([join(scratch({ 'settings.xml': xml }), 'settings.xml')], {})).toMatchObject({
    offline: true,
    hasProxy: false,
    mirrors: [{ blocked: true }],
    repositories: [{ id: 'own' }],
  });
});

test("the local repository of Maven's settings is used", async () => {
  const local = scratch({ [pathOf(WANTED)]: CONTENT });
  const { get } = withSettings(`<localRepository>${local}</localRepository><offline>true</offline>`);
  expect(await get()).toBe(join(local, pathOf(WANTED)));
});

test("-s in MAVEN_ARGS names the settings, and Maven's own are found beside the mvn on PATH", () => {
  const mirrorOf = (id) =>
    `<settings><mirrors><mirror><id>${id}</id><url>https://${id}.test</url><mirrorOf>*</mirrorOf></mirror></mirrors></settings>`;
  const folder = scratch({
    'bin/mvn': '',
    'conf/settings.xml': mirrorOf('global'),
    'own.xml': mirrorOf('own'),
    'none.xml': '<settings/>',
  });
  chmodSync(join(folder, 'bin/mvn'), 0o755);
  for (const name of ['MAVEN_HOME', 'M2_HOME', 'APPNG_MAVEN_SETTINGS']) vi.stubEnv(name, '');
  vi.stubEnv('PATH', join(folder, 'bin'));
  for (const [file, url] of [
    ['own.xml', 'https://own.test/'],
    ['none.xml', 'https://global.test/'],
  ]) {
    vi.stubEnv('MAVEN_ARGS', `-B --settings ${join(folder, file)}`);
    expect(mavenSettings('')).toMatchObject({
      remotes: [{ url }],
      maven: { args: ['-B', '--settings', join(folder, file)] },
    });
  }
});

test('a cached release starts no Maven', async () => {
  const settings = {
    remotes: [],
    unhonoured: [],
    localRepository: scratch(),
    cache: scratch({ [pathOf(WANTED)]: CONTENT }),
  };
  const notes = [];
  const maven = { command: join(scratch(), 'mvn'), args: [] };
  await new MavenRepository({ ...settings, maven }, { ...SILENT, note: (line) => notes.push(line) }, {}).get(WANTED);
  expect(notes).toEqual([]);
});
