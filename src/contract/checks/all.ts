import { isProbe } from '../../util/http/probe.js';
import { checkMediaType, checkRootElement, checkSchemaValid, checkWellFormed } from './body.js';
import { type CheckName, checkFor } from './kinds.js';
import { checkLinks } from './links.js';
import { secretLeakCheck } from './no-secret-leak.js';
import type { Check, Problem } from './problem.js';
import { credentialsCheck } from './requires-credentials.js';
import { stateCheck } from './state/state.js';
import { checkStatus } from './status.js';
import type { Step } from './step.js';

/** All checks in one, for the exchanges of one scenario. */
export function allChecks(): Check {
  const ofBody = [checkMediaType, checkWellFormed, checkSchemaValid, checkRootElement, checkLinks];
  const checks = [checkStatus, ...ofBody, secretLeakCheck(), credentialsCheck(), stateCheck()];
  return (step) => (isProbe(step.request) ? checkStatus(step) : checks.flatMap((check) => check(step)));
}

const EXPECTATIONS: readonly CheckName[] = ['expected-status', 'expected-value'];

/** Whether `other` explains what a failed expectation only notices. */
function explains(other: Problem, problem: Problem): boolean {
  if (other.step !== problem.step) return false;
  if (problem.kind === 'wrong-status')
    return (
      other.kind === 'stranger-served' ||
      (other.cause !== undefined && !other.place?.field && other.cause !== other.step)
    );
  return other.cause !== undefined && other.place?.field === problem.place?.field;
}

/** Runs every check, and merges in the problems that a scenario found itself. */
export function checkAll(steps: readonly Step[], found: readonly Problem[] = []): Problem[] {
  const problems = [...steps.flatMap(allChecks()), ...found];
  return problems
    .filter(
      (problem) => !EXPECTATIONS.includes(checkFor(problem)) || !problems.some((other) => explains(other, problem)),
    )
    .sort((left, right) => (left.step?.number ?? 0) - (right.step?.number ?? 0));
}
