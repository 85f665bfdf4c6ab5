import type { Target } from '../../../drive/targets/target.js';
import { reasonsAmong } from '../../diff/compare-sides.js';
import { REPORT_VERSION, type Subject } from '../../result/common.js';
import type { FuzzResult } from '../../result/fuzz.js';
import { reasonsOfAccount } from '../../verify/account.js';
import { reasonsIn } from '../../verify/gate.js';
import type { Tally } from '../hunt/tally.js';
import { accountOfFuzzing, type Plan } from './account.js';

export function subjectOfTarget({ label, origin, standard }: Target): Subject {
  return { target: label, release: origin.release, origin, schema: standard.schema.origin };
}

export function fuzzResult(
  target: Target,
  tally: Tally,
  given: Pick<FuzzResult, 'seed' | 'strict' | 'failOn'> & Partial<FuzzResult>,
  plan: Plan = {},
): FuzzResult {
  const nothing = {
    fixed: [],
    unconfirmed: 0,
    repairs: 0,
    restarts: 0,
    leftovers: [],
    unsupported: [],
    skipped: [],
    changes: [],
  };
  const result = { ...subjectOfTarget(target), ...tally.figures(), ...nothing, ...given };
  const account = accountOfFuzzing(result, { ...plan, unreached: tally.unreached });
  const reasons = [
    ...reasonsIn(result.findings, result),
    ...reasonsOfAccount({ ...result, account }),
    ...reasonsAmong(result.changes, result.failOn),
    ...(result.requests === 0 ? ['no case was sent'] : []),
    ...(result.stoppedBy ? [`stopped by ${result.stoppedBy}`] : []),
  ];
  return { formatVersion: REPORT_VERSION, command: 'fuzz', passed: reasons.length === 0, reasons, account, ...result };
}
