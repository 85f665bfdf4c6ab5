import { z } from 'zod';
import { CHECK_NAMES, PROBLEM_KINDS } from '../../contract/checks/kinds.js';
import { defectNamed } from '../../contract/defects/all.js';
import { DEFECT_SEVERITIES } from '../../contract/defects/defect.js';
import { ORIGIN_SHAPE } from '../../recordings/recording.js';
import type { Target } from '../../targets/target.js';

export const REPORT_VERSION = 1;

const MESSAGE = {
  headers: z.record(z.string(), z.union([z.string(), z.array(z.string()).readonly()])),
  body: z.string().describe('Masked. A long one is cut and ends in …; a binary one is given as its size'),
};

export const SHOWN_EXCHANGE = z
  .object({
    request: z.object({ method: z.string(), path: z.string().describe('Below /appNGizer'), ...MESSAGE }),
    response: z.object({ status: z.int(), ...MESSAGE }),
  })
  .meta({ id: 'exchange' });
export type ShownExchange = z.infer<typeof SHOWN_EXCHANGE>;

export const OCCURRENCE = z
  .object({
    scenario: z.string().describe("The scenario's id"),
    step: z.int().optional(),
    location: z.string().optional().describe('file:line'),
    shows: z.string().optional().describe('Of a change whose places differ: what this one shows'),
  })
  .meta({ id: 'occurrence' });
export type Occurrence = z.infer<typeof OCCURRENCE>;

export const DEFECT_SEVERITY = z.enum(DEFECT_SEVERITIES);

const NAMED_DEFECT = z.object({ id: z.string(), title: z.string() });
const FRAME = z.object({ method: z.string().describe('With its class'), file: z.string(), line: z.int() });

export const FINDING = z
  .object({
    id: z.string().describe('The same on every run and target'),
    check: z.enum(CHECK_NAMES),
    kind: z.enum(PROBLEM_KINDS).optional().describe('What the check has found. Older reports lack it'),
    operation: z.string(),
    message: z.string().describe('For people. Its words may change'),
    known: z.boolean(),
    knownAs: z.string().optional().describe('The id of the known defect, or "baseline" or "base"'),
    inBaseline: z.boolean().optional().describe('The baseline lists its known defect, so it passes under --strict'),
    severity: DEFECT_SEVERITY.optional().describe('Of the known defect, also of one that is back'),
    expected: z.string().optional(),
    received: z.string().optional(),
    line: z.int().optional().describe("In the response's body"),
    path: z.string().optional().describe("Of the wrong element or attribute in the response's body"),
    header: z.string().optional().describe('The wrong one of the response'),
    statuses: z.array(z.int()).optional().describe('Those that were expected, where the status is wrong'),
    back: NAMED_DEFECT.optional().describe(
      'The known defect that an earlier release, the base or the baseline does not have',
    ),
    defect: NAMED_DEFECT.optional().describe(
      "The known defect that has failed an expectation of the user's own scenario",
    ),
    frames: z.array(FRAME).optional().describe("appNG's own, innermost first"),
    changedCode: z
      .array(z.string())
      .optional()
      .describe('With --base: the changed classes and methods that its scenario ran, likeliest first'),
    changedAt: FRAME.optional().describe('Where the first of those begins, if it is a method'),
    sameCauseAs: z.string().optional().describe('The id of the finding under which it is shown'),
    log: z.string().optional().describe("Its lines of a throw-away server's log, masked"),
    exchange: SHOWN_EXCHANGE.optional(),
    curl: z.string().optional().describe('For a POSIX shell'),
    occurrences: z.array(OCCURRENCE),
  })
  .meta({ id: 'finding', description: 'One fault, however many exchanges show it, with the details of the first' });
export type Finding = z.infer<typeof FINDING>;

export const SHARE = z.object({ hit: z.int(), total: z.int() });
export type Share = z.infer<typeof SHARE>;

export const DEFECT_SUMMARY = z.object({
  id: z.string(),
  title: z.string(),
  severity: DEFECT_SEVERITY.optional(),
  advice: z.string().optional().describe('For an operator'),
});
export type DefectSummary = z.infer<typeof DEFECT_SUMMARY>;

export const SUBJECT = z.object({
  target: z.string().describe('As it was given, without credentials'),
  release: z.string(),
  origin: ORIGIN_SHAPE,
  schema: z.string().describe('Which XSD judged the answers'),
});
export type Subject = z.infer<typeof SUBJECT>;

export const OMISSION = z.object({
  reason: z.string(),
  remedy: z.string().optional(),
  required: z.boolean().describe('It should have been checked, so it fails the gate unless allowUnchecked is set'),
});
export type Omission = z.infer<typeof OMISSION>;

export const ACCOUNT = z
  .object({
    unit: z.string().describe('What is counted, such as "scenario" or "exchange"'),
    planned: z.int(),
    checked: z.int(),
    unchecked: z.array(
      OMISSION.extend({ amount: z.int(), unit: z.string().optional().describe("Where it is not the account's") }),
    ),
    notes: z.array(z.string()).describe('What else limits the verdict'),
  })
  .meta({ id: 'account', description: 'What was to be checked, what was, and why the rest was not' });
export type Account = z.infer<typeof ACCOUNT>;
export type Unchecked = Account['unchecked'][number];

export const VERDICT = z.object({
  formatVersion: z.literal(REPORT_VERSION),
  passed: z.boolean().describe('Whether the gate holds'),
  reasons: z.array(z.string()).describe('Why it does not'),
  requests: z.int(),
  account: ACCOUNT.optional().describe('Only reports of the first version of appng-contract lack it'),
  allowUnchecked: z.boolean().optional(),
});

/** Which known findings fail the gate. */
export const STRICTNESS = z.object({
  strict: z.boolean(),
  failOnKnown: DEFECT_SEVERITY.optional().describe('Known defects of at least this severity fail the gate'),
});
export type Strictness = z.infer<typeof STRICTNESS>;

export function subjectOfTarget({ label, origin, standard }: Target): Subject {
  return { target: label, release: origin.release, origin, schema: standard.schema.origin };
}

/** The known defect that a finding shows, whether or not it passes as known. */
export const defectOf = ({ knownAs, back, defect }: Pick<Finding, 'knownAs' | 'back' | 'defect'>): string | undefined =>
  defectNamed(knownAs)?.id ?? back?.id ?? defect?.id;
