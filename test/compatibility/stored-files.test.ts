import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readSaved } from '../../src/fuzz/save/finding-file.js';
import { diff, verify } from '../../src/index.js';
import { readCassette } from '../../src/recordings/cassette.js';
import { Stub } from '../../src/stub/stub.js';
import { sha256 } from '../../src/util/text.js';
import { copyOf, expectSuccess, findingIds, ofVersion1, readJson, run, scratch } from '../support/cli.js';
import { afterLogin, listen } from '../support/listen.js';

const reportOf = (name) => readJson(ofVersion1(`reports/${name}.json`));
const idsOf = (items) => items.map(({ id }) => id).sort();
const [OLD, NEW] = ['1.24.6', '1.25.0'].map((release) => ofVersion1(`recording-${release}`));

test('a recording by the suites gives its findings, from all its exchanges', async () => {
  const [then, now] = [reportOf('verify'), await verify(NEW)];
  expect([now.passed, now.requests, findingIds(now)]).toEqual([true, then.requests, findingIds(then)]);
});

test('two of them give their changes, and an accept file accepts one', async () => {
  expect(idsOf((await diff(OLD, NEW)).changes)).toEqual(idsOf(reportOf('diff').changes));
  expect(await diff(OLD, NEW, { accept: ofVersion1('accept.json') })).toMatchObject({ passed: true, unusedRules: [] });
});

test('proxied traffic gives its finding, which a baseline accepts, and is served', async () => {
  const traffic = ofVersion1('traffic');
  expect(await verify(traffic)).toMatchObject({ passed: false, requests: reportOf('proxy').requests });
  const baseline = copyOf(ofVersion1('baseline.json'));
  expect((await verify(traffic, { baseline })).passed).toBe(false);
  await verify(traffic, { baseline, updateBaseline: true });
  const accepted = await verify(traffic, { baseline });
  expect([accepted.passed, findingIds(accepted)]).toEqual([true, findingIds(reportOf('proxy'))]);

  const stub = new Stub(traffic);
  for (const { request: sent, response: recorded } of readCassette(join(traffic, 'traffic/client.yaml')).slice(1)) {
    const headers = { ...sent.headers, authorization: 'Bearer appng-contract' };
    const answer = stub.answer({ ...sent, headers, path: `/appNGizer${sent.path}`, origin: 'http://localhost' });
    expect(answer.status, sent.path).toBe(recorded.status);
  }
});

test('a fuzz recording gives its findings, and saved findings keep their cases', async () => {
  const { report } = await run(['fuzz', ofVersion1('fuzzed')]);
  expect([report.requests, findingIds(report)]).toEqual([reportOf('fuzz').requests, findingIds(reportOf('fuzz'))]);
  const files = readdirSync(ofVersion1('findings')).map((name) => readJson(ofVersion1(`findings/${name}`)));
  expect(readSaved(ofVersion1('findings')).map((saved) => saved.case)).toEqual(files.map((file) => file.case));
});

test.each(['verify', 'diff', 'matrix', 'proxy', 'fuzz'])('the report.json of %s opens whole', async (name) => {
  const { code, report } = await run(['report', ofVersion1(`reports/${name}.json`)]);
  expect(report).toMatchObject(reportOf(name));
  expect(code).toBe(report.passed ? 0 : 1);
});

test('a config and its suite are used', async () => {
  const { origin, requests } = await listen(afterLogin((_, answer) => answer.writeHead(404).end()));
  const config = ofVersion1('project/appng-contract.config.json');
  const { report } = await run(['verify', origin, '--config', config], { env: { APPNG_SHARED_SECRET: 'canary-4711' } });
  expect(report.scenarios).toHaveLength(2);
  expect(requests.map(({ url }) => url)).toContain('/appNGizer/platform/property/encoding');
});

test('what a journal holds is cleaned', async () => {
  const { origin, requests } = await listen(afterLogin((_, answer) => answer.writeHead(204).end()));
  const journal = readFileSync(ofVersion1('journal.json'));
  const cache = scratch({ [`journals/${sha256(`${origin}/appNGizer/`).slice(0, 16)}.json`]: journal });
  expectSuccess(
    await run(['clean', origin], { env: { APPNG_SHARED_SECRET: 'canary-4711', APPNG_CONTRACT_CACHE: cache } }),
  );
  expect(requests.filter(({ method }) => method === 'DELETE').map(({ url }) => url)).toEqual(
    JSON.parse(journal)
      .paths.reverse()
      .map((path) => `/appNGizer${path}/`),
  );
});
