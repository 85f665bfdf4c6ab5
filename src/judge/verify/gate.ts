import { count } from '../../base/text.js';
import { DEFECT_SEVERITIES } from '../../contract/defects/defect.js';
import type { JudgedVerify } from '../result/judged.js';
import type { DefectSummary, Finding, ScenarioResult, Strictness, Unseen, VerifyResult } from '../result/result.js';
import { reasonsOfAccount } from './account.js';
import { percentOf } from './coverage.js';

/** What a user can set about a gate on findings. */
export interface Gate extends Partial<Strictness> {
  readonly allowUnchecked?: boolean;
}

type Rated = Pick<Finding, 'known' | 'severity'>;
type Gated = Gate &
  Pick<VerifyResult, 'coverage' | 'minCoverage' | 'shard' | 'account' | 'unchanged' | 'running'> & {
    findings: readonly Rated[];
    base?: { diff: Verdict };
  };

export type Verdict = Pick<VerifyResult, 'passed' | 'reasons'>;
export const verdictFrom = (reasons: string[]): Verdict => ({ passed: reasons.length === 0, reasons });

export function isFailing({ known, severity }: Rated, { strict, failOnKnown }: Gate): boolean {
  if (!known || strict) return true;
  return Boolean(
    severity && failOnKnown && DEFECT_SEVERITIES.indexOf(severity) <= DEFECT_SEVERITIES.indexOf(failOnKnown),
  );
}

export function outcomeBy(findings: readonly Rated[], gate: Gate): ScenarioResult['outcome'] {
  if (findings.some((finding) => isFailing(finding, gate))) return 'failed';
  return findings.length > 0 ? 'known' : 'passed';
}

/** Why these findings fail the gate. */
export function reasonsIn(findings: readonly Rated[], gate: Gate): string[] {
  const fresh = findings.filter(({ known }) => !known).length;
  const known = findings.filter((finding) => isFailing(finding, gate)).length - fresh;
  const flag = gate.strict ? '--strict' : `--fail-on-known ${gate.failOnKnown}`;
  return [
    ...(fresh > 0 ? [count(fresh, 'new finding')] : []),
    ...(known > 0 ? [`${count(known, 'known finding')} under ${flag}`] : []),
  ];
}

export function verdictOf(judged: Gated): Verdict {
  const { findings, coverage, minCoverage = 0, shard, unchanged, base, running = [], strict } = judged;
  const down = strict ? running.filter(({ works }) => !works).length : 0;
  const share = percentOf(coverage.statuses);
  return verdictFrom([
    ...reasonsIn(findings, judged),
    ...reasonsOfAccount(judged),
    ...(down > 0 ? [`${count(down, 'part')} of the server not running under --strict`] : []),
    ...(base?.diff.reasons.map((reason) => `${reason} since the base`) ?? []),
    ...(!shard && !unchanged && share < minCoverage ? [`coverage of ${share} % is below ${minCoverage} %`] : []),
  ]);
}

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
