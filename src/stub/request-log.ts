import { isUtf8 } from 'node:buffer';
import type { Fault } from '../contract/checks/problem.js';
import { checkRequestValid } from '../contract/checks/request-valid.js';
import { type Standard, Step } from '../contract/checks/step.js';
import { summarised } from '../mask/binary.js';
import type { Masker } from '../mask/masker.js';
import { HIDDEN } from '../mask/placeholders.js';
import { type Headers, type HttpRequest, type HttpResponse, isLogin, NO_BODY } from '../util/http/exchange.js';

export const MOST_REQUESTS = 10_000;
const LARGEST_BODY = 65_536;

export interface Heard {
  readonly request: HttpRequest;
  readonly bytes: number;
  /** Nothing if the connection was dropped. */
  readonly status: number | undefined;
  readonly miss: string | undefined;
  /** How it breaks the contract. */
  readonly breach: Fault | undefined;
}

export interface MaskedRequest extends Omit<Heard, 'request'> {
  readonly method: string;
  readonly path: string;
  readonly operation: string | undefined;
  readonly headers: Headers;
  /** Left out if it is no text, or is large. */
  readonly body: string | undefined;
}

/** A recorded success, or a fault that a test asked for, says nothing about the request. So no answer is looked at. */
const UNJUDGED: HttpResponse = { status: 400, headers: {}, body: NO_BODY };

export function heard(
  request: HttpRequest,
  standard: Standard,
  status: number | undefined,
  miss: string | undefined,
): Heard {
  const [problem] = checkRequestValid(new Step(0, { request, response: UNJUDGED }, standard));
  const { step: _, ...fault } = problem ?? {};
  const { body } = summarised(request);
  const kept = body.length <= LARGEST_BODY && isUtf8(body) && !body.includes(0) ? body : NO_BODY;
  return {
    request: { ...request, body: kept },
    bytes: request.body.length,
    status,
    miss,
    breach: problem && (fault as Fault),
  };
}

export function masked(all: readonly Heard[], { contract }: Standard, masker: Masker): MaskedRequest[] {
  // A secret that a later request reveals is masked in the earlier ones too.
  for (const { request } of all) masker.maskRequest(request);
  return all.map(({ request, bytes, status, miss, breach }) => {
    const { method, path, headers, body } = masker.maskRequest(request);
    const route = contract.routeOf(request);
    const text = isLogin(request) && body.equals(request.body) ? HIDDEN : body.toString();
    const mask = (value: unknown): unknown => (typeof value === 'string' ? masker.maskLog(value) : value);
    const maskedBreach =
      breach && ({ ...breach, received: mask(breach.received), detail: mask(breach.detail) } as Fault);
    const operation = route && !route.wrongMethod ? route.operation.id : undefined;
    return {
      method,
      path,
      operation,
      headers,
      body: body.length > 0 ? text : undefined,
      bytes,
      status,
      miss: miss && masker.maskLog(miss),
      breach: maskedBreach,
    };
  });
}
