import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCassette } from '../../dist/src/connect/cassette/cassette.js';
import { saveSnapshot } from '../../dist/src/drive/snapshot/snapshot.js';
import { Walk } from '../../dist/src/drive/snapshot/walk.js';
import { accountOfUnread } from '../../dist/src/judge/diff/snapshots/compare-snapshots.js';
import { expectRefusal, run, scratch, shipped } from '../support/cli.js';
import { request, steps } from '../support/steps.js';

const SITE = ['/site/shop', { host: 'shop.invalid', active: true }];

function snapshotWith(release, resources, unread = []) {
  const folder = scratch();
  saveSnapshot(folder, { origin: { release }, resources: new Map([SITE, ...resources]), unread });
  return folder;
}
const said = ({ report }) =>
  report.changes.map(({ severity, operation, message }) => `${severity} ${operation}: ${message}`);

test('a clob that has become a plain property is a change', async () => {
  const footer = (fields) => [['/site/shop/property/footer', { value: 'one line', ...fields }]];
  const result = await run([
    'diff',
    snapshotWith('1.20.0', footer({ clob: true })),
    snapshotWith('1.26.5', footer({ clob: false })),
  ]);
  expect([result.code, said(result)]).toEqual([
    1,
    ['breaking /site/shop/property/footer: changed: it is no clob any more'],
  ]);
});

test('what is added passes, and what is lost with its owner is one change', async () => {
  const [small, large] = [
    [],
    [
      ['/site/news', {}],
      ['/site/news/property/a', { value: 'b' }],
    ],
  ].map((more) => snapshotWith('1.22.1', more));
  const [added, lost] = [await run(['diff', small, large]), await run(['diff', large, small])];
  expect([added.code, lost.code, said(lost)]).toEqual([0, 1, ['breaking /site/news: lost, with 1 resource in it']]);
});

test('what one side could not read is not lost, and is no pass', async () => {
  const unread = [{ path: '/group', reason: 'the answer is not well-formed XML' }];
  const { report } = await run([
    'diff',
    snapshotWith('1.22.1', [['/group/Editors', {}]]),
    snapshotWith('1.22.1', [], unread),
  ]);
  expect(report).toMatchObject({ changes: [], reasons: ['1 place not checked'] });
});

test.each([
  [['upgrade', 'http://127.0.0.1:9', 'jvm:1.22.1'], /boots both releases itself/],
  [['upgrade', 'jvm:1.21.0', 'jvm:1.22.1', '--from', '.'], /neither a snapshot nor a client's traffic/],
  [['snapshot', '1.22.1', '--out', 'a'], /is no server/],
])('%j is bad usage', async (args, message) => {
  expectRefusal(await run(args), 2, message);
});

test("the platform's database, which 1.22.1 cannot show on PostgreSQL, is named and fails nothing", async () => {
  const cassette = join(
    shipped('1.22.1'),
    'on-postgres/platform-database/the-platforms-database-is-connected-and-migrated.yaml',
  );
  const { response: refusal } = readCassette(cassette).find(({ response }) => response.status === 500);
  const { unread } = await new Walk(async (path) => steps([request(`GET ${path}`), refusal])[0], false).all();
  expect(accountOfUnread([{ unread }]).filter(({ required }) => !required)).toMatchObject([
    { reason: 'not read, /platform/database: the known defect postgres-platform-database-500' },
  ]);
});
