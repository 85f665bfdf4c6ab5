import type { Target } from '../../../drive/targets/target.js';
import type { ChangeGate } from '../../diff/verdict.js';
import type { Gate } from '../../gate/gate.js';
import { verdictOf } from '../../gate/gate.js';
import { REPORT_VERSION, subjectOfTarget } from '../../result/common.js';
import type { JudgedFuzz } from '../../result/judged.js';
import type { FuzzResult } from '../../result/result.js';
import type { Tally } from '../hunt/tally.js';
import { accountOfFuzzing, type Plan } from './account.js';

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
