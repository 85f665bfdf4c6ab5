import { z } from 'zod';
import { OCCURRENCE, OMISSION, SHOWN_EXCHANGE, SUBJECT, VERDICT } from './common.js';

/** Worst first. */
export const SEVERITIES = ['breaking', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FAIL_ON = z.enum([...SEVERITIES, 'never']);

export const FATES = ['lost', 'changed', 'renamed', 'added', 'unusable'] as const;
export type Fate = (typeof FATES)[number];

/** report/words/of-changes.ts shows what each holds. */
const OF_OPERATIONS = ['status', 'operation-new', 'operation-gone', 'query-new', 'query-gone', 'limit'] as const;
const OF_HEADERS = ['media-type', 'header-new', 'header-gone', 'header-value'] as const;
const OF_BODIES = ['body-form', 'text', 'namespace', 'entry-order', 'element-order'] as const;
const OF_FIELDS = ['value', 'entry-new', 'entry-gone', 'field-new', 'field-gone'] as const;
const OF_SCHEMAS = ['schema', 'schema-namespace'] as const;
const OF_DEFECTS = ['defect-new', 'defect-gone', 'defect-by-chance'] as const;
const OF_EXCHANGES = [...OF_OPERATIONS, ...OF_HEADERS, ...OF_BODIES, ...OF_FIELDS, ...OF_SCHEMAS, ...OF_DEFECTS];
/** All entries with one of these fold into one change. */
export const FOLDED_KINDS = [
  'migrations-new',
  'migrations-gone',
  'defaults-new',
  'defaults-gone',
  'defaults-renamed',
  'defaults-described',
  'defaults-values',
  'defaults-dropped',
  'fields-new',
  'connection',
  'migrated',
  'files-dropped',
  'files-driver',
  'files-overwritten',
  'files-outdated',
  'files-new',
  'files-stale',
] as const;
const OF_DATA = ['lost', 'added', 'changed', 'renamed'] as const;
const OF_UPGRADES = [
  'refused',
  'not-deleted',
  'value-not-kept',
  'change-not-kept',
  'unreadable',
  'no-upgrade',
  'misread-setting',
  'rollback',
] as const;
const OF_RUNNING = ['site-down', 'not-loaded', 'no-sign-in', 'broken-before'] as const;
export const DIFFERENCE_KINDS = [...OF_EXCHANGES, ...FOLDED_KINDS, ...OF_DATA, ...OF_UPGRADES, ...OF_RUNNING];

export const CHANGE = z
  .object({
    id: z.string().describe('The same wherever this cause shows with these values. An accept file takes it'),
    kind: z.enum(DIFFERENCE_KINDS).optional().describe('Older reports lack it'),
    severity: z.enum(SEVERITIES),
    operation: z.string().describe('That of the exchanges shown'),
    operations: z.array(z.string()).describe('All in which it shows'),
    message: z.string().describe('For people. Its words may change'),
    remedy: z.string().optional().describe('What to do instead'),
    fate: z
      .enum(FATES)
      .optional()
      .describe("Of a server's data. `operation` and `operations` are then paths of resources"),
    defect: z.string().optional().describe('The id of the known defect that came or went with it'),
    accepted: z.string().optional().describe("The user's reason, if it is accepted"),
    old: SHOWN_EXCHANGE.optional().describe('Absent where only the XSDs show the change'),
    new: SHOWN_EXCHANGE.optional(),
    curl: z.string().optional().describe('The request as the new side got it'),
    occurrences: z.array(OCCURRENCE),
  })
  .meta({ id: 'change', description: 'One cause, however many exchanges show it' });
export type Change = z.infer<typeof CHANGE>;

const GAP = z.object({ scenario: z.string(), steps: z.int(), ...OMISSION.partial({ required: true }).shape });
export type Gap = z.infer<typeof GAP>;

const TO_DO = z.object({
  when: z.enum(['before', 'during', 'after', 'rollback']),
  text: z.string().describe('For people. Its words may change'),
  change: z.string().describe('The id of the change that it answers'),
});
export type ToDo = z.infer<typeof TO_DO>;

export const DIFF_RESULT = z.object({
  ...VERDICT.shape,
  command: z.literal('diff'),
  release: z.string().describe('Of the new side'),
  old: SUBJECT,
  new: SUBJECT,
  failOn: FAIL_ON,
  compared: z.int().describe("Pairs of exchanges, or of a server's resources"),
  inferred: z.boolean().optional().describe('No server of the new release has answered, but its model'),
  upgrade: z
    .object({
      cameUp: z.boolean(),
      cause: z.string().optional(),
      attempts: z
        .array(z.object({ kind: z.string(), target: z.string() }))
        .optional()
        .describe('What the server tried to reach, and was refused'),
      toDo: z.array(TO_DO).optional().describe('What the operator must do, in order'),
    })
    .optional()
    .describe('Of a rehearsed upgrade: whether the new release booted, and why its boot or migration failed'),
  changes: z.array(CHANGE).describe('Worst first'),
  notComparable: z.array(GAP),
  unusedRules: z.array(z.string()).describe('Ids and XPaths of the accept file that matched nothing'),
});
export type DiffResult = z.infer<typeof DIFF_RESULT>;
export type FailOn = DiffResult['failOn'];
