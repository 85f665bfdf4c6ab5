import type { ChangeGate } from '../../results/changes/diff-result.js';
import { REPORT_VERSION, subjectOfTarget } from '../../results/format/common.js';
import type { JudgedFuzz } from '../../results/format/judged.js';
import type { FuzzResult } from '../../results/format/result.js';
import { accountOfFuzzing, type Plan } from '../../results/gate/fuzz-account.js';
import type { Gate } from '../../results/gate/gate.js';
import { verdictOf } from '../../results/gate/gate.js';
import type { Target } from '../../targets/target.js';
import type { Tally } from '../hunt/tally.js';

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
  return { formatVersion: REPORT_VERSION, command: 'fuzz', ...verdictOf({ ...result, account }), account, ...result };
}
