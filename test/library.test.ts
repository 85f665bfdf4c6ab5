import { accessSync, constants } from 'node:fs';
import { expect, test } from 'vitest';
import * as library from '../src/index.js';
import { matchers } from '../src/library/matchers.js';
import { NS } from './support/listen.js';

const adapter = (name) =>
  name === 'vitest' ? import('../dist/src/library/vitest.js') : import(`../dist/src/stub/adapters/${name}.js`);

test('the package exports what it promises, and nothing else', async () => {
  const exportsOf = async (name) => Object.keys(await adapter(name));
  expect(Object.keys(library).sort()).toEqual([
    'HarnessError',
    'OPERATIONS',
    'SECRET',
    'connect',
    'diff',
    'fillPath',
    'operation',
    'scenario',
    'startAppng',
    'verify',
  ]);
  expect(await Promise.all(['nock', 'undici', 'vitest'].map(exportsOf))).toEqual([
    ['loadRecording'],
    ['RecordingAgent'],
    ['describeSuites'],
  ]);
});

test('verify and diff return what report.json holds, and throw what the command prints', async () => {
  expect(await library.verify('1.22.1', { grep: 'group/', strict: true })).toMatchObject({
    command: 'verify',
    release: '1.22.1',
    passed: false,
  });
  expect((await library.diff('1.24.6', '1.25.0', { grep: 'site/' })).changes[0].operation).toBe('PUT /site/{site}');
  const error = await library.verify('1.99.0').catch((thrown) => thrown);
  expect([error instanceof library.HarnessError, error.exitCode, error.remedy]).toEqual([
    true,
    2,
    expect.stringContaining('Recordings ship for'),
  ]);
});

test.each([
  [() => library.diff('1.24.6', '1.25.0', { failOn: 'warn' }), /^diff cannot take "warn" as failOn.*"warning"/],
  [() => library.verify('1.26.5', { minCoverage: '90%' }), /as minCoverage/],
  [() => library.verify('1.26.5', { minCoverage: Number.NaN }), /as minCoverage/],
  [() => library.verify('1.26.5', { write: 'false' }), /as write/],
  [() => library.verify('1.26.5', { strikt: true }), /no option strikt. Did you mean "strict"/],
  [() => library.verify('1.26.5', 'home/'), /as an object/],
  [() => library.startAppng('jvm:1.22.1', { databse: 'mariadb' }), /Did you mean "database"/],
  [async () => (await adapter('nock')).loadRecording('1.26.5', { origin: 'cms.example.test' }), /Give a URL/],
  [async () => new (await adapter('undici')).RecordingAgent('1.26.5', { secrett: 'a' }), /Did you mean "secret"/],
  [async () => (await adapter('vitest')).describeSuites('1.26.5', { strict: 1 }), /as strict/],
])('%#: a wrong option is refused', async (call, message) => {
  const error = await call().catch((thrown) => thrown);
  expect([error.exitCode, `${error.message} ${error.remedy}`]).toEqual([2, expect.stringMatching(message)]);
});

test('the command is executable after a build', () => {
  expect(() => accessSync('dist/src/cli/main.js', constants.X_OK)).not.toThrow();
});

test('the matcher tells releases apart, and says where the fault is', () => {
  const xml = `<grants ${NS}/>`;
  expect(matchers.toBeValidForAppng(xml, '1.15.0').pass).toBe(true);
  expect(matchers.toBeValidForAppng(Buffer.from(xml), '1.14.4').message()).toMatch(
    /valid for appNG 1.14.4\n {2}line 1: \/grants: /,
  );
});
