import type { DiffResult } from '../../results/format/diff.js';
import type { MatrixResult, Result } from '../../results/format/result.js';
import { type Gate, outcomeBy, verdictOf } from '../../results/gate/gate.js';

function rejudgedMatrix(matrix: MatrixResult, gate: Gate): MatrixResult {
  const parts = matrix.targets.map(({ target, newFindings }, place) => ({
    ...gate,
    findings: [
      ...Array.from({ length: newFindings }, () => ({ known: false })),
      ...matrix.defects
        .filter(({ cells }) => cells[place] === 'defect')
        .map(({ severity }) => ({ known: true, severity })),
    ],
    where: `in ${target}`,
  }));
  const targets = matrix.targets.map((column, place) => ({ ...column, ...verdictOf(parts[place] ?? {}) }));
  return { ...matrix, ...gate, targets, ...verdictOf({ ...gate, account: matrix.account, parts }) };
}

/** The verdict under further flags. What the run was given stays in force. */
export function rejudged(result: Result, flags: Gate): Result {
  const { allowUnchecked = result.allowUnchecked } = flags;
  if (result.command === 'diff') return { ...result, allowUnchecked, ...verdictOf({ ...result, allowUnchecked }) };
  const gate = { allowUnchecked, failOnKnown: flags.failOnKnown ?? result.failOnKnown };
  if (result.command === 'matrix')
    return flags.allowUnchecked || flags.failOnKnown ? rejudgedMatrix(result, gate) : result;
  if (result.command === 'fuzz') return { ...result, ...gate, ...verdictOf({ ...result, ...gate }) };
  const base = result.base && { ...result.base, diff: rejudged(result.base.diff, flags) as DiffResult };
  const gated = { ...result, ...gate, base, minCoverage: flags.minCoverage ?? result.minCoverage };
  const scenarios = result.scenarios.map((scenario) => {
    const own = result.findings.filter(({ id }) => scenario.findings.includes(id));
    return own.length > 0 ? { ...scenario, outcome: outcomeBy(own, gated) } : scenario;
  });
  return { ...gated, scenarios, ...verdictOf(gated) };
}
