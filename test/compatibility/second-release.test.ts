import { expect, test } from 'vitest';
import { diff, verify } from '../../src/index.js';
import { copyOf, findingIds, ofVersion2, readJson, run, suite } from '../support/cli.js';

const reportOf = (name) => readJson(ofVersion2(`reports/${name}.json`));
const recording = ofVersion2('recording');

test('a recording gives its findings, which its baseline accepts once it has been narrowed', async () => {
  const options = { suites: ofVersion2('suites'), baseline: copyOf(ofVersion2('baseline.json')) };
  const result = await verify(recording, options);
  expect([result.passed, findingIds(result)]).toEqual([false, findingIds(reportOf('verify'))]);
  expect(result.account.notes).toEqual([expect.stringContaining('once with --update-baseline')]);
  await verify(recording, { ...options, updateBaseline: true });
  expect((await verify(recording, options)).passed).toBe(true);
});

test('its stored expectations give the same findings without the scenario', async () => {
  const suites = suite(
    "scenario('the settings are ours', async ({ api }) => { await api.groups.list(); });",
    'settings',
  );
  const told = ({ findings }) => findings.map(({ id, message, received }) => [id, message, received]);
  expect(told(await verify(recording, { suites }))).toEqual(told(reportOf('verify')));
});

test('two snapshots give their changes, with the parts that differ, and the accept file accepts them', async () => {
  const { passed, changes } = await diff(ofVersion2('before'), ofVersion2('after'), {
    accept: copyOf(ofVersion2('accept.json')),
    narrowAccept: true,
  });
  expect([passed, changes.map(({ id }) => id.replace(/\..*/, ''))]).toEqual([
    true,
    reportOf('diff').changes.map(({ id }) => id),
  ]);
  expect(changes.map(({ message }) => message)).toEqual(
    expect.arrayContaining([
      'changed: value is "…xxxxxxxxxxxxxxxxxxxxb", and was "…xxxxxxxxxxxxxxxxxxxxa"',
      'changed: value is "host=b\\npassword={{secret}}", and was "host=a\\npassword={{secret}}"',
    ]),
  );
});

test.each(['verify', 'diff'])('the report.json of %s opens whole', async (name) => {
  expect(await run(['report', ofVersion2(`reports/${name}.json`)])).toMatchObject({ code: 1, report: reportOf(name) });
});
