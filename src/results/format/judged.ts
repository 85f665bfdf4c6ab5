import type { Fault } from '../../contract/checks/problem.js';
import type { Difference } from '../changes/difference.js';
import type { Finding, Occurrence } from './common.js';
import type { Change, DiffResult } from './diff.js';
import type { FuzzResult } from './fuzz.js';
import type { Column, MatrixResult } from './matrix.js';
import type { Base, VerifyResult } from './verify.js';

// What the judge hands to report/words: results that hold faults and differences, where a report holds sentences.

export interface JudgedFinding extends Omit<Finding, 'message' | 'expected' | 'received'> {
  readonly fault: Fault;
  /** By scenario: the fingerprints of its problems. Only a baseline that is being updated needs them. */
  readonly seen: Record<string, string[]>;
}

export interface JudgedChange extends Omit<Change, 'message' | 'remedy' | 'occurrences'> {
  readonly occurrences: readonly (Occurrence & { readonly difference: Difference })[];
  /** The first is the one that is shown. */
  readonly differences: readonly [Difference, ...Difference[]];
}

export type JudgedVerify = Omit<VerifyResult, 'findings' | 'base'> & {
  findings: JudgedFinding[];
  base?: Omit<Base, 'diff'> & { diff: JudgedDiff };
};
export type JudgedDiff = Omit<DiffResult, 'changes'> & { changes: JudgedChange[] };
export type JudgedFuzz = Omit<FuzzResult, 'findings' | 'changes'> & {
  findings: JudgedFinding[];
  changes: JudgedChange[];
};
export type JudgedMatrix = Omit<MatrixResult, 'targets' | 'defects'> & {
  targets: (Omit<Column, 'breaking'> & { breaking: JudgedChange[] })[];
  /** The row of a new finding has its operation for a title. */
  defects: (MatrixResult['defects'][number] & { fault?: Fault })[];
};
export type Judged = JudgedVerify | JudgedDiff | JudgedFuzz | JudgedMatrix;
