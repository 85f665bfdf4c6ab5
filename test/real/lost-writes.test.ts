import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { routeOf } from '../../src/contract/route.js';
import { findByPrefix, removeAll } from '../../src/targets/clean.js';
import { openTarget } from '../../src/targets/open.js';
import { parseTarget } from '../../src/targets/spec.js';
import { parseServerUrl } from '../../src/util/http/address.js';
import { Connection } from '../../src/util/http/connection.js';
import { SILENT } from '../../src/util/progress.js';
import { gzipped, HARMLESS } from '../mutation/harmless.js';
import { proxyTo } from '../mutation/proxy.js';
import { alarms, recorded, recording, tally } from '../mutation/recorded.js';
import { writeMutations } from '../mutation/writes.js';
import { scratch } from '../support/cli.js';
import { describeWith, up } from '../support/engines.js';

const NO_JOURNAL = { read: () => [], write: () => {} };
const candidates = recorded.filter(({ scenario }) => !scenario.needs && scenario.access !== 'disposable');

describeWith(['Java'], 'a proxy before a real appNG', () => {
  let server;
  beforeAll(async () => {
    server = await up(['jvm:1.22.1']);
    vi.stubEnv('APPNG_SHARED_SECRET', server.secret);
    vi.stubEnv('APPNG_CONTRACT_CACHE', scratch());
  });
  afterAll(() => server?.stop());

  const open = (proxy) =>
    openTarget(parseTarget(proxy.url), {
      progress: SILENT,
      reports: scratch(),
      // With less, the scenarios that would hang a stock HSQL are skipped.
      disposable: true,
      repositoryDir: server.repositoryDir,
    });

  test('raises no alarm by rewriting and compressing answers', async () => {
    const proxy = await proxyTo(server.url);
    const target = await open(proxy);
    const rewrites = Object.values(HARMLESS);
    let answers = 0;
    proxy.handle = async (request, forward) => gzipped(rewrites[answers++ % rewrites.length](await forward(request)));
    for (const { scenario } of candidates.filter(({ scenario }) =>
      /^(login|platform|subject|package)/.test(scenario.id),
    )) {
      expect(await alarms(target, scenario)).toEqual([]);
    }
    await target.close();
    expect(answers).toBeGreaterThan(100);
  });

  test('is caught in at least 95 % of the writes that it loses', async () => {
    const proxy = await proxyTo(server.url);
    const target = await open(proxy);
    const direct = new Connection(parseServerUrl(server.url), server.secret);
    const release = await direct.logIn();
    const results = [];
    for (const mutation of writeMutations(recording.standard)) {
      // Fixtures make the same calls in many scenarios; the suite of the resource is the likeliest to notice.
      const suite = mutation.operation.replace(/^\w+ \/|\/\{\w+\}/g, '').replaceAll('/', '-');
      const using = candidates
        .filter(({ exchanges }) =>
          exchanges.some(({ operation, response }) => operation === mutation.operation && response.status < 400),
        )
        .sort(
          (left, right) => Number(suite.endsWith(right.scenario.suite)) - Number(suite.endsWith(left.scenario.suite)),
        );
      proxy.handle = (request, forward) =>
        routeOf(request)?.operation.id === mutation.operation ? mutation.handle(request, forward) : forward(request);
      let caught = false;
      for (const { scenario } of using) {
        caught = (await alarms(target, scenario)).length > 0;
        // What a lost DELETE leaves would be taken for the next scenario's finding.
        if (caught || mutation.operation.startsWith('DELETE'))
          await removeAll(direct, NO_JOURNAL, await findByPrefix(direct, release));
        if (caught) break;
      }
      results.push({ ...mutation, caught });
    }
    await Promise.all([target.close(), direct.close()]);
    expect(results.length).toBeGreaterThan(70);
    expect(tally(results)).toBeGreaterThanOrEqual(0.95);
  });
});
