import { z } from 'zod';
import { checkShapes } from '../../util/check-options.js';
import type { Method } from '../../util/http/exchange.js';
import { endToEnd } from '../../util/http/listen.js';
import { answerOrControl, loseDatabase, requestsIn } from '../remote-control.js';
import { Stub } from '../stub.js';
import type { AdapterOptions, Caller, OpenStub } from './common/types.cjs';

const STUB = { secret: z.string(), scenario: z.string(), simulate: z.boolean(), from: z.string().min(1) };
const ORIGIN = z.url({ protocol: /^https?$/, error: 'Give a URL such as https://cms.example.test' });

/** A stub in this thread. */
export function openStub(caller: Caller, recording: string, options: AdapterOptions): OpenStub {
  checkShapes(caller, options, caller === 'loadRecording' ? { ...STUB, origin: ORIGIN } : STUB);
  const stub = new Stub(recording, options);
  const misses: string[] = [];
  stub.onRequest = ({ miss }) => miss && misses.push(miss);
  stub.onReset = () => misses.splice(0);
  return {
    misses,
    reset: (scenario) => void stub.reset(scenario),
    requests: () => requestsIn(stub, stub.worker().heard),
    fail: (fault) => stub.worker().mishaps.add(fault),
    expireSessions: () => stub.expireSessions(),
    loseDatabase: () => loseDatabase(stub),
    answer({ method, headers, body, ...place }) {
      const request = { ...place, method: method as Method, headers: endToEnd(headers), body: Buffer.from(body) };
      const { declaredLength, ...answer } = answerOrControl(stub, request);
      const length = declaredLength && { 'content-length': declaredLength };
      return { ...answer, headers: { ...answer.headers, ...length } as Record<string, string | string[]> };
    },
  };
}
