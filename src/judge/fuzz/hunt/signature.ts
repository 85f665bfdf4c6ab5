import { checkFor } from '../../../contract/checks/kinds.js';
import type { Problem } from '../../../contract/checks/problem.js';
import { isGeneral } from '../../../contract/checks/problem.js';
import { releasedSymptom } from '../../legacy/legacy.js';
import type { Case } from '../case.js';

/** For these it matters which field was changed; for the others, to what kind of text. */
const BY_FIELD = /^(no-server-error|expected-status|status-in-contract|refused-has-no-effect|root-element)$/;

/** Stands for a scenario's id in a finding, and so in the signs of known defects. */
export function scenarioOf(problem: Problem, { traits, phase }: Case): string {
  const parts = traits.map(({ field, label }) =>
    phase === 'sequence' ? `${field}:${label}` : BY_FIELD.test(checkFor(problem)) ? field : label,
  );
  return `fuzz/${[...new Set(phase === 'sequence' ? parts.slice(-1) : parts)].sort().join('+') || 'plain'}`;
}

/** What makes two problems one finding. */
export function signatureOf(problem: Problem, fuzzCase: Case): string {
  return `${releasedSymptom(problem)} | ${isGeneral(problem) ? '' : scenarioOf(problem, fuzzCase)}`;
}
