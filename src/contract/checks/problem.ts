import type { CheckName } from '../check-names.js';
import type { Step } from './step.js';

/** One broken promise at one place. */
export interface Problem {
  readonly check: CheckName;
  /** Where it shows. Absent only where a scenario failed before its first exchange. */
  readonly step?: Step;
  /** The earlier write that is to blame, if any. */
  readonly cause?: Step;
  /** Part of a finding's identity, so it holds nothing that varies between runs or servers. */
  readonly message: string;
  readonly expected?: string;
  readonly received?: string;
  /** The message says all: the same one in another scenario is the same fault. */
  readonly general?: boolean;
  /** The field that is wrong, so that two checks do not report one value. */
  readonly field?: string;
  /** In the response's body. */
  readonly line?: number;
  readonly path?: string;
}

/** Judges the exchanges of one scenario, in their order. */
export type Check = (steps: readonly Step[]) => Problem[];

export function eachStep(check: (step: Step) => Problem[]): Check {
  return (steps) => steps.flatMap(check);
}
