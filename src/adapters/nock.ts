import { syncBuiltinESMExports } from 'node:module';
import nock from 'nock';
import { z } from 'zod';
import type { Method } from '../http/exchange.js';
import { endToEnd } from '../http/listen.js';
import { checkOptionsOf } from '../library/check-options.js';
import { STUB } from '../library/shapes.js';
import { Stub, type StubOptions } from '../stub/stub.js';

const METHODS: readonly Method[] = ['GET', 'POST', 'PUT', 'DELETE', 'PATCH', 'HEAD', 'OPTIONS'];
const ORIGIN = z.url({ protocol: /^https?$/, error: 'Give a URL such as https://cms.example.test' });

export interface NockOptions extends StubOptions {
  /** The server to stand in for. Default: `http://localhost:8080`. */
  readonly origin?: string;
}

export interface LoadedRecording {
  /** Of `/appNGizer/`. */
  readonly url: string;
  /** What was asked for and not recorded, since the last reset. */
  readonly misses: readonly string[];
  /** Starts over, with another scenario or the first one. */
  reset(scenario?: string): void;
  /** Takes its interceptors away, and leaves all others. */
  unload(): void;
}

/** Has nock answer `node:http`, axios and global `fetch` from a recording: a shipped release's number, or a folder. */
export function loadRecording(recording: string, options: NockOptions = {}): LoadedRecording {
  checkOptionsOf('loadRecording', options, { ...STUB, origin: ORIGIN });
  const stub = new Stub(recording, options);
  const { origin } = new URL(options.origin ?? 'http://localhost:8080');
  const scope = nock(origin).persist();
  // Or `import { request } from 'node:http'` would keep the real function, and reach the network.
  syncBuiltinESMExports();
  const interceptors = METHODS.map((method) => {
    const interceptor = scope.intercept(() => true, method);
    interceptor.reply(function reply(path, text) {
      const headers = endToEnd(this.req.headers);
      // nock hands over bytes that are no UTF-8 as hex.
      const isHex =
        typeof text === 'string' &&
        /^([0-9a-f]{2})+$/.test(text) &&
        !String(headers['content-type']).startsWith('text/plain');
      const body =
        typeof text === 'string' ? Buffer.from(text, isHex ? 'hex' : 'utf8') : Buffer.from(JSON.stringify(text));
      const answer = stub.answer({ method, path, headers, body, origin });
      const length = answer.declaredLength && { 'content-length': answer.declaredLength };
      return [answer.status, answer.body, { ...answer.headers, ...length } as Record<string, string | string[]>];
    });
    return interceptor;
  });
  return {
    url: `${origin}/appNGizer/`,
    misses: stub.misses,
    reset: (scenario) => stub.reset(scenario),
    unload(): void {
      for (const interceptor of interceptors) nock.removeInterceptor(interceptor);
    },
  };
}
