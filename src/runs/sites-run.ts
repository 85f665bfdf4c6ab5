import type { Problem } from '../contract/checks/problem.js';
import type { Account } from '../results/format/common.js';
import { leftOut } from '../results/gate/account.js';
import type { Monitored } from '../targets/sites/monitor.js';
import type { RunCheck } from '../targets/sites/run-check.js';
import { RUN_CHECKS } from '../targets/sites/run-check.js';
import { count } from '../util/text.js';

const VERBS = { site: 'answered', application: 'loaded', 'sign-in': 'worked' };

export function tallyOfChecks(checks: readonly RunCheck[], whyNoSignIn: string): string {
  const parts = RUN_CHECKS.flatMap((kind) => {
    const own = checks.filter(({ check }) => check === kind);
    return own.length > 0
      ? `${own.filter(({ works, isUnvisited }) => works && !isUnvisited).length} of ${count(own.length, kind)} ${VERBS[kind]}`
      : [];
  });
  const rest = checks.some(({ check }) => check === 'sign-in') ? '' : ` No sign-in was tried, ${whyNoSignIn}.`;
  return parts.length > 0 ? `${parts.join(', ')}.${rest}` : 'It has no active site.';
}

/** Where the problems of a running server's sites are said to show. */
export const SITES_RUN = 'running/the-active-sites-run';

export function problemsOfSites({ checks }: Monitored): Problem[] {
  return checks
    .filter(({ works }) => !works)
    .map(({ check, resource, status }) => ({
      kind: check === 'site' ? 'site-down' : 'not-loaded',
      operation: resource,
      place: { subject: status?.toString() },
      received: status,
    }));
}

export function remarksOnSites({ checks, unreached, untold }: Monitored): Pick<Account, 'unchecked' | 'notes'> {
  return {
    unchecked: [
      leftOut(unreached, 'not visited, since this address does not lead there by the host name', { unit: 'site' }),
      leftOut(untold, 'did not tell which applications have loaded, for which /health must take the shared secret', {
        unit: 'site',
      }),
    ],
    notes: checks.length > 0 ? [tallyOfChecks(checks, 'since only a rehearsal does that')] : [],
  };
}
