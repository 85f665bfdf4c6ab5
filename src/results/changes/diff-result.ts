import { type Account, REPORT_VERSION } from '../format/common.js';
import type { FailOn } from '../format/diff.js';
import type { JudgedDiff } from '../format/judged.js';
import type { Rules } from '../gate/accept.js';
import { summed } from '../gate/account.js';
import { verdictOf } from '../gate/gate.js';

export interface ChangeGate {
  readonly failOn?: FailOn;
  readonly rules?: Rules;
  readonly allowUnchecked?: boolean;
}

type Compared = Pick<JudgedDiff, 'old' | 'new' | 'requests' | 'changes' | 'upgrade'> &
  Partial<Pick<JudgedDiff, 'compared' | 'notComparable'>> & { readonly account: Account };

/** The verdict on what was compared, of whatever kind. */
export function diffResultOf(
  compared: Compared,
  { failOn = 'breaking', rules, allowUnchecked }: ChangeGate,
): JudgedDiff {
  const account = {
    ...compared.account,
    unchecked: summed([...compared.account.unchecked, ...(rules?.unchecked ?? [])]),
  };
  return {
    formatVersion: REPORT_VERSION,
    command: 'diff',
    ...verdictOf({ changes: compared.changes, account, failOn, allowUnchecked }),
    allowUnchecked,
    release: compared.new.release,
    failOn,
    compared: account.checked,
    notComparable: [],
    ...compared,
    account,
    unusedRules: rules?.unused ?? [],
  };
}
