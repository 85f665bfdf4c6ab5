import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { secretLeakCheck } from '../src/contract/checks/no-secret-leak.js';
import { KNOWN_DEFECTS } from '../src/contract/defects/all.js';
import { diff, verify } from '../src/index.js';
import { worded } from '../src/reports/words/worded.js';
import { usualJobs } from '../src/runs/choice/jobs.js';
import { verify as verifyOn } from '../src/runs/run-suites.js';
import { FIXTURES } from '../src/scenarios/drafts.js';
import { matchingText } from '../src/scenarios/grep.js';
import { loadScenarios } from '../src/scenarios/load.js';
import { openRecording, replayStage } from '../src/targets/of-recording.js';
import { SILENT } from '../src/util/progress.js';
import { filesIn, findingIds, ofVersion1, readJson, run, scratch, shipped } from './support/cli.js';
import { afterLogin, listen, NS } from './support/listen.js';
import { request, response, steps } from './support/steps.js';

describe('after a change of the fixtures', () => {
  const before = structuredClone(FIXTURES);
  beforeAll(() => {
    FIXTURES.site.description = 'Another site';
    FIXTURES.group.description = 'Another group';
  });
  afterAll(() => Object.assign(FIXTURES, before));

  test.each(['1.24.6', ofVersion1('recording-1.24.6')])('%#: a diff still has the failing site update', async (old) => {
    const { passed, changes } = await diff(old, '1.25.0', { grep: '^site/' });
    expect([passed, changes[0].id]).toEqual([false, 'C-d01ca54c']);
  });

  test('an older recording has its findings, and one line says that the scenarios do not fit', async () => {
    const result = await verify(ofVersion1('recording-1.25.0'));
    expect(findingIds(result)).toEqual(findingIds(readJson(ofVersion1('reports/verify.json'))));
    expect(result.account.notes).toEqual([expect.stringMatching(/do not fit 7 cassettes.*Record again/)]);
  });
});

describe('a build that differs from its release', () => {
  async function newFindingsIf(grep, edit) {
    const target = openRecording('1.22.1', shipped('1.22.1'));
    const edited = ({ request, response }) => ({
      request,
      response: { ...response, body: Buffer.from(edit(response.body.toString(), request)) },
    });
    const stage = (scenario) => replayStage(target.stage(scenario).recorded.map(edited), 'hsql');
    const scenarios = matchingText(await loadScenarios(), grep);
    const { findings } = worded(await verifyOn({ ...target, stage }, scenarios, { progress: SILENT }));
    return findings.filter(({ known }) => !known).map(({ message }) => message);
  }
  const CRASHING = '^(status/404|site/|group/|permission/|platform-property/)';

  test('in the names of its classes and methods, and in its lines, has no new finding', async () => {
    const renamed = (text) =>
      text
        .replaceAll('CoreService', 'PlatformService')
        .replaceAll('initGroup', 'loadGroup')
        .replace(/\.java:\d+/g, '.java:1');
    expect(await newFindingsIf(CRASHING, renamed)).toEqual([]);
  });

  test('in the exception of a known failure has one', async () => {
    const other = (text) => text.replaceAll('NullPointerException', 'IllegalStateException');
    expect(await newFindingsIf('^group/', other)).toContainEqual(expect.stringContaining('IllegalStateException'));
  });

  test('in what reaches a running application has one that names the fact', async () => {
    const lost = (text) => text.replace('changed value: blue', 'changed value: red');
    expect(await newFindingsIf('a-reload-serves', lost)).toEqual([
      "changed value in the application's report is not as expected",
    ]);
  });

  test('in an empty environment has none', async () => {
    const emptied = (text, { path }) =>
      path === '/platform/environment' ? text.replace(/<property .*<\/property>/s, '') : text;
    expect(await newFindingsIf('^(platform|inventory)/', emptied)).toEqual([]);
  });
});

test('a pass names the grave defects with their advice in every report, and a flag makes them fail', async () => {
  const args = ['verify', '1.26.5', '--grep', 'a-write-without-credentials'];
  const { code, stdout, cwd } = await run(args);
  const { 'report.json': json, 'report.css': _, ...others } = filesIn(join(cwd, 'reports'));
  for (const text of [stdout, json, ...Object.values(others)])
    expect(text).toMatch(/forbidden-write-takes-effect.*Keep it off untrusted networks/s);
  expect([code, (await run([...args, '--fail-on-known', 'grave'])).code]).toEqual([0, 1]);
  expect(KNOWN_DEFECTS.filter(({ severity, advice }) => severity === 'grave' && !advice)).toEqual([]);
});

test('a filter and a shard account for what they leave out', async () => {
  const { report } = await run(['verify', '1.26.5', '--grep', '^group/', '--shard', '1/2']);
  const { planned, checked, unchecked } = report.account;
  expect(unchecked.map(({ reason }) => reason)).toEqual(
    expect.arrayContaining(['left out by --grep', 'in other shards']),
  );
  expect(unchecked.reduce((sum, { amount }) => sum + amount, checked)).toBe(planned);
  expect(planned).toBeGreaterThan(250);
});

test('an accept file that ignores every value does not pass, unless that is allowed', async () => {
  const accept = join(scratch({ 'a.json': '{"formatVersion": 1, "ignore": [{"xpath": "/*/*"}]}' }), 'a.json');
  const options = { grep: '^group/', accept };
  expect((await diff('1.24.6', '1.25.0', options)).reasons).toEqual([
    expect.stringMatching(/^\d+ exchanges not checked$/),
  ]);
  expect((await diff('1.24.6', '1.25.0', { ...options, allowUnchecked: true })).passed).toBe(true);
});

test('a password that the request also gave as the user is no leak, and any other is', () => {
  const database = (user) => `<database ${NS}><user>${user}</user><password>{{password-1}}</password></database>`;
  const shown = response(200, `<database ${NS}><user>{{password-1}}</user></database>`);
  const leaksAfter = (user) =>
    steps([request('PUT /site/a/database/1', database(user)), shown])
      .flatMap(secretLeakCheck())
      .map(({ place, received }) => `${place.path} ${received}`);
  expect([leaksAfter('{{password-1}}'), leaksAfter('someone')]).toEqual([[], ['/database/user password']]);
});

test('the curl line of a change logs in as its exchange did', async () => {
  const { changes } = await diff('1.22.1', '1.26.5', { grep: 'needs a User-Agent' });
  const { curl } = changes.find(({ id }) => id === 'C-584d0aae');
  expect(curl).toMatch(/-X POST.* -H user-agent: .*-b "\$jar" -X GET .*-H user-agent: /);
  expect(curl).not.toContain('Bearer');
});

test('--since runs what failed and what has changed, and says that it was partial', async () => {
  const broken = new Set(['two']);
  const { origin } = await listen(
    afterLogin(({ url }, answer) => answer.writeHead(broken.has(url.split('/').pop()) ? 500 : 404).end()),
  );
  const reading = (...names) => `import { scenario } from 'appng-contract';
    for (const name of ${JSON.stringify(names)}) scenario(name, { access: 'read' }, async ({ api, expect }) => { expect(await api.sites.get(name)).toHaveStatus(404); });`;
  const cwd = scratch({ 'suites/a.ts': reading('one', 'two'), 'suites/b.ts': reading('three') });
  const verifying = (...more) =>
    run(['verify', origin, '--suites', 'suites', ...more], { cwd, env: { APPNG_SHARED_SECRET: 'canary-4711' } });
  expect((await verifying()).code).toBe(1);

  broken.clear();
  writeFileSync(join(cwd, 'suites/b.ts'), reading('three', 'four'));
  const { report, stdout } = await verifying('--since', 'reports/report.json');
  expect(report.scenarios.map(({ id }) => id)).toEqual(['a/two', 'b/three', 'b/four']);
  expect(stdout).toContain('passed a partial run, with 3 of 4 scenarios checked');
});

test.each([
  [300, 2, 8, 2],
  [300, 16, 64, 3],
  [300, 8, 3, 1],
  [20, 8, 64, 1],
])('%i scenarios on %i cores with %i GB run on %i servers', (scenarios, cores, gigabytes, servers) => {
  expect(usualJobs(scenarios, { cores, bytes: gigabytes * 2 ** 30 })).toBe(servers);
});

test.each([
  [[1, 1, 1], 1],
  [[45, 3, 3], 1],
  [[10, 9, 7], 2],
  [[10, 10, 10, 10, 10, 10], 4],
])('a few scenarios that took %j seconds on the base run on %i servers', (seconds, servers) => {
  expect(usualJobs(seconds.length, { cores: 8, bytes: 2 ** 36 }, seconds)).toBe(servers);
});
