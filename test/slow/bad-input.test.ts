import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { freePorts } from '../../src/server/machine.js';
import { expectRefusal, expectSuccess, filesIn, run, scratch, shipped, suite } from '../support/cli.js';
import { describeWith } from '../support/engines.js';
import { afterLogin, listen, NS } from '../support/listen.js';

const NO_JAVA = { env: { PATH: '', JAVA_HOME: '', APPNG_JAVA_FOLDERS: '' } };
const WITH_SECRET = { env: { APPNG_SHARED_SECRET: 'canary-4711' } };

function copyOfRecording() {
  const folder = join(scratch(), 'copy');
  cpSync(shipped('1.22.1'), folder, { recursive: true });
  return folder;
}

test.each([
  [['verify', '1.99.0'], /no recording of appNG 1.99.0.\nRecordings ship for 1.14.1, /],
  [['verify', 'nonsense'], /no folder and no other kind of target/],
  [['verify', '.'], /is no recording: it has no recording.yaml/],
  [['verify', '1.22.1', '--grep', 'no such ('], /No scenario matches/],
  [['verify', '1.22.1', '--min-coverage', 'much'], /Give a number from 0 to 100/],
  [['verify', '1.22.1', '--update-baseline'], /Add --baseline FILE/],
  [['verify', '1.22.1', '--baseline', 'missing.json'], /Cannot read the baseline/],
  [['verify', '1.22.1', '--server-coverage'], /does not apply to 1.22.1/],
  [['verify', '1.22.1', '--frobnicate'], /unknown option/],
  [['verify', 'jvm:1.22.1', '--database', 'oracle'], /takes hsql, postgres, mariadb or a JDBC URL/],
  [['verify', 'http://127.0.0.1:9'], /Set APPNG_SHARED_SECRET/],
  [['verify', '1.22.1', '--shard', '3/2'], /Give I\/N/],
  [['diff', '1.22.1'], /missing required argument/],
  [['diff', '1.21.0', '1.22.1', '--fail-on', 'all'], /Allowed choices are breaking, warning, info, never/],
  [['diff', '1.14.1', '1.26.5', '--grep', 'site-bulk'], /No scenario ran against 1.14.1/],
  [['report', 'missing.json'], /Cannot read the report/],
  [['har', 'jvm:1.22.1'], /is no recording/],
  [['record', '1.22.1'], /is a recording already/],
  [['up', '1.22.1'], /cannot be started/],
  [['validate', 'a.xml'], /needs --release or --schema/],
  [['validate', 'a.xml', '--release', '1.22.1'], /Cannot read the file a.xml/],
])('%j is bad usage', async (args, message) => {
  expectRefusal(await run(args, { env: { APPNG_SHARED_SECRET: '' } }), 2, message);
});

test('without Java, jvm: is refused and the default target is a recording', async () => {
  expectRefusal(await run(['verify', 'jvm:1.22.1'], NO_JAVA), 3, /No Java was found.\nInstall Java 17/);
  const fallback = await run(['verify', '--grep', 'login/'], NO_JAVA);
  expectSuccess(fallback);
  expect(fallback.stderr).toContain('Verifying the recording of 1.22.1');
});

describeWith(['Java'], 'a WAR', () => {
  test('of an unknown release lists the known ones', async () => {
    expectRefusal(
      await run(['verify', 'jvm:1.99.0'], { env: { APPNG_MAVEN_REPO: '' } }),
      2,
      /not a published release. These are: 1.14.1, .*1.22.1/,
    );
  });

  test.each([
    ['text', /is not an appNG WAR/],
    [
      zipSync({ 'WEB-INF/web.xml': Buffer.from('<web-app/>') }),
      /is not an appNG WAR: it holds no WEB-INF\/lib\/appng-core jar/,
    ],
  ])('%#: that is none is refused', async (content, message) => {
    expectRefusal(await run(['verify', 'jvm:a.war'], { cwd: scratch({ 'a.war': content }) }), 2, message);
  });
});

describe('a URL', () => {
  test('that refuses the connection', async () => {
    const [port] = await freePorts(1);
    expectRefusal(
      await run(['verify', `http://127.0.0.1:${port}`], WITH_SECRET),
      3,
      /ECONNREFUSED.*\nCheck that appNG is running/,
    );
  });

  test('that is no appNGizer is not told the secret', async () => {
    const { origin, requests } = await listen((_, response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end('<html>'),
    );
    expectRefusal(await run(['verify', origin], WITH_SECRET), 3, /is no appNGizer: it answered 200 with text\/html/);
    expect(requests.map(({ method }) => method)).toEqual(['GET']);
  });

  test('that dies during record leaves the old recording whole', async () => {
    const { origin } = await listen(afterLogin((_, response) => response.destroy()));
    const folder = scratch();
    const refusing = await listen(afterLogin((_, response) => response.writeHead(404).end()));
    const call = [
      '--suites',
      suite(
        "scenario('a', { access: 'read' }, async ({ api, expect }) => { expect(await api.sites.get('a')).toHaveStatus(404); });",
      ),
      '--out',
      folder,
    ];
    await run(['record', refusing.origin, ...call], WITH_SECRET);
    const before = filesIn(folder);
    const result = await run(['record', origin, ...call], WITH_SECRET);
    expectRefusal(result, 3, /No answer to GET/);
    expect(result.report).toBeUndefined();
    expect([Object.keys(before).length, filesIn(folder)]).toEqual([3, before]);
  });
});

test.each([
  ['missing', (file) => rmSync(file), /a-wrong-secret-opens-no-session.yaml is missing.\nRestore it/],
  [
    'cut',
    (file) => writeFileSync(file, readFileSync(file).subarray(0, 300)),
    /a-wrong-secret-opens-no-session.yaml is cut short.\nRestore it/,
  ],
  [
    'too new',
    (file) => writeFileSync(file, 'formatVersion: 999\n'),
    /has format version 999.*\nUpgrade appng-contract/,
  ],
])('a cassette that is %s', async (_, damage, message) => {
  const folder = copyOfRecording();
  damage(join(folder, 'login/a-wrong-secret-opens-no-session.yaml'));
  expectRefusal(await run(['verify', folder, '--grep', 'login/']), 2, message);
});

test.each([
  ['throw new Error("broken");', /cannot be loaded: broken/],
  ['', /declares no scenario/],
  ['scenario("a", async () => {}); scenario("A", async () => {});', /has the same id/],
  ['scenario("a", { access: "all" }, async () => {});', /access: Invalid option/],
  ['scenario("a", { acess: "read" }, async () => {});', /has the option acess/],
  ['scenario("a", { needs: "throw-away" }, async () => {});', /needs: .*expected array/],
  ['scenario("new", async () => {});', /against 1.22.1: the recording has no cassette.*\nGive the --suites/],
])('the suite `%s` is refused', async (source, message) => {
  expectRefusal(await run(['verify', '1.22.1', '--suites', suite(source)]), 2, message);
});

test.each([
  ['expect(await api.send("GET", "/")).notToList({ name: "a" })', /takes a name/],
  ['expect({}, "it").toMatch(Promise.resolve({ name: "a" }))', /await the call/],
])('`%s` could never fail, so it is an error', async (line, message) => {
  const source = `scenario("every link of home can be followed", async ({ api, expect }) => { ${line}; });`;
  const { code, stdout } = await run(['verify', '1.22.1', '--suites', suite(source, 'home')]);
  expect([code, stdout]).toEqual([1, expect.stringMatching(message)]);
});

test('Ctrl-C ends a replay before its last scenario', async () => {
  const source = `
    scenario("a trailing slash is tolerated", async () => { process.kill(process.pid, "SIGINT"); });
    scenario("either XML media type can be asked for", async () => {});
    scenario("every link of home can be followed", async () => { console.log("went on"); });`;
  expect(await run(['verify', '1.22.1', '--suites', suite(source, 'home')])).toMatchObject({ code: 130, stdout: '' });
});

test('validate names the file, line and path, and reads any encoding', async () => {
  const valid = `<group ${NS} name="Grüße"/>`;
  const cwd = scratch({
    'utf16.xml': Buffer.from(`\ufeff${valid}`, 'utf16le'),
    'latin1.xml': Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>\r\n${valid}`, 'latin1'),
    'invalid.xml': `<group ${NS} name="a">\n<colour/></group>`,
    'cut.xml': valid.slice(0, -1),
  });
  expectSuccess(await run(['validate', 'utf16.xml', 'latin1.xml', '--release', '1.22.1'], { cwd }));
  const { code, stdout } = await run(['validate', 'invalid.xml', 'cut.xml', '--release', '1.22.1'], { cwd });
  expect(stdout).toMatch(/^✗ invalid.xml:2: \/group\/colour: .*not expected.*\n✗ cut.xml:1: not well-formed/);
  expect(code).toBe(1);
});
