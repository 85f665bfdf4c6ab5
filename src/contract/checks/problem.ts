import type { Thrown } from '../../util/http/error-page.js';
import { type CheckName, checkFor, type ProblemKind } from './kinds.js';
import type { Step } from './step.js';

/** Where in an answer a fault lies. Without any part it is the answer as a whole. */
export interface Place {
  readonly header?: string;
  /** Of an element or attribute in the body, such as `/groups/group[2]/@self`. */
  readonly path?: string;
  readonly line?: number;
  readonly column?: number;
  /** In the answer's data, such as `roles` or `links.self`. */
  readonly field?: string;
  /** The name of an entry of a list. */
  readonly entry?: string;
  /** What the scenario calls the value, the kind of resource, or the page that was visited. */
  readonly subject?: string;
  /** The later operation in whose answer a write shows its fault. */
  readonly reader?: string;
}

/** One broken promise, as plain data. report/words/of-findings.ts shows what each kind holds. */
export interface Fault {
  readonly kind: ProblemKind;
  readonly place?: Place;
  readonly expected?: unknown;
  readonly received?: unknown;
  /** Of the answer that is to blame, where that is not what is wrong. */
  readonly status?: number;
  readonly exception?: Thrown;
  /** What appNG, libxml2 or the scenario says of it. It is shown, and nothing else. */
  readonly detail?: string;
}

export interface Mismatch {
  /** Such as `roles` or `links.self`; empty for the value itself. */
  readonly field: string;
  readonly expected: unknown;
  readonly received: unknown;
}

/** A fault at its exchange. */
export interface Problem extends Fault {
  /** Where it shows. Absent only where a scenario failed before its first exchange. */
  readonly step?: Step;
  /** The earlier write that is to blame, if any. */
  readonly cause?: Step;
  /** Where no exchange shows it. */
  readonly operation?: string;
}

export const blamedOperation = ({ cause, step, operation = 'none' }: Problem): string =>
  (cause ?? step)?.operation ?? operation;

const GENERAL: readonly CheckName[] = [
  'media-type',
  'schema-valid',
  'root-element',
  'links',
  'no-secret-leak',
  'request-valid',
  'operation-exists',
];

/** Whether it is the same fault in any scenario. Without a frame of appNG's, only the scenario tells two 500s apart. */
export function isGeneral(fault: Fault): boolean {
  return GENERAL.includes(checkFor(fault)) || fault.exception?.frame !== undefined;
}

/** Judges one exchange. A check that remembers earlier ones is made for one scenario, and gets them in their order. */
export type Check = (step: Step) => Problem[];
