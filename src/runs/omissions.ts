import type { JudgedFinding } from '../results/format/judged.js';
import type { Omission } from '../results/format/result.js';
import { BASE, BASELINE } from '../results/gate/baseline.js';
import type { Scenario } from '../scenarios/scenario.js';
import type { Target } from '../targets/target.js';
import type { JudgedRun } from './as-recorded.js';

/** The recorded server may not have allowed the scenario. Else the recording should have it. */
function mayHaveBeenSkipped({ needs, access }: Scenario, target: Target, all: readonly Scenario[]): boolean {
  const isOfRunningServer = target.origin.artifactSha256 === undefined;
  const wasAllowed =
    access === 'read' || all.some((other) => other.access === access && !other.isOrphan && !target.omit(other));
  return Boolean(needs?.length) || (isOfRunningServer && !wasAllowed);
}

/** The shipped suites grow, and an older recording cannot hold their new scenarios. A user's own are expected in a recording of theirs. */
export function ofUnrecorded(scenario: Scenario, target: Target, all: readonly Scenario[]): Omission {
  return {
    reason: 'not recorded',
    remedy: 'Record again to check them.',
    required:
      Boolean(scenario.isOwn) &&
      !(target.isShipped && all.some(({ isOwn, isOrphan }) => !isOwn && !isOrphan)) &&
      !mayHaveBeenSkipped(scenario, target, all),
  };
}

/** Why a scenario that ran has not checked all that it should. `findings` has one entry for each of the run's problems. */
export function ofRun(
  scenario: Scenario,
  run: JudgedRun,
  findings: readonly JudgedFinding[],
  hasOwnSuites: boolean,
  isShipped: boolean = false,
): Omission | undefined {
  const isOwn = scenario.isOwn || (scenario.isOrphan && hasOwnSuites);
  const judgedBy = run.misfit?.judgedBy ?? 'scenario';
  // The shipped suites and recordings come together, so only a mistake parts them.
  if (isOwn ? !scenario.isOrphan && judgedBy !== 'scenario' : isShipped && run.misfit)
    return { reason: 'changed since they were recorded', remedy: 'Record again.', required: true };
  if (judgedBy === 'checks') {
    const remedy = 'Give the --suites that it was recorded with, or record again.';
    return { reason: 'passed only the checks: what they expected is not known', remedy, required: !isOwn };
  }
  if (judgedBy === 'statuses')
    return {
      reason: 'passed the checks and their statuses, but no values were compared',
      remedy: 'Record again.',
      required: false,
    };
  if (run.lacked !== undefined) return { reason: `stopped early: ${run.lacked}`, required: false };
  if (run.unchecked !== undefined)
    return { reason: `in part: ${run.unchecked}`, required: scenario.probes !== undefined };
  if (run.complete || run.isWhole) return undefined;

  const lastOwn = run.steps.findLast((step) => !run.removals.has(step));
  const atTheEnd = findings.filter((_, index) => run.problems[index]?.step === lastOwn);
  const causes = atTheEnd.length > 0 ? atTheEnd : findings;
  if (causes.some(({ known }) => !known)) return { reason: 'stopped early at a new finding', required: false };
  if (causes.some(({ knownAs }) => knownAs === BASE))
    return { reason: 'stopped early, as on the base', required: false };
  const defect = causes.findLast(({ knownAs }) => knownAs !== BASELINE)?.knownAs;
  if (defect) return { reason: `stopped early at the known defect ${defect}`, required: false };
  return {
    reason: 'stopped early at a finding in the baseline',
    remedy: 'Fix that fault, or if it is meant, --exclude the scenario.',
    required: true,
  };
}
