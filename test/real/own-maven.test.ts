import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../src/util/package-info.js';
import { scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { listen } from '../support/listen.js';

const run = promisify(execFile);
const COPY = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy';
const RELEASE = 'org.example:thing:1.0:war';
const SNAPSHOT = 'org.example:thing:1.0-SNAPSHOT:war';
const sha1 = (text) => createHash('sha1').update(text).digest('hex');
const built = (path) => JSON.stringify(pathToFileURL(join(PACKAGE_ROOT, 'dist/src', path)).href);
const HARNESS = `
  const [{ mavenFor }, { artifact }] = await Promise.all([import(${built('server/maven/repository.js')}), import(${built('server/maven/artifact.js')})]);
  console.log(await mavenFor({ progress: { note: console.error, status() {} } }).get(artifact(process.argv[1])));`;

const metadata = (updated, more) =>
  `<metadata><groupId>org.example</groupId><artifactId>thing</artifactId><version>1.0-SNAPSHOT</version><versioning>${more}<lastUpdated>${updated}</lastUpdated></versioning></metadata>`;
const DEPLOYED = metadata(
  '20260102030405',
  '<snapshot><timestamp>20260102.030405</timestamp><buildNumber>7</buildNumber></snapshot>',
);

const POM =
  '<project><modelVersion>4.0.0</modelVersion><groupId>org.example</groupId><artifactId>thing</artifactId><version>1.0</version></project>';

/** A repository whose every archive holds `content`. */
async function serving(content) {
  const { origin } = await listen(({ url }, response) => {
    const file = url.replace(/\.sha1$/, '');
    const body = content && { war: content, pom: POM, xml: DEPLOYED }[file.split('.').at(-1)];
    response.writeHead(body ? 200 : 404).end(body && (file === url ? body : sha1(body)));
  });
  return origin;
}

const repository = (id, url, more = '') => `<repository><id>${id}</id><url>${url}</url>${more}</repository>`;
const profile = (activation, ...repositories) =>
  `<profiles><profile><id>own</id><activation>${activation}</activation><repositories>${repositories.join('')}</repositories></profile></profiles>`;
const active = (...repositories) => profile('<activeByDefault>true</activeByDefault>', ...repositories);
const mirror = (id, of, url, more = '') =>
  `<mirror><id>${id}</id><mirrorOf>${of}</mirrorOf><url>${url}</url>${more}</mirror>`;

describeWith(['Java', 'Maven'], 'real Maven, the harness with it and the harness without it', () => {
  let plugins;
  beforeAll(async () => {
    // The plugin is all that comes from outside the test. Without a record of their origin, Maven takes its files for installed.
    const [folder, warm] = [scratch(), join(process.env.HOME, '.m2/repository')];
    plugins = scratch();
    const source = `<settings><localRepository>${plugins}</localRepository><mirrors>${mirror('warm', '*', pathToFileURL(warm))}</mirrors></settings>`;
    const args = [
      '-B',
      '-q',
      COPY,
      '-Dartifact=org.apache.maven.plugins:maven-dependency-plugin:3.6.1',
      `-DoutputDirectory=${folder}`,
    ];
    await run('mvn', args, { cwd: folder });
    await run('mvn', ['-s', join(scratch({ 's.xml': source }), 's.xml'), ...args], { cwd: folder });
  });

  /** What each of the three gets. `{local}` stands for a local repository of its own. */
  async function picked(
    coordinates,
    { settings, files = {}, env = {}, installed = {} },
    ways = ['maven', 'with', 'without'],
  ) {
    const noMaven = scratch();
    symlinkSync(process.execPath, join(noMaven, 'node'));
    // The default repository is not the test's to ask.
    const central = mirror('nothing', 'central', await serving(undefined));
    const results = [];
    for (const way of ways) {
      const local = scratch(installed);
      cpSync(plugins, local, { recursive: true, filter: (file) => !file.endsWith('_remote.repositories') });
      const xml = settings.includes('<mirrors>')
        ? settings.replace('</mirrors>', `${central}</mirrors>`)
        : `${settings}<mirrors>${central}</mirrors>`;
      const config = `-s\n.mvn/own.xml\n-Dmaven.repo.local=${local}\n${files.options ?? ''}`;
      const cwd = scratch({ '.mvn/own.xml': `<settings>${xml}</settings>`, '.mvn/maven.config': config });
      const own = {
        APPNG_CONTRACT_CACHE: scratch(),
        APPNG_MAVEN_REPO: '',
        APPNG_MAVEN_LOCAL: '',
        APPNG_MAVEN_SETTINGS: '',
        ...env,
      };
      const options = { cwd, env: { ...process.env, ...own, ...(way === 'without' && { PATH: noMaven }) } };
      if (way === 'maven') {
        await run('mvn', ['-B', '-q', '-U', COPY, `-Dartifact=${coordinates}`, '-DoutputDirectory=out'], options);
        const out = readdirSync(cwd, { recursive: true }).find((name) => name.endsWith('.war'));
        results.push(readFileSync(join(cwd, out), 'utf8'));
        continue;
      }
      const { stdout, stderr } = await run(
        process.execPath,
        ['--input-type=module', '-e', HARNESS, coordinates],
        options,
      );
      expect(/Asking Maven/.test(stderr) && !/cannot be used/.test(stderr), stderr).toBe(way === 'with');
      results.push(readFileSync(stdout.trim(), 'utf8'));
    }
    return results;
  }

  test('go on past repositories that are down, refuse, lack it, are blocked or have no URL', async () => {
    const refusing = await listen((_, response) => response.writeHead(403).end());
    const settings = `${active(
      repository('down', 'http://127.0.0.1:9'),
      repository('refusing', refusing.origin),
      repository('folder', pathToFileURL(scratch())),
      repository('blocked', await serving('blocked')),
      repository('unset', `\${env.NO_SUCH_VARIABLE}`),
      repository('snapshots', await serving('not for releases'), '<releases><enabled>false</enabled></releases>'),
      repository('good', await serving('right')),
    )}<mirrors>${mirror('blocker', 'blocked', 'http://127.0.0.1:9', '<blocked>true</blocked>')}</mirrors>`;
    expect(await picked(RELEASE, { settings })).toEqual(['right', 'right', 'right']);
  });

  test('take a mirror in place of its repository', async () => {
    const settings = `${active(repository('own', await serving('bypassed')))}<mirrors>${mirror('m', 'own', await serving('right'))}</mirrors>`;
    expect(await picked(RELEASE, { settings })).toEqual(['right', 'right', 'right']);
  });

  test('find a snapshot behind a mirror of everything', async () => {
    const settings = `<mirrors>${mirror('all', '*', await serving('right'))}</mirrors>`;
    expect(await picked(SNAPSHOT, { settings }, ['with'])).toEqual(['right']);
  });

  test('activate a profile by a property', async () => {
    const settings = profile('<property><name>company</name></property>', repository('own', await serving('right')));
    expect(await picked(RELEASE, { settings, files: { options: '-Dcompany=true' } }, ['maven', 'with'])).toEqual([
      'right',
      'right',
    ]);
  });

  test.each([
    ['20260601000000', 'installed'],
    ['20250601000000', 'deployed'],
  ])('take the later of a snapshot installed at %s and a deployed one', async (updated, winner) => {
    const installed = {
      'org/example/thing/1.0-SNAPSHOT/thing-1.0-SNAPSHOT.war': 'installed',
      'org/example/thing/1.0-SNAPSHOT/maven-metadata-local.xml': metadata(
        updated,
        '<snapshot><localCopy>true</localCopy></snapshot>',
      ),
    };
    const settings = active(repository('own', await serving('deployed')));
    expect(await picked(SNAPSHOT, { settings, installed })).toEqual([winner, winner, winner]);
  });
});
