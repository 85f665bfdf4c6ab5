import { onTestFinished } from 'vitest';
import { Stub } from '../../src/stub/stub.js';
import { listen, serverFor, stop } from '../../src/util/http/listen.js';

/** A simulation for one test of the commands' plumbing. `interfere` may answer a request in its place. */
export async function simulated(
  secret,
  { release = '1.22.1', interfere = () => undefined, onEnd = onTestFinished } = {},
) {
  const stub = new Stub(release, { simulate: true, secret });
  const server = serverFor((request) => interfere(request, stub) ?? stub.answer(request), String);
  onEnd(() => stop(server));
  return listen(server, 0);
}

export const page = (status, text, type = 'text/html') => ({
  status,
  headers: { 'content-type': type },
  body: Buffer.from(text),
});
