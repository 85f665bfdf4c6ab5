import { afterAll, beforeAll, expect, test } from 'vitest';
import { expectRefusal, expectSuccess, filesIn, findingIds, run, scratch } from '../support/cli.js';
import { describeWith, up } from '../support/engines.js';
import { forwardProxy, gatewayTo, HOST } from './gateway.js';

const USER = 'ops:canary 100%';
const SOME = ['--write', '--grep', '^(login|home|platform|group)/'];

describeWith(['Java', 'OpenSSL'], 'appNG behind a gateway', () => {
  let server;
  let direct;
  const envWith = (more) => ({ APPNG_SHARED_SECRET: server.secret, APPNG_CONTRACT_CACHE: scratch(), ...more });
  const viaProxy = (url) => ({ http_proxy: url, https_proxy: url, no_proxy: '', NO_PROXY: '' });

  beforeAll(async () => {
    server = await up(['jvm:1.22.1']);
    direct = (await run(['verify', server.url, ...SOME], { env: envWith() })).report;
  });
  afterAll(() => server?.stop());

  test.each([
    ['HTTPS with a private CA', { tls: true, keepsHost: true }],
    ['a path prefix', { prefix: '/cms/admin' }],
    ['Basic authentication', { user: USER, keepsHost: true }],
    ['a forward proxy', { proxied: true, keepsHost: true }],
    ['all of them', { tls: true, prefix: '/cms', user: USER, proxied: true }],
  ])('with %s has the findings that it has without', async (_, options) => {
    const { tls, prefix = '', user, proxied } = options;
    const { port, ca } = await gatewayTo(server.url, options);
    const url = `http${tls ? 's' : ''}://${proxied ? HOST : '127.0.0.1'}:${port}${prefix}`;
    const env = envWith({
      NODE_EXTRA_CA_CERTS: ca,
      APPNG_BASIC_AUTH: user,
      ...(proxied && viaProxy(await forwardProxy())),
    });
    const result = await run(['record', url, ...SOME, '--out', 'out'], { env });
    expectSuccess(result);
    expect(findingIds(result.report)).toEqual(findingIds(direct));
    expect(result.report.scenarios.filter(({ reason }) => /gateway/.test(reason))).toHaveLength(user ? 2 : 0);
    const output = [result.stdout, result.stderr, ...Object.values(filesIn(result.cwd))].join();
    expect(output).not.toMatch(new RegExp(`canary|${btoa(USER)}`));
  });

  test('names what is missing', async () => {
    const { port, ca } = await gatewayTo(server.url, { tls: true, user: USER });
    const verify = (origin, env) => run(['verify', `${origin}:${port}`], { env: envWith(env) });
    const trusting = { NODE_EXTRA_CA_CERTS: ca };
    expectRefusal(await verify('https://127.0.0.1'), 3, /certificate.*\n.*NODE_EXTRA_CA_CERTS/);
    expectRefusal(await verify('https://127.0.0.1', trusting), 3, /asks for HTTP authentication.\n.*APPNG_BASIC_AUTH/);
    expectRefusal(await verify('https://ops:100%@127.0.0.1', trusting), 3, /refused the user and password/);
    const withoutPassword = viaProxy((await forwardProxy()).replace('me:canary-proxy@', ''));
    expectRefusal(await verify(`https://${HOST}`, withoutPassword), 3, /407.*\nCheck HTTPS_PROXY/);
    expectRefusal(await run(['verify', server.url.replace('http', 'https')], { env: envWith() }), 3, /try http:/);
  });
});
