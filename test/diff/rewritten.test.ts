import { expect, test } from 'vitest';
import { diffSides as judgeSides } from '../../src/diff/scenarios/compare-sides.js';
import { worded } from '../../src/reports/words/worded.js';
import { runSide } from '../../src/runs/side.js';
import { replayStage } from '../../src/targets/of-recording.js';
import { SILENT } from '../../src/util/progress.js';
import { HARMLESS } from '../mutation/harmless.js';
import { recorded, recording } from '../mutation/recorded.js';

const diffSides = (old, now) => worded(judgeSides(old, now));

const chosen = recorded.filter(({ scenario }) =>
  /^(group|subject|role|package|platform)\/|granted-by-each/.test(scenario.id),
);

/** The real recording of 1.22.1, with its answers passed through `rewrite` in memory. */
function sideOf(rewrite, keep = (exchanges) => exchanges) {
  const stage = ({ id }) => {
    const { exchanges } = chosen.find(({ scenario }) => scenario.id === id);
    const rewritten = exchanges.map((each) => ({ ...each, response: rewrite(each.response, each.operation) }));
    return replayStage(keep(rewritten), 'hsql');
  };
  return runSide(
    { ...recording, stage },
    chosen.map(({ scenario }) => scenario),
    { progress: SILENT },
  );
}

const old = await sideOf((response) => response);
const changesBy = async (rewrite) =>
  diffSides(old, await sideOf(rewrite)).changes.map(({ severity, message }) => `${severity}: ${message}`);
const replacing = (from, to) => (response) => ({
  ...response,
  body: Buffer.from(response.body.toString().replace(from, to)),
});

test.each([
  ...Object.entries(HARMLESS),
  ['another order of entries', replacing(/(<role .*?<\/role>)(<role .*?<\/role>)/, '$2$1')],
  ['another spelling of true', replacing('<enabled>true', '<enabled>1')],
])('%s is no change', async (_, rewrite) => {
  expect(await changesBy(rewrite)).toEqual([]);
});

test.each([
  [replacing(/<timeZone>.*?<\/timeZone>/g, ''), 'breaking: timeZone of <subject> is gone'],
  [replacing(/<language>en/g, '<language>EN'), 'breaking: language of <subject> is "EN" instead of "en"'],
  [replacing('</realName>', '$&<nick/>'), 'info: nick of <subject> is new'],
  [replacing(/<link name="upload".*?\/>/g, ''), 'breaking: the link upload of <repository> is gone'],
  [
    replacing(/(<realName>.*?<\/realName>)(<email>.*?<\/email>)/, '$2$1'),
    'warning: the elements of <subject> are in another order',
  ],
  [replacing('schema/appngizer"', 'schema/other"'), expect.stringMatching(/^breaking: elements are in the namespace/)],
  [
    (response, operation) =>
      operation === 'DELETE /subject/{subject}' && response.status === 204 ? { ...response, headers: {} } : response,
    'breaking: the header location is gone',
  ],
])('%#: one cause is one change', async (rewrite, change) => {
  expect(await changesBy(rewrite)).toEqual([change]);
});

test('the steps after a failed fixture are not comparable, and no changes', async () => {
  const failing = (response, operation) =>
    operation === 'POST /repository' ? { status: 500, headers: {}, body: Buffer.alloc(0) } : response;
  const upToFailure = (exchanges) =>
    exchanges.slice(0, exchanges.findIndex(({ operation }) => operation === 'POST /repository') + 1 || undefined);
  const { changes, notComparable } = diffSides(old, await sideOf(failing, upToFailure));
  expect(changes).toMatchObject([{ severity: 'breaking', operations: ['POST /repository'] }]);
  expect(notComparable.length).toBeGreaterThan(20);
});

const granting = (response, operation) =>
  response.status === 500 && operation.endsWith('/grants') ? { ...response, status: 200 } : response;

test('a grant defect that comes or goes in its own scenario is not put down to chance', async () => {
  const fixed = await sideOf(granting);
  expect(diffSides(fixed, old).changes).toMatchObject([{ severity: 'breaking', defect: 'hsql-grants-500' }]);
  expect(diffSides(old, fixed).changes).toMatchObject([{ message: expect.stringContaining('200 instead of 500') }]);
});

test('elsewhere it depends on row ids, and is no breaking change', async () => {
  const elsewhere = (side) => ({
    ...side,
    transcripts: new Map([...side.transcripts].map(([id, transcript]) => [`other-${id}`, transcript])),
  });
  const [lucky, unlucky] = [await sideOf(granting), old].map(elsewhere);
  for (const { changes } of [diffSides(lucky, unlucky), diffSides(unlucky, lucky)])
    expect(changes).toMatchObject([{ severity: 'info', message: expect.stringContaining('may be chance') }]);
});
