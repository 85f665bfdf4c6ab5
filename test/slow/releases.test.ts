import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectRefusal, expectSuccess, run, scratch, shipped } from '../support/cli.js';

const said = ({ changes }, severity) =>
  changes.filter((change) => change.severity === severity).map(({ operation, message }) => `${operation}: ${message}`);
const withRules = (rules) => ({ cwd: scratch({ 'accept.json': JSON.stringify({ formatVersion: 1, ...rules }) }) });

test('a release does not differ from itself, nor from its patch release', async () => {
  const copy = join(scratch(), 'copy');
  cpSync(shipped('1.14.1'), copy, { recursive: true });
  expect((await run(['diff', '1.14.1', copy, '--fail-on', 'info'])).report).toMatchObject({
    passed: true,
    changes: [],
    notComparable: [],
  });
  expectSuccess(await run(['diff', '1.14.1', '1.14.4']));
});

test('1.25.0 breaks the site update, and 1.26.5 fixes it', async () => {
  const broken = await run(['diff', '1.24.6', '1.25.0']);
  expect(broken.report.changes[0]).toMatchObject({
    severity: 'breaking',
    operation: 'PUT /site/{site}',
    old: { response: { status: 200 } },
    new: { response: { status: 500 } },
  });
  expect(broken.stdout).toMatch(/^breaking {2}PUT \/site\/\{site\}: answers 500 instead of 200/);
  expect(said(broken.report, 'info')).toContainEqual(expect.stringContaining('hostAliases of <site> is new'));
  expect(broken.code).toBe(1);

  const fixed = await run(['diff', '1.25.0', '1.26.5']);
  expect(said(fixed.report, 'info')).toContain('PUT /site/{site}: fixed: a site update without hostAliases gives 500');
  expectSuccess(fixed);
});

test('a renamed field is one change, whether it shows in a request, an answer or the XSD', async () => {
  const { report } = await run(['diff', '1.14.4', '1.15.0']);
  expect(said(report, 'breaking')).toEqual(['PUT /application/{app}: core of <application> is renamed to privileged']);
  expect(report.changes[0].operations).toContain('GET /application');
  expect(said(report, 'info')).toContain('GET /site/{site}/application/{app}/grants: the operation is new');
});

test('another media type is one change, and new default properties are one line', async () => {
  const { report } = await run(['diff', '1.22.1', '1.24.6']);
  const about = (text) => report.changes.filter(({ message }) => message.includes(text));
  expect(about('text/xml')).toMatchObject([{ severity: 'breaking' }]);
  expect(about('text/xml')[0].operations.length).toBeGreaterThan(50);
  expect(about('new default site properties')).toMatchObject([
    { severity: 'info', message: expect.stringMatching(/: \w+, \w+/) },
  ]);
});

test('going back, what was new is gone', async () => {
  const { report } = await run(['diff', '1.15.0', '1.14.4', '--grep', 'history/']);
  expect(said(report, 'breaking')).toContain('GET /site/{site}/application/{app}/grants: the operation is gone');
  expect(report.changes.find(({ message }) => message.includes('renamed')).message).toBe(
    'privileged of <application> is renamed to core',
  );
});

test('--fail-on sets the gate, and an accepted change passes with its reason', async () => {
  const diff = (flags, options) => run(['diff', '1.24.6', '1.25.0', '--grep', 'site/', ...flags], options);
  const { report } = await diff(['--fail-on', 'never']);
  expect(report.passed).toBe(true);
  const accept = [report.changes[0].id, 'C-00000000'].map((id) => ({ id, reason: 'We send aliases' }));
  const accepted = await diff(['--accept', 'accept.json'], withRules({ accept, ignore: [{ xpath: '//site/hots' }] }));
  expect(accepted.report).toMatchObject({ passed: true, unusedRules: ['C-00000000', '//site/hots'] });
  expect(accepted.stdout).toMatch(/^accepted {2}PUT/);
  expect(accepted.stdout).toContain('//site/hots in the accept file matches nothing');
  expect((await diff(['--accept', 'accept.json', '--fail-on', 'info'], withRules({ accept }))).code).toBe(1);
});

test('an XPath hides its values and not their siblings', async () => {
  const ignore = [{ xpath: '//property[@name="ldapHost"]/*[contains(name(), "alue")]' }];
  const messages = async (rules) =>
    (await run(['diff', '1.24.6', '1.25.0', '--grep', 'site-property/', '--accept', 'accept.json'], withRules(rules)))
      .stdout;
  expect(await messages({})).toMatch(/have changed: ldapHost/);
  expect(await messages({ ignore })).not.toMatch(/have changed|matches nothing/);
  expect(await messages({ ignore })).toMatch(/new default site properties/);
});

test.each([
  [{ accept: [{ id: 'C-1' }] }, /damaged: .*reason/],
  [{ ignore: [{ field: 'host' }] }, /give an xpath/],
  [{ ignore: [{ xpath: '//a[' }] }, /is no XPath/],
  [{ ignore: [{ xpath: 'count(//a)' }] }, /is no XPath/],
  [{ ignore: [{ xpath: '//a', opration: 'GET /' }] }, /unknown key "opration".\nDid you mean "operation"/],
])('the accept file %j is refused', async (rules, message) => {
  expectRefusal(await run(['diff', '1.21.0', '1.22.1', '--accept', 'accept.json'], withRules(rules)), 2, message);
});

test('the matrix shows when something came, broke and was fixed', async () => {
  const { report, stdout, code } = await run(['matrix', '--grep', '^(site|history)/']);
  const releases = report.targets.map(({ release }) => release);
  const where = (cells, state) => releases.filter((_, column) => cells[column] === state);
  expect(releases).toHaveLength(11);
  expect(where(report.defects.find(({ id }) => id === 'site-update-needs-aliases').cells, 'defect')).toEqual([
    '1.25.0',
  ]);
  expect(where(report.operations.find(({ operation }) => operation.endsWith('/grants')).cells, 'absent')).toEqual([
    '1.14.1',
    '1.14.4',
  ]);
  expect(report.targets[9].breaking[0].operation).toBe('PUT /site/{site}');
  expect(stdout).toMatch(/✓ +! +✓ {2}site-update-needs-aliases/);
  expect(code).toBe(0);
});

const changesOf = async (old, now, grep) => (await run(['diff', old, now, '--grep', grep])).report.changes;

test('a renamed default property is one change', async () => {
  const about = (await changesOf('1.20.0', '1.21.0', '^site-property/')).filter(({ message }) =>
    /cacheEnabled/.test(message),
  );
  expect(about).toMatchObject([{ message: expect.stringMatching(/renamed: .*ehcacheEnabled to cacheEnabled/) }]);
});

test('visits are paired by their host, so that those to an alias shift nothing', async () => {
  expect((await changesOf('1.24.6', '1.25.0', '^serving/')).map(({ operation }) => operation)).not.toContain(
    'the platform',
  );
});

test('a change says what can no longer be done, and what to do instead', async () => {
  expect(await changesOf('1.22.1', '1.24.6', '^reload/')).toContainEqual(
    expect.objectContaining({
      message: 'a running site can no longer be deleted',
      remedy: 'Deactivate it and reload the platform first.',
    }),
  );
});

test('the end of JSON shows, and a limit that has moved shows with both values', async () => {
  const messages = async (...args) => (await changesOf(...args)).map(({ message }) => message);
  expect(await messages('1.21.0', '1.22.1', '^negotiation/')).toContain('answers can no longer be had as JSON');
  expect(await messages('1.20.0', '1.22.1', '^limits/')).toEqual(
    expect.arrayContaining([
      'the longest name of a subject is now 247 characters, and was 64 characters',
      'the largest upload is now at least 64 MB, and was 25 MB',
    ]),
  );
});
