import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { diff, verify } from '../src/index.js';
import { readCassette } from '../src/recordings/cassette.js';
import { formatCassette } from '../src/recordings/writer.js';
import { verify as verifyOn } from '../src/runs/run-suites.js';
import { loadScenarios } from '../src/scenarios/load.js';
import { openRecording } from '../src/targets/of-recording.js';
import { SILENT } from '../src/util/progress.js';
import { ofVersion1, ofVersion2, run, scratch, shipped } from './support/cli.js';
import { request, response } from './support/steps.js';

function copyOf(folder) {
  const copy = scratch();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

/** A copy of a recording in which one cassette shows a fault that appNG does not have. */
function damaging(folder, cassette, edit) {
  const file = join(copyOf(folder), cassette);
  writeFileSync(file, formatCassette('edited', edit(readCassette(file))));
  return file.slice(0, -cassette.length);
}

describe("two recordings of a client's traffic", () => {
  const trafficOf = (...pairs) =>
    damaging(ofVersion1('traffic'), 'traffic/client.yaml', () =>
      pairs.map(([line, answer]) => ({ request: request(line), response: answer })),
    );
  const said = ({ changes }) => changes.map(({ severity, operation, kind }) => `${severity} ${operation} ${kind}`);

  test.each([0, 1])('differ in an answer though two reads are swapped (%i)', async (failing) => {
    const lines = ['GET /site/shop', 'GET /group/Editors'];
    const old = trafficOf(...lines.map((line) => [line, response(200)]));
    const now = trafficOf(...lines.map((line, place) => [line, response(place === failing ? 404 : 200)]).reverse());
    expect(said(await diff(old, now))).toEqual([expect.stringMatching(/^breaking GET \S+ status$/)]);
  });

  test('are not compared in a read that has moved past a write to its resource', async () => {
    const removal = ['DELETE /group/a', response(204)];
    const result = await diff(
      trafficOf(['GET /group/a', response(200)], removal),
      trafficOf(removal, ['GET /group/a', response(404)]),
    );
    expect([said(result), result.reasons]).toEqual([[], ['1 exchange not checked']]);
  });

  test('differ in an answer that is no XML', async () => {
    const [old, now] = ['refused', 'accepted'].map((text) =>
      trafficOf(['GET /platform', response(200, text, { 'content-type': 'text/plain' })]),
    );
    expect((await diff(old, now)).changes).toMatchObject([
      { severity: 'breaking', message: 'answers 200 with the text "accepted" instead of "refused"' },
    ]);
  });
});

test('a fuzz recording fails on a fault that no run confirms', async () => {
  const leak = response(503, 'the secret is {{secret}}', { 'content-type': 'text/plain' });
  const folder = damaging(ofVersion1('fuzzed'), 'fuzz/1.yaml', (all) =>
    all.with(-1, { ...all.at(-1), response: leak }),
  );
  const { code, report } = await run(['fuzz', folder]);
  expect([code, report.findings.filter(({ known }) => !known).map(({ kind }) => kind)]).toEqual([
    1,
    ['server-error', 'secret-shown'],
  ]);
});

test('a shipped scenario that does not fit its shipped cassette fails', async () => {
  const scenarios = await loadScenarios();
  const [own, other] = ['home/', 'group/'].map((suite) => scenarios.find(({ id }) => id.startsWith(suite)));
  const { reasons } = await verifyOn(openRecording('1.26.5', shipped('1.26.5')), [{ ...own, run: other.run }], {
    progress: SILENT,
  });
  expect(reasons).toEqual(['1 scenario not checked']);
});

test('--since with the report of another release leaves out nothing, and says so', async () => {
  const since = join(
    scratch({ 'report.json': JSON.stringify(await verify('1.25.0', { grep: 'home/' })) }),
    'report.json',
  );
  const { account, passedBefore } = await verify('1.26.5', { grep: 'home/', since });
  expect([passedBefore, account.notes]).toEqual([undefined, [expect.stringContaining('of appNG 1.25.0, not 1.26.5')]]);
});

test.each([
  ['verify', ({ scenarios }) => scenarios.map(({ outcome }) => outcome !== 'failed')],
  ['matrix', ({ targets }) => targets.map(({ passed }) => passed)],
])('with report --fail-on-known the tally of %s agrees with the verdict', async (command, tally) => {
  const { cwd } = await run([command, '1.26.5', '--grep', 'a-write-without-credentials']);
  const { code, report } = await run(['report', 'reports/report.json', '--fail-on-known', 'grave'], { cwd });
  expect([code, tally(report)]).toEqual([1, [false]]);
});

test.each([
  ['baseline.json', (folder) => verify(join(folder, 'recording'), { baseline: join(folder, 'baseline.json') })],
  ['recording/settings/the-settings-are-ours.yaml', (folder) => verify(join(folder, 'recording'))],
  ['before/snapshot.yaml', (folder) => diff(join(folder, 'before'), join(folder, 'after'))],
])('a merge conflict in %s is named with its line', async (name, open) => {
  const folder = copyOf(ofVersion2(''));
  const lines = readFileSync(join(folder, name), 'utf8').split('\n');
  writeFileSync(
    join(folder, name),
    lines.toSpliced(4, 0, '<<<<<<< HEAD', lines[4], '=======', '>>>>>>> main').join('\n'),
  );
  await expect(open(folder)).rejects.toThrow(`${name} holds a merge conflict at line 5.`);
});
