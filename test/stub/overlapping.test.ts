import { join } from 'node:path';
import { expect, test } from 'vitest';
import { proxy, run, until } from '../support/cli.js';
import { afterLogin, listen, NS } from '../support/listen.js';

const env = { APPNG_SHARED_SECRET: 'the-secret-1' };
const headers = { authorization: 'Bearer the-secret-1', 'content-type': 'text/xml' };
const group = (name, text) => `<group ${NS} name="${name}"><description>${text}</description></group>`;

/** A server that always shows the first text, and holds back the answer to a request with `?late` until the next is answered. */
async function recorded(calls) {
  let held;
  const { origin } = await listen(
    afterLogin(({ method, url }, response, body) => {
      const answer = () =>
        response.writeHead(200, { 'content-type': 'text/xml' }).end(method === 'GET' ? group('a', 'shown') : body);
      if (url.endsWith('?late')) held = answer;
      else answer();
    }),
  );
  const { url, stop } = await proxy([origin], { env });
  const send = async (line) => {
    const [method, path, text] = line.split(' ');
    const body = text && group(path[0], text);
    await (await fetch(`${url}group/${path}`, { method, headers, body })).text();
  };
  let late;
  for (const call of calls) {
    if (call.includes('?late')) {
      late = send(call);
      await until(() => held, 60);
    } else await send(call);
  }
  held();
  await late;
  return stop();
}

const isLost = ({ findings }) => findings.some(({ kind }) => kind === 'not-kept');

test.each([
  ['a read that began before the write', ['GET a?late', 'PUT a new'], false],
  ['a read during a second write', ['PUT a old', 'PUT a?late shown', 'GET a'], false],
  ['a read during a write to another resource', ['PUT a new', 'PUT b?late other', 'GET a'], true],
  ['a read during another read', ['PUT a new', 'GET a?late', 'GET a'], true],
])('a value that differs in %s', async (_, calls, isFinding) => {
  const { cwd, report, stdout } = await recorded(calls);
  expect([isLost(report), stdout.includes('could not be judged')]).toEqual([isFinding, !isFinding]);
  expect(isLost((await run(['verify', join(cwd, 'out')])).report)).toBe(isFinding);
});

test('a recording says that it lacks a request which got no answer', async () => {
  const { origin } = await listen(
    afterLogin(({ url }, response) => (url.endsWith('/cut') ? response.destroy() : response.writeHead(404).end())),
  );
  const { url, stop } = await proxy([origin], { env });
  for (const name of ['cut', 'a']) await fetch(`${url}group/${name}`, { headers });
  const { stdout } = await run(['verify', join((await stop()).cwd, 'out')]);
  expect(stdout).toContain('✗ 1 request missing from the recording');
});
