import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { accountOfUnread } from '../../src/diff/snapshots/compare-snapshots.js';
import { diff } from '../../src/index.js';
import { readCassette } from '../../src/recordings/cassette.js';
import { saveSnapshot } from '../../src/snapshots/snapshot.js';
import { Walk } from '../../src/snapshots/walk.js';
import { expectRefusal, run, scratch, shipped } from '../support/cli.js';
import { request, steps } from '../support/steps.js';

const SITE = ['/site/shop', { host: 'shop.invalid', active: true }];

function snapshotWith(release, resources, unread = [], dotted = []) {
  const folder = scratch();
  saveSnapshot(folder, { origin: { release }, resources: new Map([SITE, ...resources]), unread, dotted });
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

test('a value that appNG may hide is named as unread, and an empty clob of the release is not', async () => {
  const hidden = ['/site/shop/property/colour', '/site/shop/property/ehcacheExceptions'];
  const folder = snapshotWith('1.20.0', [
    ...hidden.map((path) => [path, { clob: true }]),
    ['/site/shop/property/footer', { clob: true, value: 'a' }],
  ]);
  const { account } = await diff(folder, folder);
  expect(account.notes).toContainEqual(expect.stringContaining('no value for /site/shop/property/colour. '));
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

const stored = (value, defaultValue = value) => ({ value, defaultValue });
async function diffing(...args) {
  const report = await diff(...args);
  return { report, passed: report.passed };
}
const comparing = (before, after) => diffing(snapshotWith('1.20.0', before), snapshotWith('1.22.1', after));
const drift = (before, after, rules) => {
  const file = join(scratch(), 'accept.json');
  writeFileSync(file, JSON.stringify({ formatVersion: 1, ...rules }));
  return diffing(snapshotWith('1.22.1', before), snapshotWith('1.22.1', after), { accept: file });
};

test.each([
  ['mailHost', 'smtp.invalid', 'localhost'],
  ['databasePrefix', 'prod_', ''],
  ['vHostMode', 'IP_BASED', 'NAME_BASED'],
])('losing the %s of appNG.properties, which is stored as the default, fails', async (name, own, shipped) => {
  const at = (value) => [[`/platform/property/${name}`, stored(value)]];
  const result = await comparing(at(own), at(shipped));
  expect([result.passed, said(result)]).toEqual([
    false,
    [expect.stringContaining(`value is "${shipped}", and was "${own}"`)],
  ]);
});

test("a release's new default is told with both values, and passes", async () => {
  const at = (value) => [['/platform/property/messagingEnabled', stored(value)]];
  const result = await comparing(at('false'), at('true'));
  expect([result.passed, said(result)]).toEqual([
    true,
    [expect.stringMatching(/messagingEnabled is "true" instead of "false"$/)],
  ]);
});

test('a migration that waited for its application to load is no change', async () => {
  const at = (state) => [['/site/shop/application/orders/database', { versions: [`1.0 ${state}`] }]];
  expect(said(await comparing(at('Future'), at('Success')))).toEqual([]);
  expect((await comparing(at('Success'), at('Failed'))).passed).toBe(false);
});

test("an application's renamed property is one change", async () => {
  const owners = ['/application/orders', '/site/shop/application/orders', '/site/news/application/orders'];
  const at = (name) => owners.map((owner) => [`${owner}/property/${name}`, stored('5')]);
  const { report } = await comparing(at('ehcacheSize'), at('cacheSize'));
  expect(report.changes).toMatchObject([{ kind: 'renamed', message: expect.stringMatching(/cacheSize$/) }]);
  expect(report.changes[0].operations).toHaveLength(3);
});

test('a renamed property that the new release does not read is gone, as the recordings say', async () => {
  const at = (name) => [[`/site/shop/property/${name}BlockingTimeout`, stored('10000')]];
  expect(said(await comparing(at('ehcache'), at('cache')))).toEqual([
    expect.stringMatching(/gone: ehcacheBlockingTimeout$/),
  ]);
});

test.each([
  ['/subject/eve', { groups: ['Administrators'] }, false],
  ['/group/Backdoor', { roles: ['appng-manager/Platform Administrator'] }, false],
  ['/application/spy', { privileged: true }, false],
  ['/subject/guest', { groups: [] }, true],
])('a new %s with %j passes: %s', async (path, fields, passed) => {
  expect((await drift([], [[path, fields]])).passed).toBe(passed);
});

const stage = (name, locale = 'de') => [
  ['/site/www', { host: `${name}.invalid`, domain: `https://${name}.invalid`, description: 'Not for staging.invalid' }],
  ['/site/www/property/siteRootDir', stored(`/srv/${name}`)],
  ['/site/www/property/locale', stored(locale)],
];

test.each([
  [
    {
      map: [
        { old: 'staging.invalid', new: 'live.invalid' },
        { old: '/srv/staging', new: '/srv/live' },
      ],
    },
  ],
  [{ ignore: [{ xpath: '//site/host | //site/domain' }, { xpath: "//property[@name='siteRootDir']" }] }],
  [
    {
      ignore: [
        { resource: '/site/*', field: 'host' },
        { resource: '/site/*', field: 'domain' },
        { resource: '/site/*/property/*Dir' },
      ],
    },
  ],
])('what differs by design passes with %j, and the rest is still compared', async (rules) => {
  const same = await drift(stage('staging'), stage('live'), rules);
  expect([same.passed, same.report.changes, same.report.unusedRules]).toEqual([true, [], []]);
  const other = await drift(stage('staging'), stage('live', 'en'), rules);
  expect(other.report.changes.map(({ operation }) => operation)).toEqual(['/site/www/property/locale']);
});

test('ignoring everything is no pass', async () => {
  const { passed, report } = await drift(stage('staging'), stage('live'), { ignore: [{ resource: '/*' }] });
  expect([passed, report.reasons]).toEqual([false, ['4 resources not checked']]);
});

test('one change to many subjects is one line, whose id accepts only that', async () => {
  const subjects = (amount, language) =>
    Array.from({ length: 3000 }, (_, n) => [`/subject/u${n}`, { language: n < amount ? language : 'de' }]);
  const { report, stdout } = await run([
    'diff',
    ...[subjects(0), subjects(2000, 'en')].map((each) => snapshotWith('1.22.1', each)),
  ]);
  expect(stdout).toContain('/subject/u0 and 1999 more: changed: language is "en", and was "de"');
  const accept = report.changes.map(({ id }) => ({ id, reason: 'Planned' }));
  expect(accept).toHaveLength(1);
  expect((await drift(subjects(0), subjects(2000, 'en'), { accept })).passed).toBe(true);
  expect((await drift(subjects(0), subjects(2001, 'en'), { accept })).passed).toBe(false);
});

test('a property with a dot is lost only if the other side was asked for it', async () => {
  const before = snapshotWith('1.22.1', [['/platform/property/mail.from', stored('a')]], [], ['mail.from']);
  const unasked = await run(['diff', before, snapshotWith('1.22.1', [])]);
  expect([said(unasked), unasked.stdout]).toEqual([[], expect.stringContaining('1 resource not compared')]);
  expect((await run(['diff', before, snapshotWith('1.22.1', [], [], ['mail.from'])])).code).toBe(1);
});
