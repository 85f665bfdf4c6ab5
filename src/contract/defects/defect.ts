import { isDeepStrictEqual } from 'node:util';
import type { Thrown } from '../../util/http/error-page.js';
import type { ProblemKind } from '../checks/kinds.js';
import type { Place } from '../checks/problem.js';
import type { Fields } from '../checks/step.js';

export type Text = string | RegExp;

/** A value itself, a test of it, or a pattern for it. A pattern sees a list or an object as JSON. */
export type Matcher = Text | number | boolean | readonly unknown[] | ((value: unknown) => boolean);

export function fits(matcher: Matcher | undefined, value: unknown): boolean {
  if (matcher instanceof RegExp)
    return value !== undefined && matcher.test(typeof value === 'string' ? value : JSON.stringify(value));
  return typeof matcher === 'function' ? matcher(value) : matcher === undefined || isDeepStrictEqual(matcher, value);
}

/** Worst first. Grave is what breaks access control, loses data, or hangs or damages a server. */
export const DEFECT_SEVERITIES = ['grave', 'moderate', 'minor'] as const;
export type DefectSeverity = (typeof DEFECT_SEVERITIES)[number];

/** What the requests up to a fault have done. judge/verify/circumstances.ts tells each. */
export type Circumstance =
  | 'unknown-name'
  | 'no-aliases'
  | 'long-text'
  | 'percent-sign'
  | 'astral-character'
  | 'role-made-twice'
  | 'grant-given'
  | 'unstorable-file-name'
  | 'misnamed-package';

/** One way in which a defect shows. Every part must fit, so that it hides nothing else. */
export interface Signature {
  readonly kind: ProblemKind;
  readonly operation: Text;
  /** The scenario's id. Required where the fault alone does not tell the cause. */
  readonly scenario?: Text;
  readonly place?: { readonly [Part in keyof Place]?: Matcher };
  readonly expected?: Matcher;
  readonly received?: Matcher;
  readonly status?: number;
  readonly exception?: (thrown: Thrown | undefined) => boolean;
  /** The message of the root exception. It must not name a class or method of appNG's, which may be renamed. */
  readonly exceptionText?: RegExp;
  readonly circumstance?: Circumstance;
  /** A test of what the write that is to blame has sent. */
  readonly written?: (fields: Fields) => boolean;
  /** Where the exception was thrown when the defect was listed. It stands in for a circumstance that cannot be told. */
  readonly frame?: string;
  /** The defect under which these findings were first listed. They keep the ids that they had there. */
  readonly formerly?: string;
  /** It can show on the other databases too, though by chance. */
  readonly onAnyDatabase?: boolean;
  /** Narrower than the defect's. */
  readonly releases?: string;
}

export interface Defect {
  readonly id: string;
  readonly title: string;
  readonly severity: DefectSeverity;
  /** A semver range; absent for every release. */
  readonly releases?: string;
  /** The only ones on which it shows, as `--database` names them. */
  readonly databases?: readonly string[];
  /** Whether one request shows it depends on what the server did before, so two runs of one release may differ. */
  readonly byChance?: boolean;
  /** The smallest requests that show it. */
  readonly request: string;
  /** What an operator should do about it. Every grave defect has it. */
  readonly advice?: string;
  /** The id of a scenario that shows it. If that runs without it, the defect is reported as fixed. Absent where only the fuzzer does. */
  readonly shownBy?: string;
  readonly signatures: readonly Signature[];
}

/** By their ids. */
export type Defects = Readonly<Record<string, Omit<Defect, 'id'>>>;
