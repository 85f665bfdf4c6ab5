import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defectNamed } from '../src/contract/defects/all.js';
import { verify } from '../src/index.js';
import { readCassette } from '../src/recordings/cassette.js';
import { simulated } from './safety/server.js';
import { filesIn, scratch, shipped, suite } from './support/cli.js';

const secret = 'Canary-Shared-4711';

test("a known defect does not excuse what a user's own scenario expects, and is named", async () => {
  const suites = suite(`scenario('a', { access: 'read' }, async ({ api, expect }) => {
    expect(await api.groups.get('unknown')).toHaveStatus(404);
  });`);
  const trace = readCassette(join(shipped('1.22.1'), `${defectNamed('unknown-group-500').shownBy}.yaml`)).find(
    ({ request }) => request.method === 'GET' && request.path.startsWith('/group/'),
  ).response;
  const server = await simulated(secret, { interfere: ({ path }) => (path.endsWith('/unknown') ? trace : undefined) });
  expect(await verify(server, { suites, secret })).toMatchObject({
    passed: false,
    findings: [{ known: false, defect: { id: 'unknown-group-500' } }],
  });
});

test('a known defect is recognised whichever class the driver throws', async () => {
  const copy = join(scratch(), 'copy');
  cpSync(shipped('1.26.5'), copy, { recursive: true });
  const files = Object.entries(filesIn(copy)).filter(
    ([name, text]) => name.startsWith('limits') && text.includes('SQLDataException'),
  );
  for (const [name, text] of files)
    writeFileSync(join(copy, name), text.replaceAll('java.sql.SQLDataException', 'org.hsqldb.HsqlException'));
  const { reasons, fixed } = await verify(copy, { grep: '^limits/', base: '1.26.5' });
  expect([files.length > 0, reasons, fixed]).toEqual([true, [], []]);
});

test('what fails on the base too passes, unless its values differ', async () => {
  const suites = suite(`scenario('a', { access: 'read' }, async ({ api, expect }) => {
    expect(await api.platform.properties.get('encoding')).toMatch({ value: 'right' });
  });
  scenario('b', { access: 'read' }, async () => { throw new Error('cannot run'); });`);
  const showing = (value) =>
    simulated(secret, {
      interfere(request, stub) {
        const answer = stub.answer(request);
        return { ...answer, body: Buffer.from(answer.body.toString().replace('<value>UTF-8', `<value>${value}`)) };
      },
    });
  const [base, same, other] = await Promise.all(['wrong', 'wrong', 'worse'].map(showing));
  const knownIn = async (target) =>
    (await verify(target, { suites, secret, base })).findings.map(({ knownAs }) => knownAs);
  expect([await knownIn(same), await knownIn(other)]).toEqual([
    ['base', 'base'],
    [undefined, 'base'],
  ]);
});

test('a field that the server sets can be declared', async () => {
  const suites = suite(`scenario('a', async ({ api, given, expect }) => {
    expect(await api.groups.get((await given.group()).name)).toHaveStatus(200);
  });`);
  const server = await simulated(secret, {
    interfere(request, stub) {
      const answer = stub.answer(request);
      return { ...answer, body: Buffer.from(answer.body.toString().replace('<description>', '$&Set: ')) };
    },
  });
  const passes = async (operations) => (await verify(server, { suites, secret, write: true, operations })).passed;
  expect([await passes([]), await passes([{ operation: 'POST /group', serverSet: ['description'] }])]).toEqual([
    false,
    true,
  ]);
});
