import { count } from '../../base/text.js';
import { type Account, REPORT_VERSION } from '../result/common.js';
import { type Change, type FailOn, SEVERITIES } from '../result/diff.js';
import type { JudgedDiff } from '../result/judged.js';
import { reasonsOfAccount } from '../verify/account.js';
import { verdictFrom } from '../verify/gate.js';
import type { Rules } from './accept.js';

export interface ChangeGate {
  readonly failOn?: FailOn;
  readonly rules?: Rules;
  readonly allowUnchecked?: boolean;
}

/** Why these changes fail the gate. */
export function reasonsAmong(changes: readonly Pick<Change, 'severity' | 'accepted'>[], failOn: FailOn): string[] {
  return SEVERITIES.slice(0, failOn === 'never' ? 0 : SEVERITIES.indexOf(failOn) + 1).flatMap((severity) => {
    const amount = changes.filter((change) => change.severity === severity && change.accepted === undefined).length;
    return amount > 0 ? [count(amount, severity === 'warning' ? severity : `${severity} change`)] : [];
  });
}

type Compared = Pick<JudgedDiff, 'old' | 'new' | 'requests' | 'changes' | 'inferred' | 'upgrade'> &
  Partial<Pick<JudgedDiff, 'compared' | 'notComparable'>> & { readonly account: Account };

/** The verdict on what was compared, of whatever kind. */
export function diffResultOf(
  compared: Compared,
  { failOn = 'breaking', rules, allowUnchecked }: ChangeGate,
): JudgedDiff {
  const account = { ...compared.account, notes: [...compared.account.notes, ...(rules?.notes ?? [])] };
  const reasons = [...reasonsAmong(compared.changes, failOn), ...reasonsOfAccount({ account, allowUnchecked })];
  return {
    formatVersion: REPORT_VERSION,
    command: 'diff',
    ...verdictFrom(reasons),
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
