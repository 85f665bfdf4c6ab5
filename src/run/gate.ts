import type { DefectSummary } from '../result/common.js';
import type { Unseen, VerifyResult } from '../result/verify.js';
import { count } from '../text.js';
import { percentOf } from './coverage.js';

type Judged = Pick<VerifyResult, 'findings' | 'coverage' | 'strict' | 'minCoverage' | 'shard'>;

/** Why these findings fail the gate. */
export function reasonsIn(findings: VerifyResult['findings'], strict: boolean): string[] {
  const fresh = findings.filter(({ known }) => !known).length;
  return [
    ...(fresh > 0 ? [count(fresh, 'new finding')] : []),
    ...(strict && findings.length > fresh ? [`${count(findings.length - fresh, 'known finding')} under --strict`] : []),
  ];
}

export function verdictOf({
  findings,
  coverage,
  strict,
  minCoverage = 0,
  shard,
}: Judged): Pick<VerifyResult, 'passed' | 'reasons'> {
  const share = percentOf(coverage.statuses);
  const reasons = [
    ...reasonsIn(findings, strict),
    ...(!shard && share < minCoverage ? [`coverage of ${share} % is below ${minCoverage} %`] : []),
  ];
  return { passed: reasons.length === 0, reasons };
}

/** What should have shown in the scenarios that ran to their end, and did not. */
export function fixedAmong(unseen: readonly Unseen[], completed: readonly string[]): DefectSummary[] {
  return unseen
    .filter(({ scenarios }) => scenarios.length > 0 && scenarios.every((id) => completed.includes(id)))
    .map(({ id, title }) => ({ id, title }));
}
