import { checkAll } from '../../contract/checks/all.js';
import { checkFor } from '../../contract/checks/kinds.js';
import type { Problem } from '../../contract/checks/problem.js';
import { type Standard, Step } from '../../contract/checks/step.js';
import { mismatches } from '../../scenarios/pattern.js';
import type { Stage } from '../../scenarios/stage.js';
import { NoAnswer, UsageError } from '../../util/errors.js';
import { type HttpRequest, NO_BODY } from '../../util/http/exchange.js';
import { type Call, requestOf } from '../case.js';
import { Oracle } from './oracle.js';
import { dangerOf } from './safety.js';

const PREFIX = /contract-[0-9a-f]{5}-/g;

export interface Execution {
  readonly steps: readonly Step[];
  readonly roles: ReadonlyMap<Step, Call['role']>;
  readonly problems: readonly Problem[];
  /** The server did not answer its last step. */
  readonly isBrokenOff: boolean;
}

function expectedValues(step: Step, { shows }: Call): Problem[] {
  if (shows === undefined || !step.succeeded || !step.received.reading?.root) return [];
  return mismatches(shows, step.received.value, (text) => text).map(({ field, expected, received }) => ({
    kind: 'unlike-model',
    step,
    place: { field: field || undefined },
    expected,
    received,
  }));
}

function checked(request: HttpRequest, { contract }: Standard): HttpRequest {
  const danger = dangerOf(request, contract.routeOf);
  if (danger)
    throw new UsageError(
      `The fuzzer does not send ${request.method} ${request.path}: ${danger}.`,
      'Replay only cases that it saved.',
    );
  return request;
}

/** Makes the calls in order, and checks the exchanges. */
export async function execute(
  calls: readonly Call[],
  stage: Pick<Stage, 'exchange'>,
  standard: Standard,
): Promise<Execution> {
  const roles = new Map<Step, Call['role']>();
  const found: Problem[] = [];
  const own = new Set(JSON.stringify(calls).match(PREFIX));
  const isOwn = (name: string): boolean => own.has(name.match(PREFIX)?.[0] ?? '');
  const oracle = calls.some(({ isModelled }) => isModelled) ? new Oracle(standard.contract.release) : undefined;
  const missing = new Set<string>();
  let [isStopped, unanswered] = [false, undefined as Step | undefined];
  for (const each of calls) {
    if (each.role === 'tidy' ? missing.has(each.path) : isStopped) continue;
    const request = checked(withDemandedHeaders(requestOf(each), standard), standard);
    const isTidying = each.role === 'tidy';
    if (isTidying && each.isModelled && !oracle?.isWorthSending(request)) continue;
    let step: Step;
    try {
      step = new Step(roles.size + 1, await stage.exchange(request), standard);
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      unanswered = new Step(roles.size + 1, { request, response: { status: 0, headers: {}, body: NO_BODY } }, standard);
      break;
    }
    roles.set(step, each.role);
    // A server error is one fault, whatever should have come.
    if (step.status < 500) step.expected = each.statuses;
    if (step.status === 404) missing.add(each.path);
    else missing.delete(each.path);
    const judged = each.isModelled && !isTidying ? oracle?.judge(request, step, isOwn) : undefined;
    const values = judged?.problems ?? expectedValues(step, each);
    found.push(...values);
    // From here on the model and the server differ, and all that follows would be blamed for it.
    const hasStrayed =
      values.length > 0 ||
      judged?.hasStrayed === true ||
      (each.statuses?.[0] !== undefined && each.statuses[0] < 400 && !each.statuses.includes(step.status));
    isStopped ||= hasStrayed || ((each.role === 'setup' || Boolean(each.isNeeded)) && !step.succeeded);
  }
  const steps = [...roles.keys()];
  // A list may show what an earlier case could not remove.
  const isOfAnother = (problem: Problem): boolean =>
    checkFor(problem) === 'links' && (String(problem.expected).match(PREFIX) ?? []).some((prefix) => !own.has(prefix));
  const problems = checkAll(steps, found).filter((problem) => !isOfAnother(problem));
  if (unanswered) problems.push({ kind: 'no-answer', step: unanswered });
  return { steps, roles, problems, isBrokenOff: unanswered !== undefined };
}

/** Without them Spring would refuse every case for an operation that a build has added. */
function withDemandedHeaders(request: HttpRequest, { contract }: Standard): HttpRequest {
  const { isAdded, demands = [] } = contract.routeOf(request)?.operation ?? {};
  return isAdded ? { ...request, headers: { ...request.headers, ...demands[0]?.headers } } : request;
}
