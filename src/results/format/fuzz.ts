import { z } from 'zod';
import { DEFECT_SUMMARY, FINDING, SHARE, STRICTNESS, SUBJECT, VERDICT } from './common.js';
import { CHANGE, FAIL_ON } from './diff.js';

export const FUZZ_RESULT = z.object({
  ...VERDICT.shape,
  command: z.literal('fuzz'),
  ...SUBJECT.shape,
  ...STRICTNESS.shape,
  seed: z.number(),
  stoppedBy: z.string().optional().describe('Why the run ended early'),
  cases: z.object({ boundary: z.int(), valid: z.int(), invalid: z.int(), sequence: z.int() }),
  validWrites: SHARE.describe('How many of the valid phase were accepted'),
  causes: z
    .array(z.string())
    .describe("Of the 500s with a stack trace: the root exception and appNG's innermost frame"),
  operations: z.array(z.object({ operation: z.string(), cases: z.int(), statuses: z.array(z.int()) })),
  findings: z.array(FINDING).describe('Each is saved as findings/<id>.json among the reports'),
  defects: z.array(DEFECT_SUMMARY),
  fixed: z.array(DEFECT_SUMMARY).describe('With --replay: saved findings that no longer show'),
  unconfirmed: z.int().describe('Faults that a second run did not show, which are left out'),
  repairs: z.int(),
  restarts: z.int(),
  leftovers: z.array(z.string()).describe('What stays on a server that outlives the run'),
  unsupported: z.array(z.string()).describe('What the XSD uses and the generators do not know'),
  skipped: z.array(z.string()).describe('Operations whose bodies need a database server'),
  against: SUBJECT.optional(),
  failOn: FAIL_ON,
  changes: z.array(CHANGE).describe('Where the second target answered otherwise'),
});
export type FuzzResult = z.infer<typeof FUZZ_RESULT>;
