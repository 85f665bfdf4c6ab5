import { z } from 'zod';
import { DEFECT_SEVERITY, DEFECT_SUMMARY, SHARE, SUBJECT, VERDICT } from './common.js';
import { CHANGE } from './diff.js';

const CELL = z
  .enum(['sound', 'defect', 'failing', 'absent', 'untested'])
  .describe('"defect": a known one shows; "failing": a new finding does; "absent": the release lacks the operation');
export type Cell = z.infer<typeof CELL>;

const COLUMN = SUBJECT.extend({
  passed: z.boolean(),
  reasons: z.array(z.string()).optional(),
  statuses: SHARE,
  defects: z.int(),
  newFindings: z.int(),
  breaking: z.array(CHANGE).describe('Against the target before it'),
});
export type Column = z.infer<typeof COLUMN>;

export const MATRIX_RESULT = z.object({
  ...VERDICT.shape,
  command: z.literal('matrix'),
  failOnKnown: DEFECT_SEVERITY.optional(),
  targets: z.array(COLUMN),
  operations: z.array(z.object({ operation: z.string(), cells: z.array(CELL).describe('One for each target') })),
  defects: z.array(DEFECT_SUMMARY.extend({ cells: z.array(CELL) })).describe('Known defects and new findings'),
});
export type MatrixResult = z.infer<typeof MATRIX_RESULT>;
