import { count } from '../../base/text.js';
import type { Monitored } from '../../drive/running/monitor.js';
import { RUN_CHECKS, type RunCheck } from '../../drive/running/survey.js';
import type { JudgedVerify } from '../result/judged.js';
import { leftOut, summed } from './account.js';
import { verdictOf } from './gate.js';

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

/** Adds what a running server shows of its sites. */
export function withRunning(result: JudgedVerify, { checks, unreached, untold }: Monitored): JudgedVerify {
  if (!result.account || checks.length + unreached === 0) return result;
  const unchecked = summed([
    ...result.account.unchecked,
    leftOut(unreached, 'not visited, since this address does not lead there by the host name', { unit: 'site' }),
    leftOut(untold, 'did not tell which applications have loaded, for which /health must take the shared secret', {
      unit: 'site',
    }),
  ]);
  const notes = [
    ...result.account.notes,
    ...(checks.length > 0 ? [tallyOfChecks(checks, 'since only a rehearsal does that')] : []),
  ];
  const judged = { ...result, running: [...checks], account: { ...result.account, unchecked, notes } };
  return { ...judged, ...verdictOf(judged) };
}
