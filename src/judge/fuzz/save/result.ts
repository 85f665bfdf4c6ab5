import type { Target } from '../../../drive/targets/target.js';
import { type ChangeGate, reasonsAmong } from '../../diff/verdict.js';
import { REPORT_VERSION, subjectOfTarget } from '../../result/common.js';
import type { JudgedFuzz } from '../../result/judged.js';
import type { FuzzResult } from '../../result/result.js';
import { reasonsOfAccount } from '../../verify/account.js';
import { type Gate, reasonsIn, type Verdict, verdictFrom } from '../../verify/gate.js';
import type { Tally } from '../hunt/tally.js';
import { accountOfFuzzing, type Plan } from './account.js';

type Stamp = keyof Verdict | 'formatVersion' | 'command';

export function fuzzResult(
  target: Target,
  tally: Tally,
  { strict = false, failOn = 'breaking', failOnKnown, allowUnchecked }: Gate & Pick<ChangeGate, 'failOn'>,
  given: Pick<FuzzResult, 'seed'> & Partial<JudgedFuzz>,
  plan: Plan = {},
): JudgedFuzz {
  const nothing = {
    fixed: [],
    leftovers: [],
    unsupported: [],
    skipped: [],
    changes: [],
    unconfirmed: 0,
    repairs: 0,
    restarts: 0,
  };
  const gate = { strict, failOn, failOnKnown, allowUnchecked };
  const result = { ...subjectOfTarget(target), ...tally.figures(), ...nothing, ...gate, ...given };
  const account = accountOfFuzzing(result, { ...plan, unreached: tally.unreached });
  return { formatVersion: REPORT_VERSION, command: 'fuzz', ...fuzzVerdict({ ...result, account }), account, ...result };
}

export function fuzzVerdict(result: Omit<FuzzResult, Stamp> | Omit<JudgedFuzz, Stamp>): Verdict {
  return verdictFrom([
    ...reasonsIn(result.findings, result),
    ...reasonsOfAccount(result),
    ...reasonsAmong(result.changes, result.failOn),
    ...(result.requests === 0 ? ['no case was sent'] : []),
    ...(result.stoppedBy ? [`stopped by ${result.stoppedBy}`] : []),
  ]);
}
