import { expect, test } from 'vitest';
import { verify } from '../src/index.js';
import { expectRefusal, run, scratch, suite } from './support/cli.js';
import { afterLogin, listen } from './support/listen.js';

const secret = 'canary-4711';
const env = { APPNG_SHARED_SECRET: secret };
const emptyServer = async () => (await listen(afterLogin((_, response) => response.writeHead(404).end()))).origin;
const SOUND = "expect(await api.sites.get('a')).toHaveStatus(404);";

/** The fault stands on line 4. */
const having = (fault, options = '') =>
  `scenario('a', { access: 'read', ${options} }, async ({ api, expect, limit, server, contract }) => {
    const reply = await api.sites.get('a'); expect(reply).toHaveStatus(404);
    ${fault}
  });`;

test.each([
  ["expect(reply.status === 200, 'it is there');", 'checks nothing'],
  ['expect(reply);', 'checks nothing'],
  ['expect(reply).toHaveStatus;', 'checks nothing'],
  ['try { expect(reply).toHaveStatus(); } catch {}', 'checks nothing'],
  ["expect(reply).toHaveStatus('404');", 'takes one or more numbers'],
  ["expect(reply).toHaveHeader('location');", 'takes a name and a pattern'],
  ['expect(reply).toMatch();', 'takes an object or an array'],
  ["expect(reply).toList('a');", 'takes an object with a name'],
  ["expect({}, 'it').toMatch(new Date());", 'holds a function, Date, Map or Set'],
  ["expect(undefined, 'it').toMatch();", 'takes one pattern'],
  ['expect(reply).toBe(1);', 'is not a function'],
  ["await limit({ what: 'it' });", 'takes an object with what, least and attempt'],
  ["contract.offers('host-alias');", 'Did you mean "host-aliases"'],
  ["api.sites.get('b').then((late) => expect(late).toHaveStatus(404));", 'an await is missing'],
  ["['b'].forEach(async (name) => { await api.sites.get(name); await api.sites.get(name); });", 'an await is missing'],
])('`%s` is an error at its line', async (fault, reason) => {
  const { passed, findings } = await verify(await emptyServer(), { suites: suite(having(fault)), secret });
  expect([passed, findings]).toMatchObject([
    false,
    [
      {
        check: 'scenario-error',
        received: expect.stringContaining(reason),
        occurrences: [{ location: expect.stringMatching(/own.ts:4$/) }],
      },
    ],
  ]);
});

test.each([
  ['await new Promise(() => {});', '', 'a promise that never settles'],
  ['for (;;) await server.pause(1);', 'timeout: 0.3', 'did not end within 0.3 s'],
])('a scenario with `%s` fails by its name, and the next one runs', async (fault, options, reason) => {
  const next =
    "scenario('b', { access: 'read' }, async ({ api, expect }) => { expect(await api.sites.get('b')).toHaveStatus(200); });";
  const { code, report } = await run(
    ['verify', await emptyServer(), '--suites', suite(having(fault, options) + next)],
    { env },
  );
  expect([code, report.findings]).toMatchObject([
    1,
    [{ received: expect.stringContaining(reason), occurrences: [{ scenario: 'own/a' }] }, { check: 'expected-status' }],
  ]);
});

test.each([
  [
    having('setTimeout(() => expect(reply).toHaveStatus(200), 500);'),
    /own.ts:4: this came after the scenario had ended/,
  ],
  [having("Promise.reject(new Error('mine')); await api.sites.get('b');"), /own.ts:4: mine/],
  [having('process.exit(0);'), /ended before the run was/],
  ['await new Promise(() => {});', /own.ts cannot be loaded: .*never settles/],
])('%#: what no scenario can be blamed for in time ends the run with one message', async (source, message) => {
  expectRefusal(await run(['verify', await emptyServer(), '--suites', suite(source)], { env }), 2, message);
});

const declaring = (title) => `scenario('${title}', { access: 'read' }, async ({ api, expect }) => { ${SOUND} });`;

test('a suite may import from another, and counts as changed with it', async () => {
  const resultWith = async (name) => {
    const suites = scratch({
      'a.ts': `import { scenario } from 'appng-contract'; import { NAME } from './b.js'; ${declaring("' + NAME + '")}`,
      'b.ts': `import { scenario } from 'appng-contract'; export const NAME = '${name}'; ${declaring('second')}`,
    });
    return (await verify(await emptyServer(), { suites, secret })).scenarios;
  };
  const [one, other] = [await resultWith('first'), await resultWith('other')];
  expect(one.map(({ id }) => id)).toEqual(['a/first', 'b/second']);
  expect(one[0].source).not.toBe(other[0].source);
});

test('two titles with one id are both named', async () => {
  await expect(verify('1.26.5', { suites: suite(declaring('a.b') + declaring('a_b')) })).rejects.toThrow(
    'own.ts:2, "a_b": "a.b" has the same id, own/a-b',
  );
});

test('a shard that gets no scenario passes, and the shards merge', async () => {
  const cwd = scratch();
  for (const shard of ['1', '2'])
    expect(
      (
        await run(
          ['verify', '1.26.5', '--grep', 'a-trailing-slash-is-tolerated', '--shard', `${shard}/2`, '--reports', shard],
          { cwd },
        )
      ).code,
    ).toBe(0);
  const { code, report } = await run(['report', '1/report.json', '2/report.json'], { cwd });
  expect([code, report.account.checked]).toEqual([0, 1]);
});
