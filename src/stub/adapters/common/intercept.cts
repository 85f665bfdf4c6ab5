import modules = require('node:module');
import timers = require('node:timers/promises');
import type Nock = require('nock');

import clean = require('./clean.cjs');

import type { LoadedRecording, OpenStub, PlainRequest } from './types.cjs';

const METHODS: readonly string[] = ['GET', 'POST', 'PUT', 'DELETE', 'PATCH', 'HEAD', 'OPTIONS'];

type Reply = [status: number, body: Buffer, headers: Record<string, string | string[]>];
type Answer = (request: Pick<PlainRequest, 'path' | 'headers' | 'body'>) => Promise<Reply>;

/** nock 14 hands over JSON parsed, and bytes that are no UTF-8 as hex. */
function bytesOf(body: unknown, type: string): Buffer {
  if (typeof body !== 'string') return Buffer.from(JSON.stringify(body));
  const isHex = /^([0-9a-f]{2})+$/.test(body) && !type.startsWith('text/plain');
  return Buffer.from(body, isHex ? 'hex' : 'utf8');
}

function replyOn14(interceptor: Nock.Interceptor, answer: Answer): void {
  interceptor.reply(async function reply(path, body) {
    const { headers } = this.req;
    return answer({ path, headers, body: bytesOf(body, String(headers['content-type'])) });
  });
}

/** nock 15 hands over a fetch Request. */
function replyOn15(interceptor: Nock.Interceptor, answer: Answer): void {
  const reply = async (request: Request): Promise<Reply> => {
    const { pathname, search } = new URL(request.url);
    const body = new Uint8Array(await request.arrayBuffer());
    return answer({ path: pathname + search, headers: Object.fromEntries(request.headers), body });
  };
  interceptor.reply(reply as never);
}

/** Has nock answer every request to one origin from a stub. */
function intercept(
  nock: typeof Nock,
  major: number,
  stub: OpenStub,
  address: string = 'http://localhost:8080',
): LoadedRecording {
  const { origin } = new URL(address);
  const scope = nock(origin).persist();
  // Or `import { request } from 'node:http'` would keep the real function, and reach the network.
  modules.syncBuiltinESMExports();
  const interceptors = METHODS.map((method) => {
    const interceptor = scope.intercept(() => true, method);
    (major === 14 ? replyOn14 : replyOn15)(interceptor, async (request) => {
      const { status, body, headers, delayMs, isDropped } = stub.answer({ ...request, method, origin });
      if (delayMs) await timers.setTimeout(delayMs);
      if (isDropped) throw Object.assign(new Error('socket hang up'), { code: 'ECONNRESET' });
      return [status, body, headers];
    });
    return interceptor;
  });
  const { answer: _, ...controls } = stub;
  return {
    url: `${origin}/appNGizer/`,
    ...controls,
    assertClean: () => clean.assertClean(stub),
    unload(): void {
      for (const interceptor of interceptors) nock.removeInterceptor(interceptor);
    },
  };
}

export = { intercept };
