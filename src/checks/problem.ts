import type { Step } from './step.js';

/** Users' baselines and pipelines depend on these names. docs/checks.md describes each. */
export const CHECK_NAMES = [
  'no-server-error',
  'expected-status',
  'status-in-contract',
  'media-type',
  'well-formed',
  'schema-valid',
  'root-element',
  'links',
  'no-secret-leak',
  'requires-credentials',
  'written-is-read',
  'created-is-listed',
  'deleted-is-gone',
  'refused-has-no-effect',
  'request-valid',
  'expected-value',
  'scenario-error',
  'replay-miss',
] as const;

export type CheckName = (typeof CHECK_NAMES)[number];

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
