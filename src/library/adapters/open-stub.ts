import { z } from 'zod';
import type { Method } from '../../base/http/exchange.js';
import { endToEnd } from '../../base/http/listen.js';
import { Stub } from '../../drive/stub/stub.js';
import { checkShapes } from '../options/check.js';
import type { AdapterOptions, Caller, OpenStub } from './common/types.cjs';

const STUB = { secret: z.string(), scenario: z.string() };
const ORIGIN = z.url({ protocol: /^https?$/, error: 'Give a URL such as https://cms.example.test' });

/** A stub in this thread. */
export function openStub(caller: Caller, recording: string, options: AdapterOptions): OpenStub {
  checkShapes(caller, options, caller === 'loadRecording' ? { ...STUB, origin: ORIGIN } : STUB);
  const stub = new Stub(recording, options);
  return {
    misses: stub.misses,
    reset: (scenario) => void stub.reset(scenario),
    answer({ method, headers, body, ...place }) {
      const request = { ...place, method: method as Method, headers: endToEnd(headers), body: Buffer.from(body) };
      const answer = stub.answer(request);
      const length = answer.declaredLength && { 'content-length': answer.declaredLength };
      const all = { ...answer.headers, ...length } as Record<string, string | string[]>;
      return { status: answer.status, headers: all, body: answer.body };
    },
  };
}
