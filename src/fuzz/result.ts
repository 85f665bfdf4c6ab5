import { reasonsAmong } from '../diff/diff.js';
import { REPORT_VERSION, type Subject } from '../result/common.js';
import type { FuzzResult } from '../result/fuzz.js';
import { reasonsOfAccount } from '../run/account.js';
import { reasonsIn } from '../run/gate.js';
import type { Target } from '../target/target.js';
import { accountOfFuzzing, type Plan } from './account.js';
import type { Tally } from './tally.js';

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
