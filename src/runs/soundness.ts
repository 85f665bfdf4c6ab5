import type { DefectSummary } from '../results/format/common.js';
import type { JudgedVerify } from '../results/format/judged.js';
import type { Unseen } from '../results/format/verify.js';

/** What should have shown in the scenarios that ran to their end, and did not. */
export function fixedAmong(unseen: readonly Unseen[], completed: readonly string[]): DefectSummary[] {
  return unseen
    .filter(({ scenarios }) => scenarios.length > 0 && scenarios.every((id) => completed.includes(id)))
    .map(({ id, title }) => ({ id, title }));
}

/** Whether a run may replace a stored file. Findings are the server's, but these two mean that the run itself is not whole. */
export function isSound({ passed, findings }: JudgedVerify, bail: boolean = false): boolean {
  return !(bail && !passed) && findings.every(({ check }) => check !== 'scenario-error');
}
