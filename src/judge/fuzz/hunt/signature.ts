import type { Problem } from '../../../contract/checks/problem.js';
import type { Case } from '../case.js';

/** For these it matters which field was changed; for the others, to what kind of text. */
const BY_FIELD = /^(no-server-error|expected-status|status-in-contract|refused-has-no-effect|root-element)$/;

/** What is wrong, whatever brought it about. */
export function symptomOf({ check, message, cause, step }: Problem): string {
  return [check, (cause ?? step)?.operation, message].join(' | ');
}

/** Stands for a scenario's id in a finding, and so in the signs of known defects. */
export function scenarioOf({ check }: Problem, { traits, phase }: Case): string {
  const parts = traits.map(({ field, label }) =>
    phase === 'sequence' ? `${field}:${label}` : BY_FIELD.test(check) ? field : label,
  );
  return `fuzz/${[...new Set(phase === 'sequence' ? parts.slice(-1) : parts)].sort().join('+') || 'plain'}`;
}

/** What makes two problems one finding. */
export function signatureOf(problem: Problem, fuzzCase: Case): string {
  return `${symptomOf(problem)} | ${problem.general ? '' : scenarioOf(problem, fuzzCase)}`;
}
