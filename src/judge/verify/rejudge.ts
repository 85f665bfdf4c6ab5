import { count } from '../../base/text.js';
import { reasonsAmong } from '../diff/verdict.js';
import { fuzzVerdict } from '../fuzz/save/result.js';
import type { DiffResult } from '../result/diff.js';
import type { MatrixResult, Result } from '../result/result.js';
import { reasonsOfAccount } from './account.js';
import { type Gate, isFailing, outcomeBy, verdictFrom, verdictOf } from './gate.js';

function rejudgedMatrix(matrix: MatrixResult, gate: Gate): MatrixResult {
  const failing = matrix.defects.filter(({ severity }) => isFailing({ known: true, severity }, gate));
  const targets = matrix.targets.map((column, place) => {
    const shown = failing.filter(({ cells }) => cells[place] === 'defect').length;
    const reasons = [
      ...(column.newFindings > 0 ? [count(column.newFindings, 'new finding')] : []),
      ...(shown > 0 ? [`${count(shown, 'known defect')} under --fail-on-known ${gate.failOnKnown}`] : []),
    ];
    return { ...column, ...verdictFrom(reasons) };
  });
  const reasons = targets.flatMap(({ target, reasons: own }) => own.map((reason) => `${reason} in ${target}`));
  return { ...matrix, ...gate, targets, ...verdictFrom([...reasons, ...reasonsOfAccount({ ...matrix, ...gate })]) };
}

/** The verdict under further flags. What the run was given stays in force. */
export function rejudged(result: Result, flags: Gate & { readonly minCoverage?: number }): Result {
  const { allowUnchecked = result.allowUnchecked } = flags;
  if (result.command === 'diff') {
    const reasons = [
      ...reasonsAmong(result.changes, result.failOn),
      ...reasonsOfAccount({ ...result, allowUnchecked }),
    ];
    return { ...result, allowUnchecked, ...verdictFrom(reasons) };
  }
  const gate = { allowUnchecked, failOnKnown: flags.failOnKnown ?? result.failOnKnown };
  if (result.command === 'matrix')
    return flags.allowUnchecked || flags.failOnKnown ? rejudgedMatrix(result, gate) : result;
  if (result.command === 'fuzz') return { ...result, ...gate, ...fuzzVerdict({ ...result, ...gate }) };
  const base = result.base && { ...result.base, diff: rejudged(result.base.diff, flags) as DiffResult };
  const gated = { ...result, ...gate, base, minCoverage: flags.minCoverage ?? result.minCoverage };
  const scenarios = result.scenarios.map((scenario) => {
    const own = result.findings.filter(({ id }) => scenario.findings.includes(id));
    return own.length > 0 ? { ...scenario, outcome: outcomeBy(own, gated) } : scenario;
  });
  return { ...gated, scenarios, ...verdictOf(gated) };
}
