import { problemWords } from '../reports/words/of-findings.js';
import { HarnessError, UsageError } from '../util/errors.js';
import { type HttpResponse, headerOf, NO_BODY } from '../util/http/exchange.js';
import { type Answer, type Incoming, ownAnswer } from '../util/http/listen.js';
import { sha256 } from '../util/text.js';
import type { StubRequest } from './adapters/common/types.cjs';
import type { Heard } from './request-log.js';
import { placeOfCall, type Stub } from './stub.js';

export const REQUESTS_VERSION = 1;
const DONE: HttpResponse = { status: 204, headers: {}, body: NO_BODY };

export function requestsIn(stub: Stub, heard: readonly Heard[]): StubRequest[] {
  return stub.masked(heard).map(({ breach, ...request }) => {
    if (!breach) return request;
    const { message } = problemWords(breach);
    return { ...request, invalid: breach.detail ? `${message}: ${breach.detail}` : message };
  });
}

export function loseDatabase(stub: Stub, worker?: string): void {
  const { lane } = stub.worker(worker);
  if (!lane.loseDatabase) throw new UsageError('A replay has no database to lose.', 'Simulate, or ask for a fault.');
  lane.loseDatabase();
}

function jsonIn({ body }: Incoming): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    throw new UsageError('The body is not JSON.', 'Send a fault such as { "operation": "POST /site", "status": 503 }.');
  }
}

type Control = (stub: Stub, worker: string, call: Incoming, query: URLSearchParams) => HttpResponse | undefined;

const CONTROLS: Readonly<Record<string, Control>> = {
  'POST /_stub/reset': (stub, worker, _, query) => void stub.reset(query.get('scenario') ?? undefined, worker),
  'POST /_stub/faults': (stub, worker, call) => void stub.worker(worker).mishaps.add(jsonIn(call)),
  'POST /_stub/expire-sessions': (stub, worker) => void stub.expireSessions(worker),
  'POST /_stub/lose-database': (stub, worker) => void loseDatabase(stub, worker),
  'GET /_stub/requests': (stub, worker) => {
    const log = { formatVersion: REQUESTS_VERSION, requests: requestsIn(stub, stub.worker(worker).heard) };
    const headers = { 'content-type': 'application/json', 'x-content-type-options': 'nosniff' };
    return { status: 200, headers, body: Buffer.from(`${JSON.stringify(log, null, 2)}\n`) };
  },
};

/** Answers a client's request, or a test's call of `/_stub/…`. On a stub that `isOpen` to a network, such a call needs the secret. */
export function answerOrControl(stub: Stub, call: Incoming, isOpen: boolean = false): Answer {
  const { worker, path } = placeOfCall(call);
  const [bare, query] = path.split('?');
  const control = CONTROLS[`${call.method} ${bare}`];
  if (stub.isFull(worker)) return ownAnswer(429, 'refusal', 'the stub has as many workers as it keeps');
  if (!control) return stub.answer(call);
  if (isOpen && sha256(headerOf(call, 'authorization') ?? '') !== sha256(`Bearer ${stub.secret}`))
    return ownAnswer(
      403,
      'refusal',
      'the stub listens beyond 127.0.0.1, so send its secret as Authorization: Bearer SECRET',
    );
  try {
    return control(stub, worker, call, new URLSearchParams(query)) ?? DONE;
  } catch (error) {
    if (!(error instanceof HarnessError)) throw error;
    return ownAnswer(bare === '/_stub/reset' ? 404 : 400, 'refusal', `${error.message} ${error.remedy}`);
  }
}
