import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { diff, verify } from '../../src/index.js';
import { leftOut } from '../../src/results/gate/account.js';
import { verdictOf } from '../../src/results/gate/gate.js';
import { expectSuccess, filesIn, proxy, run, scratch } from '../support/cli.js';
import { NS } from '../support/listen.js';
import { SECRET } from './commands.js';
import { page, simulated } from './server.js';

const env = { APPNG_SHARED_SECRET: SECRET };
const headers = { authorization: `Bearer ${SECRET}`, 'content-type': 'application/xml' };

test('the gate fails for an item that nobody has accounted for', () => {
  const account = { unit: 'scenario', planned: 3, checked: 1, notes: [], unchecked: [leftOut(1, 'left out')] };
  expect(verdictOf({ account })).toEqual({ passed: false, reasons: ['1 scenario not checked'] });
});

test('after init the shipped suites run too, and the other commands work in that folder', async () => {
  const { cwd } = await run(['init']);
  const interfere = ({ path }) => (path.endsWith('/platform/property') ? page(500, '') : undefined);
  const { report } = await run(['verify', await simulated(SECRET, { interfere })], { env, cwd });
  expect(report.findings).toContainEqual(
    expect.objectContaining({ operation: 'GET /platform/property', known: false }),
  );
  expect(report.scenarios).toContainEqual(expect.objectContaining({ suite: 'editors', outcome: 'passed' }));
  expect((await run(['diff', '1.24.6', '1.25.0'], { cwd })).report.reasons).toEqual(['1 breaking change']);
  expectSuccess(await run(['verify', '1.22.1'], { cwd }));
});

test('a snapshot compares a secret without holding it, and a value whose name only sounds like one', async () => {
  const server = await simulated(SECRET);
  const set = (method, name, value) =>
    fetch(`${server}platform/property${method === 'PUT' ? `/${name}` : ''}`, {
      method,
      headers,
      body: `<property ${NS} name="${name}"><value>${value}</value><defaultValue>-</defaultValue></property>`,
    });
  const values = {
    passwordResetPage: '/de/reset',
    oauthTokenUrl: 'https://id.example.org/oauth2/token',
    ldapPassword: 'Canary-6x',
  };
  for (const [name, value] of Object.entries(values)) await set('POST', name, value);
  const before = join((await run(['snapshot', server, '--out', 'before'], { env })).cwd, 'before');
  const text = filesIn(before)['snapshot.yaml'];
  expect(Object.values(values).map((value) => text.includes(value))).toEqual([true, true, false]);
  const compare = (more) => diff(before, server, { secret: SECRET, ...more });
  const { passed, account } = await compare();
  expect([passed, account.checked]).toEqual([true, account.planned]);

  for (const [name, value] of Object.entries(values)) await set('PUT', name, `${value}2`);
  const { changes } = await compare();
  expect(changes.map(({ operation }) => operation.replace(/.*\//, '')).sort()).toEqual(Object.keys(values).sort());
  const rules = { formatVersion: 1, accept: changes.map(({ id }) => ({ id, reason: 'Planned' })) };
  const accept = join(scratch({ 'a.json': JSON.stringify(rules) }), 'a.json');
  expect((await compare({ accept })).passed).toBe(true);
  await set('PUT', 'ldapPassword', 'Canary-7x');
  expect((await compare({ accept })).reasons).toEqual(['1 breaking change']);

  writeFileSync(join(before, 'snapshot.yaml'), text.replace(/^seals:\n( .*\n)+/m, ''));
  expect((await compare()).account.unchecked).toMatchObject([{ reason: expect.stringContaining('/ldapPassword') }]);
});

describe('traffic that lacks a request', () => {
  test.each([
    ['is too large', { body: Buffer.alloc(101 * 1024 ** 2) }],
    ['has too large headers', { headers: { large: 'x'.repeat(20_000) } }],
  ])('which %s fails the proxy, and every command that reads it', async (_, options) => {
    const { url, stop } = await proxy([await simulated(SECRET)], { env });
    await fetch(`${url}site`, { headers });
    await fetch(`${url}site`, { method: 'POST', ...options }).catch(String);
    const { code, cwd } = await stop();
    const out = join(cwd, 'out');
    const later = [verify(out), diff(out, out), diff(out, '1.22.1')];
    const reasons = (await Promise.all(later)).map((result) => result.reasons.join());
    expect([code, ...reasons]).toEqual([1, ...later.map(() => expect.stringMatching(/^\d requests? not checked$/))]);
  });
});

test('shards with a base give the verdict and the changes of one whole run, in any order', async () => {
  const options = { base: '1.24.6', grep: '^(site-property|platform-database)/' };
  const whole = await verify('1.25.0', options);
  const rules = { formatVersion: 1, accept: whole.base.diff.changes.map(({ id }) => ({ id, reason: 'Planned' })) };
  const told = ({ reasons, base: { diff: since } }) => [
    reasons,
    since.changes.map(({ id }) => id).sort(),
    since.account.checked,
  ];
  for (const accept of [undefined, 'accept.json']) {
    const config = JSON.stringify({ base: options.base, failOn: 'info', accept });
    const cwd = scratch({ 'appng-contract.config.json': config, 'accept.json': JSON.stringify(rules) });
    const call = ['verify', '1.25.0', '--grep', options.grep];
    const expected = await run(call, { cwd });
    expect(expected.code).toBe(accept ? 0 : 1);
    for (const index of [1, 2]) await run([...call, '--shard', `${index}/2`, '--reports', `${index}`], { cwd });
    for (const order of [
      [1, 2],
      [2, 1],
    ]) {
      const { code, report } = await run(['report', ...order.map((index) => `${index}/report.json`)], { cwd });
      expect([code, told(report)]).toEqual([expected.code, told(expected.report)]);
    }
  }
});

test.each([
  ['a module', "import { value } from '../lib/value.js';", 'lib/value.ts', (text) => `export const value = '${text}';`],
  [
    'a module by an alias',
    "import { value } from '@lib/value';",
    'lib/value.ts',
    (text) => `export const value = '${text}';`,
  ],
  [
    'a data file',
    "import { readFileSync } from 'node:fs'; const value = readFileSync('value.txt', 'utf8');",
    'value.txt',
    String,
  ],
])('--since runs a suite again when %s outside its folder has changed', async (_, head, file, textFor) => {
  const cwd = scratch({
    'tsconfig.json': JSON.stringify({ compilerOptions: { baseUrl: '.', paths: { '@lib/*': ['lib/*'] } } }),
    [file]: textFor('UTF-8'),
    'suites/own.ts': `import { scenario } from 'appng-contract'; ${head}
      scenario('a', { access: 'read' }, async ({ api, expect }) => {
        expect(await api.platform.properties.get('encoding')).toMatch({ value });
      });`,
  });
  const call = ['verify', await simulated(SECRET), '--suites', 'suites'];
  expectSuccess(await run(call, { env, cwd }));
  writeFileSync(join(cwd, file), textFor('UTF-16'));
  expect((await run([...call, '--since', 'reports/report.json'], { env, cwd })).code).toBe(1);
});

test('a partial run is held to --min-coverage too', () => {
  const coverage = { statuses: { hit: 0, total: 504 } };
  expect(verdictOf({ coverage, minCoverage: 95, unchanged: 323 }).reasons).toEqual(['coverage of 0 % is below 95 %']);
});

test('validate refuses a file whose declaration contradicts its bytes, as appNG does', async () => {
  const declaring = (name) => `<?xml version="1.0" encoding="${name}"?><group ${NS} name="Editors"/>`;
  const cwd = scratch({
    'wide.xml': Buffer.from(`\ufeff${declaring('utf-8')}`, 'utf16le'),
    'narrow.xml': declaring('UTF-16'),
    'right.xml': Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le'),
  });
  const { stdout } = await run(['validate', 'wide.xml', 'narrow.xml', 'right.xml', '--release', '1.22.1'], { cwd });
  expect(stdout).toMatch(/^✗ wide.*saved as UTF-16LE.*names utf-8.*\n✗ narrow.*not saved as UTF-16.*\n✓ right/);
});
