import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { proxyTo } from '../../mutation/proxy.js';
import { expectRefusal, expectSuccess, filesIn, run, scratch, started } from '../../support/cli.js';
import { describeWith } from '../../support/engines.js';
import { sharedServer } from './server.js';

const page = (status, text) => () => ({
  status,
  headers: { 'content-type': 'text/html' },
  body: Buffer.from(`<html><body>${text}</body></html>`),
});
const withoutSession = (request, forward) =>
  forward({ ...request, headers: { ...request.headers, cookie: 'JSESSIONID=0123456789ABCDEF0123456789ABCDEF' } });

describeWith(['Java'], 'a running server', () => {
  let server;
  let env;
  const entry = { id: 'F-00000000', scenarios: ['home/a-trailing-slash-is-tolerated'], reason: 'Ours' };
  const cwd = scratch({ 'baseline.json': JSON.stringify({ formatVersion: 1, findings: [entry] }) });
  const storing = (url) => [
    ['record', url, '--grep', '^(home|inventory)/', '--out', 'recording'],
    ['snapshot', url, '--out', 'snapshot'],
  ];
  beforeAll(async () => {
    server = await sharedServer();
    env = { APPNG_SHARED_SECRET: server.secret, APPNG_CONTRACT_CACHE: scratch() };
    for (const args of storing(server.url)) expectSuccess(await run(args, { cwd, env }));
  });

  /** From its fifth request on, `handle` answers. */
  function breakDown(gateway, handle) {
    let requests = 0;
    gateway.handle = (request, forward) => (++requests < 5 ? forward(request) : handle(request, forward));
  }

  test.each([
    ['a gateway answers 502', page(502, 'Bad Gateway'), /got 502 from a gateway/],
    ['a gateway has no server', () => ({ status: 503, headers: {}, body: '' }), /got 503 from a gateway/],
    ['a gateway has no route', () => ({ status: 404, headers: {}, body: '' }), /is no appNGizer: it answered 404/],
    ['a login page takes over', page(200, 'Please sign in'), /got 200 with a page that is not appNG's/],
    ['the session is lost', withoutSession, /the session is lost/],
  ])('ends a run with exit 3 when %s, and the good files stay', async (_, handle, cause) => {
    const gateway = await proxyTo(server.url);
    const [recording, snapshot] = storing(gateway.url);
    const stored = () => Object.entries(filesIn(cwd)).filter(([name]) => !name.startsWith('reports'));
    const good = stored();
    for (const args of [[...recording, '--baseline', 'baseline.json', '--update-baseline'], snapshot]) {
      breakDown(gateway, handle);
      expectRefusal(await run(args, { cwd, env }), 3, cause);
    }
    expect(stored()).toEqual(good);
  });

  test.each([500, 403])(
    'that gives %i to one request has a finding, and its snapshot replaces none',
    async (status) => {
      const gateway = await proxyTo(server.url);
      const snapshot = () => run(storing(gateway.url)[1], { cwd, env });
      const good = filesIn(join(cwd, 'snapshot'));
      // appNG itself answers so, to an unknown group and to an unknown session.
      const fault = (request, forward) =>
        status === 500 ? forward({ ...request, path: '/group/nosuch' }) : withoutSession(request, forward);
      gateway.handle = (request, forward) =>
        /^\/subject\/?$/.test(request.path) ? fault(request, forward) : forward(request);
      const { code, report } = await run(['verify', gateway.url, '--grep', 'inventory/'], { env });
      expect([code, report.findings.find(({ known }) => !known).operation]).toEqual([1, 'GET /subject']);
      expect(await snapshot()).toMatchObject({
        code: 1,
        stdout: expect.stringContaining('the snapshot in snapshot stays'),
      });
      expect(filesIn(join(cwd, 'snapshot'))).toEqual(good);
    },
  );

  test('keeps its recorded traffic through an outage, and from a second proxy', async () => {
    const gateway = await proxyTo(server.url);
    const [args, cwd] = [['proxy', gateway.url, '--out', 'out'], scratch()];
    async function record(...paths) {
      const { url, stop } = await started(args, { cwd, env }, 'The proxy is up');
      for (const path of paths)
        await (typeof path === 'function'
          ? path()
          : fetch(url + path, { headers: { authorization: `Bearer ${server.secret}` } }));
      return stop();
    }
    const cassette = (folder) => filesIn(join(cwd, 'out'))[`${folder}traffic/client.yaml`];
    const second = async () => expectRefusal(await run(args, { cwd, env }), 2, /Another run is writing to out/);
    expectSuccess(await record('group', second));
    const good = cassette('');

    expectRefusal(await record('site', () => Object.assign(gateway, { handle: page(502, '') }), 'group'), 3, /got 502/);
    expect([cassette(''), cassette('unfinished/').match(/line: .*/g)]).toEqual([good, ['line: GET /site']]);

    gateway.handle = undefined;
    expectSuccess(await record('repository'));
    expect([cassette(''), cassette('earlier/')]).toEqual([expect.stringContaining('GET /repository'), good]);
  });

  test.each([
    ['record', '--out', '/proc/out'],
    ['snapshot', '--out', 'file/out'],
    ['proxy', '--out', '/proc/out'],
    ['verify', '--reports', '/proc'],
    ['verify', '--update-baseline', '--baseline', '/proc/baseline.json'],
    ['fuzz', '--disposable', '--repository-dir', '/a', '--out', '/proc/out'],
  ])('is asked nothing by %s %s %s where that cannot be written', async (command, ...flags) => {
    const gateway = await proxyTo(server.url);
    gateway.handle = () => expect.unreachable('a request was sent');
    expectRefusal(
      await run([command, gateway.url, ...flags], { env, cwd: scratch({ file: '' }) }),
      2,
      /Cannot write to/,
    );
  });
});
