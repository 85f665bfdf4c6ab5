import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCassette } from '../../src/recordings/cassette.js';
import { Stub } from '../../src/stub/stub.js';
import { expectSuccess, readJson, run } from '../support/cli.js';

const stored = (name) => join(import.meta.dirname, 'version-3', name);

test('traffic with an archive beside its cassette opens, is served, and is exported without the archive', async () => {
  expectSuccess(await run(['verify', stored('traffic')]));
  const stub = new Stub(stored('traffic'));
  const exchanges = readCassette(stored('traffic/traffic/client.yaml'));
  expect(readdirSync(stored('traffic/traffic/client.bodies'))).toHaveLength(1);
  for (const { request, response } of exchanges) {
    const headers = { ...request.headers, authorization: 'Bearer appng-contract' };
    const answer = stub.answer({ ...request, headers, path: `/appNGizer${request.path}`, origin: 'http://localhost' });
    expect(answer.status, request.path).toBe(response.status);
  }
  expect((await run(['har', stored('traffic')])).stdout).toMatch(/\{\{binary of 66\d+ bytes.*<name>notes/);
});

test('a change has the id that covers its values', async () => {
  const { report } = await run(['report', stored('diff.json')]);
  const ids = readJson(stored('diff.json')).changes.map(({ id, exactId }) => exactId ?? id);
  expect([ids.some((id) => id.includes('.')), report.changes.map(({ id }) => id)]).toEqual([true, ids]);
});

test.each([[[1, 2]], [[2, 1]]])('shards with a base fail in the order %j', async (order) => {
  const { code, report } = await run(['report', ...order.map((index) => stored(`shard-${index}.json`))]);
  expect([code, report.reasons]).toEqual([1, ['1 breaking change since the base']]);
});
