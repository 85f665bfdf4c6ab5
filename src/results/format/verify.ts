import { z } from 'zod';
import { DEFECT_SUMMARY, FINDING, OMISSION, SHARE, SHOWN_EXCHANGE, STRICTNESS, SUBJECT, VERDICT } from './common.js';
import { DIFF_RESULT, FAIL_ON } from './diff.js';

const SCENARIO = z.object({
  id: z.string(),
  suite: z.string(),
  title: z.string(),
  outcome: z
    .enum(['passed', 'failed', 'known', 'skipped', 'not-recorded'])
    .describe('"known": it showed known defects and nothing else'),
  reason: z.string().optional().describe('Why it did not run'),
  unchecked: OMISSION.optional().describe('Why it was not checked, or not to its end'),
  misfit: z
    .string()
    .optional()
    .describe("How today's scenario differs from the cassette, which was judged as recorded"),
  source: z.string().optional().describe("A hash of its suite's code, for --since"),
  requests: z.int(),
  seconds: z.number(),
  findings: z.array(z.string()).describe('Their ids'),
});
export type ScenarioResult = z.infer<typeof SCENARIO>;
export type Outcome = ScenarioResult['outcome'];

const SAMPLE = z.object({ status: z.int(), scenario: z.string(), step: z.int(), exchange: SHOWN_EXCHANGE });
export type Sample = z.infer<typeof SAMPLE>;

const OPERATION_COVERAGE = z.object({
  operation: z.string(),
  hit: z.array(z.int()),
  missed: z.array(z.int()),
  setAside: z.array(z.object({ status: z.int(), reason: z.string() })).describe('They cannot apply or be provoked'),
  samples: z.array(SAMPLE).describe('The first exchange of each status that was hit'),
});
export type OperationCoverage = z.infer<typeof OPERATION_COVERAGE>;

export const COVERAGE = z.object({ operations: SHARE, statuses: SHARE, byOperation: z.array(OPERATION_COVERAGE) });
export type Coverage = z.infer<typeof COVERAGE>;

const UNSEEN = DEFECT_SUMMARY.extend({ scenarios: z.array(z.string()).describe('Where it should show') });
export type Unseen = z.infer<typeof UNSEEN>;

const SHARD = z.object({
  index: z.int().min(1),
  total: z.int().min(1),
  planned: z.int().optional().describe('How many scenarios all shards have'),
  plan: z.string().describe('A hash of the scenarios of all shards'),
  completed: z.array(z.string()).describe('The scenarios that ran to their end'),
  unseen: z.array(UNSEEN).describe('Known defects and baseline entries that did not show in this shard'),
  comparison: z
    .object({
      differences: z.array(z.array(z.unknown())).describe('Those of each change since the base'),
      accept: z.array(z.object({ id: z.string(), reason: z.string() })),
      failOn: FAIL_ON,
    })
    .optional()
    .describe('With --base: what the merge needs to join the changes and to judge them'),
});

const ADDITION = z.object({
  operation: z.string(),
  isNew: z.boolean().describe('Else only its parameters are, or the handler that its headers lead to'),
  parameters: z.array(z.string()).describe('The new ones of its query'),
  declared: z.boolean(),
  handler: z.string().optional().describe('Its Java class and method'),
  request: z.string().optional().describe('The root element of its body'),
  headers: z.record(z.string(), z.string()).optional().describe('Those that its handler demands'),
  demands: z.array(z.string()).optional().describe('All that its new handlers demand of a request, for people'),
  answer: z
    .object({ status: z.int(), root: z.string().optional(), query: z.record(z.string(), z.string()) })
    .optional()
    .describe('Of the probes that succeeded, the first with the most parameters'),
});
export type Addition = z.infer<typeof ADDITION>;

const NEWS = z.object({
  added: z.array(ADDITION),
  lacking: z.array(z.string()).describe('Operations, and parameters as OPERATION?name'),
  unknownLinks: z
    .array(z.string())
    .describe('Where the build is not at hand: links that lead to no operation of the contract'),
});
export type News = z.infer<typeof NEWS>;

const CODE = z.object({
  classes: z.array(z.string()),
  files: z.array(z.string()),
  notRun: z
    .array(z.string())
    .optional()
    .describe('The changed methods that no scenario ran. Absent where that was not measured'),
});

const UNPLACED = z.object({
  kind: z.enum(['file', 'boot', 'initialiser', 'no-code', 'component', 'release', 'not-booted', 'no-java']),
  name: z.string().optional().describe('Of the file, class, method or feature'),
});
export type Unplaced = z.infer<typeof UNPLACED>;

const BASE = z.object({
  diff: DIFF_RESULT,
  changed: CODE.optional().describe('Absent where one of the builds is not at hand'),
  ranAll: UNPLACED.optional().describe('Why --only-changed left out nothing'),
});
export type Base = z.infer<typeof BASE>;

export const VERIFY_RESULT = z.object({
  ...VERDICT.shape,
  command: z.literal('verify'),
  ...SUBJECT.shape,
  ...STRICTNESS.shape,
  minCoverage: z.number().optional().describe('In percent. A shard only passes it on to the merge'),
  shard: SHARD.optional(),
  filtered: z.int().optional().describe('How many scenarios --grep and --exclude left out'),
  passedBefore: z
    .record(z.string(), z.string())
    .optional()
    .describe('The scenarios that --since left out, with their source'),
  unchanged: z.int().optional().describe('How many scenarios --only-changed left out'),
  news: NEWS.optional().describe("Where the target's operations are not the contract's"),
  running: z
    .array(
      z.object({
        check: z.enum(['site', 'application', 'sign-in']),
        resource: z.string(),
        works: z.boolean(),
        status: z.int().optional(),
      }),
    )
    .optional()
    .describe("Of someone's server: whether its active sites answer, and their applications have loaded"),
  base: BASE.optional().describe('With --base'),
  scenarios: z.array(SCENARIO),
  findings: z.array(FINDING),
  defects: z.array(DEFECT_SUMMARY).describe('The known defects that showed'),
  fixed: z.array(DEFECT_SUMMARY).describe('Known defects and baseline entries that should have shown and did not'),
  coverage: COVERAGE,
  serverCoverage: SHARE.extend({ classes: z.array(SHARE.extend({ name: z.string() })).readonly() })
    .optional()
    .describe("Lines of appNGizer's controllers"),
  leftovers: z.array(z.string()).describe('Paths of what scenarios made and could not remove'),
  unusedCassettes: z.array(z.string()).describe('Cassettes of scenarios that do not exist'),
});
export type VerifyResult = z.infer<typeof VERIFY_RESULT>;
