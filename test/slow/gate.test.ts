import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { FORMATS } from '../../src/reports/formats.js';
import { withDocument } from '../../src/util/xml/document.js';
import { expectRefusal, expectSuccess, filesIn, run, scratch, suite } from '../support/cli.js';
import { afterLogin, listen, NS } from '../support/listen.js';

const env = () => ({ APPNG_SHARED_SECRET: 'canary-4711', APPNG_CONTRACT_CACHE: scratch() });
const junit = (cwd, xpath) =>
  withDocument(readFileSync(join(cwd, 'reports/junit.xml')), undefined, (document) => document.eval(xpath));

const TWO_READS = suite(`for (const name of ['one', 'two']) {
  scenario(name, { access: 'read' }, async ({ api, expect }) => { expect(await api.sites.get(name)).toHaveStatus(404); });
}`);

const failing = (broken) =>
  listen(
    afterLogin((request, response) => response.writeHead(broken.has(request.url.split('/').pop()) ? 500 : 404).end()),
  );

test('a failure reads like a compiler error', async () => {
  const { origin } = await failing(new Set(['two']));
  const { code, stdout, cwd } = await run(['verify', origin, '--suites', '.'], { env: env(), cwd: TWO_READS });
  expect(stdout.replaceAll(origin, 'ORIGIN').split('\n').slice(0, 10)).toEqual([
    expect.stringMatching(
      /^✗ GET \/site\/\{site\}: answered 500 instead of 404 {2}no-server-error {2}F-[0-9a-f]{8} {2}new$/,
    ),
    '  own.ts:3  two',
    '',
    '  expected  404',
    '  received  500',
    '',
    expect.stringMatching(/^ {2}jar=.* -X POST .*; curl -i -b "\$jar" -X GET ORIGIN\/appNGizer\/site\/two; rm/),
    '  again: appng-contract verify ORIGIN/appNGizer/ --suites . --grep own/two',
    '',
    'Scenarios  1 passed, 1 failed; 2 requests',
  ]);
  expect(junit(cwd, 'concat(/testsuites/@tests, /testsuites/@failures, //testcase[failure]/@name)')).toBe('21two');
  expect(code).toBe(1);
});

test('a baseline accepts its findings and no others, and tells when one is gone', async () => {
  const broken = new Set(['one']);
  const { origin } = await failing(broken);
  const baseline = join(scratch(), 'baseline.json');
  const verify = (...more) =>
    run(['verify', origin, '--suites', TWO_READS, '--baseline', baseline, ...more], { env: env() });
  expectSuccess(await verify('--update-baseline'));
  const accepted = await verify();
  expect(accepted).toMatchObject({ code: 0, report: { findings: [{ known: true, knownAs: 'baseline' }] } });
  expectSuccess(await verify('--strict'));

  broken.add('two');
  expect(await verify()).toMatchObject({ code: 1, report: { findings: [{ known: true }, { known: false }] } });

  broken.clear();
  expect((await verify('--grep', 'two')).report.fixed).toEqual([]);
  expect(await verify()).toMatchObject({ code: 0, report: { fixed: [{ id: accepted.report.findings[0].id }] } });
  await verify('--update-baseline');
  expect(JSON.parse(readFileSync(baseline, 'utf8'))).toEqual({ formatVersion: 3, findings: [], defects: [] });
});

test('--bail stops at the first failure, and record then saves nothing', async () => {
  const { origin } = await failing(new Set(['one', 'two']));
  const { report, cwd } = await run(['record', origin, '--suites', TWO_READS, '--bail'], { env: env() });
  expect(report.scenarios.map(({ outcome }) => outcome)).toEqual(['failed', 'skipped']);
  expect(Object.keys(filesIn(cwd)).sort()).toEqual(
    [...Object.values(FORMATS).map(({ file }) => `reports/${file}`), 'reports/report.css'].sort(),
  );
});

test('only an expected status counts for coverage, and too little fails the gate', async () => {
  const { origin } = await failing(new Set());
  const suites = suite(
    `scenario('a', async ({ api, expect }) => { await api.groups.get('a'); expect(await api.sites.get('a')).toHaveStatus(404); });`,
  );
  const { code, report, cwd } = await run(['verify', origin, '--write', '--suites', suites, '--min-coverage', '50'], {
    env: env(),
  });
  expect(report.coverage.byOperation.filter(({ hit }) => hit.length > 0)).toMatchObject([
    { operation: 'GET /site/{site}', hit: [404] },
  ]);
  expect(junit(cwd, 'string(//failure/@message)')).toMatch(/coverage of 0.\d % is below 50 %/);
  expect(code).toBe(1);
});

test.each([
  ['await api.sites.get("a");', 'must make a call and expect something'],
  ['expect(api.sites.get("a")).toHaveStatus(404);', 'await the call'],
  [
    'expect(await api.groups.delete("Editors")).toHaveStatus(404);',
    "access 'write' does not allow DELETE /group/Editors",
  ],
])('the scenario `%s` fails', async (body, reason) => {
  const { origin, requests } = await failing(new Set());
  const suites = suite(`scenario('a', async ({ api, expect }) => { ${body} });`);
  const { code, report } = await run(['verify', origin, '--disposable', '--suites', suites], { env: env() });
  expect(report.findings).toMatchObject([{ check: 'scenario-error', received: expect.stringContaining(reason) }]);
  expect(requests.filter(({ method }) => method === 'DELETE')).toEqual([]);
  expect(code).toBe(1);
});

test('fixtures are removed last first after a failure, and what stays is listed', async () => {
  const { origin, requests } = await listen(
    afterLogin(({ method, url }, response) =>
      response.writeHead(method === 'POST' ? 201 : url.includes('/site/') ? 500 : 204).end(),
    ),
  );
  const suites = suite(
    `scenario('a', async ({ given }) => { await given.group(); await given.site(); await given.subject(); throw new Error('broken'); });`,
  );
  const options = { env: env() };
  const { code, stdout } = await run(['verify', origin, '--write', '--suites', suites], options);
  expect(requests.filter(({ method }) => method === 'DELETE').map(({ url }) => url.split('/')[2])).toEqual([
    'subject',
    'site',
    'group',
  ]);
  expect(stdout).toMatch(/Left over {2}\/site\/contract-\w+-site\n/);
  expect(code).toBe(1);
  expect(await run(['clean', origin], options)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/-site stays: DELETE answered 500/),
  });
});

test('a scenario starts only when the removals of the one before are answered', async () => {
  const events = [];
  const { origin } = await listen(
    afterLogin(({ method }, response) => {
      if (method === 'GET') return response.writeHead(404).end();
      events.push(method);
      if (method === 'POST') response.writeHead(201).end();
      else setTimeout(() => events.push('answered') && response.writeHead(500).end(), 200);
    }),
  );
  const suites = suite(`for (const name of ['a', 'b']) scenario(name, async ({ given }) => { await given.site(); });`);
  const { report } = await run(['verify', origin, '--write', '--suites', suites], { env: env() });
  expect(events).toEqual(['POST', 'DELETE', 'answered', 'POST', 'DELETE', 'answered']);
  expect(report.leftovers).toHaveLength(2);
});

test('no secret and no control character reaches any output, and the replay needs neither', async () => {
  const leak = `<subject ${NS} name="a"><realName>canary-4711 canary-session-1234 \u009b31m</realName><digest>canary-0815</digest></subject>`;
  const headers = { 'content-type': 'application/xml', 'content-encoding': 'gzip', 'x-debug': 'canary-4711' };
  const { origin } = await listen(
    afterLogin(({ method }, response) =>
      method === 'POST' ? response.writeHead(201, headers).end(gzipSync(leak)) : response.writeHead(204).end(),
    ),
  );
  const suites = suite(`scenario('a', async ({ api, given, expect }) => {
    expect(await api.subjects.create(given.draft.subject({ digest: 'canary-0815' }))).toMatch({ realName: 'canary-0815 \\x1b[2J' });
  });`);
  const live = await run(['record', origin, '--write', '--suites', suites, '--out', 'out'], { env: env() });
  const files = filesIn(live.cwd);
  expect(files['out/own/a.yaml']).toContain('<digest>{{password-1}}</digest>');
  expect([live.stdout, live.stderr, ...Object.values(files)].join()).not.toContain('canary');
  expect(
    live.stdout + files['reports/junit.xml'] + files['reports/report.html'] + files['reports/summary.md'],
  ).not.toMatch(/(?!\n)\p{Cc}/u);
  expect(live.report.findings.map(({ check }) => check)).toContain('no-secret-leak');

  const replayed = await run(['verify', join(live.cwd, 'out'), '--suites', suites]);
  expect(replayed.report.findings.map(({ id }) => id)).toEqual(live.report.findings.map(({ id }) => id));
});

test('a part is not recorded into the recording of another server, and no scenario runs for it', async () => {
  const older = await listen(afterLogin((_, response) => response.writeHead(404).end(), '1.21.0'));
  const newer = await failing(new Set());
  const out = join(scratch(), 'out');
  const record = ({ origin }, ...flags) =>
    run(['record', origin, '--suites', TWO_READS, '--out', out, ...flags], { env: env() });
  expectSuccess(await record(older));
  const files = filesIn(out);
  expectRefusal(await record(newer, '--grep', 'two'), 2, /of appNG 1.21.0, which one of 1.22.1 does not replace/);
  expect(newer.requests.filter(({ url }) => url.includes('/site/'))).toEqual([]);
  expect(filesIn(out)).toEqual(files);
});

test('a replay reports a changed scenario, a new one and an unused cassette', async () => {
  const { origin, requests } = await failing(new Set());
  const { cwd } = await run(['record', origin, '--suites', TWO_READS, '--out', 'out'], { env: env() });
  const sent = requests.length;
  const suites = suite(
    `for (const name of ['one', 'three']) scenario(name, async ({ api, expect }) => { expect(await api.sites.get('changed')).toHaveStatus(404); });`,
  );
  const { code, report } = await run([
    'verify',
    join(cwd, 'out'),
    '--suites',
    suites,
    '--baseline',
    'b.json',
    '--update-baseline',
  ]);
  expect(report).toMatchObject({
    reasons: ['2 scenarios not checked'],
    scenarios: [
      { misfit: expect.stringContaining('recorded  GET /site/one\nasked     GET /site/changed'), requests: 1 },
      { outcome: 'not-recorded' },
      { id: 'own/two', requests: 1 },
    ],
    findings: [],
    unusedCassettes: ['own/two'],
  });
  expect([code, requests.length]).toEqual([1, sent]);
});
