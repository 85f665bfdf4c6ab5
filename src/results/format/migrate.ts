import { defectNamed } from '../../contract/defects/all.js';
import { DEFECT_SEVERITIES } from '../../contract/defects/defect.js';
import { accountOfGaps, accountOfScenarios, missed } from '../gate/account.js';
import { accountOfFuzzing } from '../gate/fuzz-account.js';
import type { Account, DefectSummary, Finding, Result } from './result.js';
import type { VerifyResult } from './verify.js';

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

/** Up to 0.1.0 a site that did not run was listed, but was no finding. */
function withSitesDown(result: VerifyResult, account: Account): VerifyResult {
  const down = result.running?.filter(({ works }) => !works).map(({ resource }) => resource) ?? [];
  if (down.length === 0 || result.findings.some(({ check }) => check === 'sites-run')) return result;
  const item = missed(down.length, `of the server not running: ${down.join(', ')}`, { unit: 'part' });
  return { ...result, running: undefined, account: { ...account, unchecked: [item, ...account.unchecked] } };
}

/** The first version wrote no account and no severities. Both follow from what it did write. */
export function completed(given: Result): Result {
  // A matrix did not store this flag, but named it among its reasons.
  const failOnKnown = DEFECT_SEVERITIES.find((each) => given.reasons.join().includes(`--fail-on-known ${each}`));
  const result = given.command === 'matrix' ? { failOnKnown, ...given } : given;
  if (result.account) return result.command === 'verify' ? withSitesDown(result, result.account) : result;
  const rated = <T extends DefectSummary>(defect: T): T => ({
    ...defect,
    severity: defectNamed(defect.id)?.severity,
    advice: defectNamed(defect.id)?.advice,
  });
  const ofDefect = (finding: Finding): Finding => ({ ...finding, severity: defectNamed(finding.knownAs)?.severity });
  const account = accountOf(result);
  if (result.command === 'diff') return { ...result, account };
  if (result.command === 'matrix') return { ...result, account, defects: result.defects.map(rated) };
  return { ...result, account, defects: result.defects.map(rated), findings: result.findings.map(ofDefect) };
}
