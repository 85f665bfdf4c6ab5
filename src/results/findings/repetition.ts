import type { Step } from '../../contract/checks/step.js';
import { isOwnName } from '../../contract/own-names.js';
import { segmentsOf } from '../../contract/route.js';
import { ANY_SESSION } from '../../mask/placeholders.js';
import { Ledger, removalOf } from '../../scenarios/ledger.js';
import { type HttpRequest, headerOf, isRead } from '../../util/http/exchange.js';
import { uploadedFileName } from '../../util/http/multipart.js';
import { isProbe } from '../../util/http/probe.js';

/** The requests that show a fault again on a fresh server. The last of `requests` shows it. */
export interface Repetition {
  readonly requests: readonly HttpRequest[];
  /** They take away what the others made. */
  readonly removals: readonly HttpRequest[];
  /** Sessions that the server gave out and that never logged in. */
  readonly strangers: ReadonlySet<string>;
}

const sessionIn = (header: string | undefined): string | undefined => ANY_SESSION.exec(header ?? '')?.[0];

const isOfScenario = ({ request, sent }: Step): boolean =>
  [...(segmentsOf(request.path) ?? []), sent.name, uploadedFileName(request)].some(isOwnName);

/** A client's traffic may hold any number of writes to a real server, so only what the step names is made again. */
function isNeededBy(step: Step, write: Step): boolean {
  if (isOfScenario(write)) return write.succeeded || write.status >= 500;
  const { name } = write.sent;
  const isNamed = name !== undefined && [...(segmentsOf(step.request.path) ?? []), step.sent.name].includes(name);
  return write.succeeded && write.request.method === 'POST' && isNamed;
}

function strangersIn(steps: readonly Step[]): Set<string> {
  const strangers = new Set<string>();
  for (const { request, response, operation, succeeded } of steps) {
    const [sent, given] = [sessionIn(headerOf(request, 'cookie')), sessionIn(headerOf(response, 'set-cookie'))];
    if (operation === 'POST /' && succeeded) strangers.delete(sent ?? '');
    else if (given && sent === undefined) strangers.add(given);
  }
  return strangers;
}

/** `cause` is the earlier write that is to blame. */
export function requestsLeadingTo(step: Step, all: readonly Step[], cause?: Step): Repetition {
  const earlier = all.filter(({ number }) => number < step.number);
  const restarts = (write: Step): boolean =>
    write.operation === 'POST /platform/reload' && (isOfScenario(step) || isProbe(step.request));
  const writes = earlier.filter(
    (other) => other === cause || (!isRead(other.request) && (isNeededBy(step, other) || restarts(other))),
  );
  const ledger = new Ledger(step.standard.contract, () => {});
  for (const each of [...writes, step]) ledger.after(each, ledger.before(each.request, each.sent));
  return {
    requests: [...writes, step].map(({ request }) => request),
    removals: ledger.paths.toReversed().map((path) => removalOf(path)),
    strangers: strangersIn(earlier),
  };
}
