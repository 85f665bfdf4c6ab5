import { expect, test } from 'vitest';
import { saveSnapshot } from '../../dist/src/drive/snapshot/snapshot.js';
import { expectRefusal, run, scratch } from '../support/cli.js';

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
