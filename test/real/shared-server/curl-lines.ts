import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { diff, verify } from '../../../src/index.js';
import { scratch } from '../../support/cli.js';
import { describeWith } from '../../support/engines.js';
import { sharedServer } from './server.js';

describeWith(['Java', 'curl'], 'on a real appNG, a printed curl line', () => {
  let server;
  beforeAll(async () => {
    server = await sharedServer();
  });

  async function expectRepeats(curl, { status }, what) {
    const env = {
      PATH: process.env.PATH,
      APPNG_URL: server.url,
      APPNG_SHARED_SECRET: server.secret,
      APPNG_REPOSITORY_DIR: scratch(),
    };
    const { stdout } = await promisify(execFile)('sh', [join(scratch({ line: curl }), 'line')], {
      env,
      maxBuffer: 2 ** 26,
    });
    expect(stdout.match(/(?<=HTTP\/1.1 )\d{3}/g)?.at(-1), `${what}\n${curl.slice(0, 2000)}`).toBe(String(status));
  }
  const isOfApi = ({ request }) => !/^\/(_|platform\/reload)/.test(request.path);

  test('repeats the findings of each check', async () => {
    const { findings } = await verify('1.22.1', { database: 'hsql' });
    // Whether a grant fails depends on the server's row ids.
    const repeatable = findings.filter(({ exchange, knownAs }) => isOfApi(exchange) && !/grant/.test(knownAs));
    const checks = [...new Set(repeatable.map(({ check }) => check))];
    expect(checks.length).toBeGreaterThan(7);
    for (const check of checks)
      for (const { id, curl, exchange } of repeatable.filter((each) => each.check === check).slice(0, 3))
        await expectRepeats(curl, exchange.response, id);
  });

  test('repeats each change', async () => {
    const { changes } = await diff('1.21.0', '1.22.1', { database: 'hsql' });
    const repeatable = changes.filter(
      (change) =>
        change.curl &&
        isOfApi(change.new) &&
        !change.defect?.includes('grant') &&
        !change.message.includes('largest upload'),
    );
    expect(repeatable.length).toBeGreaterThan(7);
    for (const { id, curl, new: now } of repeatable) await expectRepeats(curl, now.response, id);
  });
});
