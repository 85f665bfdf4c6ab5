import { count } from '../base/text.js';
import { KNOWN_DEFECTS } from '../contract/defects/all.js';
import { accountOfGaps } from '../judge/diff/account.js';
import { accountOfFuzzing } from '../judge/fuzz/save/account.js';
import type { Account, DefectSummary, Finding } from '../judge/result/common.js';
import type { Result } from '../judge/result/result.js';
import { accountOfScenarios } from '../judge/verify/account.js';
import { type Gate, isFailing, verdictOf } from '../judge/verify/gate.js';

const listed = (id: string | undefined): DefectSummary | undefined => KNOWN_DEFECTS.find((defect) => defect.id === id);

function accountOf(result: Result): Account {
  if (result.command === 'verify') return accountOfScenarios(result);
  if (result.command === 'diff') return accountOfGaps(result.compared, result.notComparable);
  if (result.command === 'fuzz') return accountOfFuzzing(result, {});
  const { length } = result.targets;
  return {
    unit: 'target',
    planned: length,
    checked: length,
    unchecked: [],
    notes: ['This report does not tell which scenarios ran.'],
  };
}

/** The first version wrote no account and no severities. Both follow from what it did write. */
export function completed(result: Result): Result {
  if (result.account) return result;
  const rated = <T extends DefectSummary>(defect: T): T => ({
    ...defect,
    severity: listed(defect.id)?.severity,
    advice: listed(defect.id)?.advice,
  });
  const ofDefect = (finding: Finding): Finding => ({ ...finding, severity: listed(finding.knownAs)?.severity });
  const account = accountOf(result);
  if (result.command === 'diff') return { ...result, account };
  if (result.command === 'matrix') return { ...result, account, defects: result.defects.map(rated) };
  return { ...result, account, defects: result.defects.map(rated), findings: result.findings.map(ofDefect) };
}

/** The verdict under further flags. What the run was given stays in force. */
export function rejudged(result: Result, flags: Omit<Gate, 'strict'> & { readonly minCoverage?: number }): Result {
  const { allowUnchecked = result.allowUnchecked, failOnKnown } = flags;
  if (result.command === 'verify') {
    const { minCoverage = result.minCoverage } = flags;
    const gated = { ...result, allowUnchecked, minCoverage, failOnKnown: failOnKnown ?? result.failOnKnown };
    return { ...gated, ...verdictOf(gated) };
  }
  const defects = result.command === 'diff' ? [] : result.defects;
  const failing = defects.filter(({ severity }) => isFailing({ known: true, severity }, { failOnKnown })).length;
  const reasons = [
    ...result.reasons.filter((reason) => !(allowUnchecked && /^\d+ [\w ]+ not checked/.test(reason))),
    ...(failing > 0 ? [`${count(failing, 'known defect')} under --fail-on-known ${failOnKnown}`] : []),
  ];
  const verdict = { allowUnchecked, reasons, passed: reasons.length === 0 };
  return result.command === 'fuzz'
    ? { ...result, ...verdict, failOnKnown: failOnKnown ?? result.failOnKnown }
    : { ...result, ...verdict };
}
