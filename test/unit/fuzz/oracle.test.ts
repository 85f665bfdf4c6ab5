import { join } from 'node:path';
import { expect, test } from 'vitest';
import { execute } from '../../../src/fuzz/send/execute.js';
import { storeBody } from '../../../src/recordings/body.js';
import { readCassette } from '../../../src/recordings/cassette.js';
import { standardOf } from '../../../src/targets/target.js';
import { shipped } from '../../support/cli.js';

const GROUP = 'group/a-group-is-created-shown-listed-updated-and-deleted';

/** Runs a cassette's requests as a sequence, and gives its answers, of which `change` may damage one. */
async function problemsIn(release, change = (response) => response, recorded = release) {
  const exchanges = readCassette(join(shipped(recorded), `${GROUP}.yaml`));
  const calls = exchanges.map(({ request: { method, path, headers, body } }) => ({
    ...{ role: 'probe', isModelled: true, method, path },
    ...(body.length > 0 && { contentType: headers['content-type'], ...storeBody(body) }),
  }));
  const exchange = async () => {
    const { request, response } = exchanges.shift();
    return { request, response: change(response, request) };
  };
  const { problems, steps } = await execute(calls, { exchange }, standardOf(release));
  const own = problems.filter(({ kind }) => ['unlike-model', 'wrong-status'].includes(kind));
  return { own: own.map(({ kind, place }) => [kind, place?.field]), isWhole: steps.length === calls.length };
}

const edited = (method, from, to) => (response, request) =>
  request.method === method ? { ...response, body: Buffer.from(response.body.toString().replace(from, to)) } : response;

test.each(['1.14.4', '1.26.5'])("the model finds nothing in %s's own answers", async (release) => {
  expect(await problemsIn(release)).toEqual({ own: [], isWhole: true });
});

test.each([
  [
    'a status',
    (response, { method }) => (method === 'POST' ? { ...response, status: 200 } : response),
    ['wrong-status', undefined],
  ],
  [
    'data that nobody sent',
    edited('POST', '<roles/>', '<roles><role name="ROLE"/></roles>'),
    ['unlike-model', 'roles'],
  ],
])('%s that differs is a problem, and ends the sequence', async (_, change, problem) => {
  const ofCase = (response, request) => {
    const changed = change(response, request);
    const [own] = /contract-\w{5}-/.exec(request.body.toString()) ?? [];
    return { ...changed, body: Buffer.from(changed.body.toString().replace('ROLE', `${own}role`)) };
  };
  expect(await problemsIn('1.26.5', ofCase)).toEqual({ own: [problem], isWhole: false });
});

test('a build that no recording knows is held to the newest model, and may add elements', async () => {
  const added = edited('POST', '</group>', '<colour>red</colour></group>');
  expect(await problemsIn('1.99.0', added, '1.26.5')).toEqual({ own: [], isWhole: true });
  const moved = (response, { method }) => (method === 'DELETE' ? { ...response, status: 200 } : response);
  expect((await problemsIn('1.99.0', moved, '1.26.5')).own).toEqual([['wrong-status', undefined]]);
});
