import type { Problem } from '../contract/checks/problem.js';
import type { Standard, Step } from '../contract/checks/step.js';
import type { Limit } from '../recordings/expectations.js';
import { defectOf } from '../results/format/common.js';
import type { JudgedFinding, JudgedVerify } from '../results/format/judged.js';
import type { Subject } from '../results/format/result.js';
import type { Scenario } from '../scenarios/scenario.js';
import type { Target } from '../targets/target.js';
import type { JudgedRun, Misfit } from './as-recorded.js';
import { asItWas } from './ask-again.js';
import { type JudgeOptions, verify } from './run-suites.js';

/** A limit, with the last request that measured it. */
export type Measured = Limit & { readonly step: Step };

/** How one scenario went on one side. */
export interface Transcript {
  /** Without those that only tidy up. */
  readonly steps: readonly Step[];
  /** Where known defects showed. */
  readonly defects: readonly (Problem & { readonly defect: string })[];
  /** The steps with a finding that is no known defect. */
  readonly troubled: ReadonlySet<Step | undefined>;
  readonly completed: boolean;
  readonly isRecorded?: boolean;
  /** Today's scenario does not fit its cassette. */
  readonly misfit?: Misfit;
  readonly database?: string;
  /** The steps that measured them are left out of `steps`, since each side sends its own. */
  readonly limits: readonly Measured[];
  readonly prepared?: JudgedRun['prepared'];
}

/** A target after the suites have run, with its exchanges. */
export interface Side {
  readonly result: JudgedVerify;
  /** What its runs have to tell. */
  readonly notes: readonly string[];
  readonly standard: Standard;
  readonly url: string | undefined;
  /** By scenario id. */
  readonly transcripts: ReadonlyMap<string, Transcript>;
}

/** Whether a step is of a declared operation that this side does not have. */
export const isLackedBy = ({ standard }: Side, { route }: Step): boolean =>
  Boolean(route?.operation.isDeclared && standard.contract.lacking.includes(route.operation.id));

export function subjectOf({ result: { target, release, origin, schema } }: Side): Subject {
  return { target, release, origin, schema };
}

/** `findings` has one entry for each of the run's problems. */
export function transcriptOf(run: JudgedRun, findings: readonly JudgedFinding[]): Transcript {
  const { steps, removals, problems, complete, misfit, database, limits, prepared } = run;
  const measures = ({ number }: Step): boolean =>
    limits.some(({ steps: [first, last] }) => number >= first && number <= last);
  return {
    steps: steps.filter((step) => !removals.has(step) && !measures(step)),
    limits: limits.map((limit) => ({ ...limit, step: steps[limit.steps[1] - 1] as Step })),
    prepared,
    defects: problems.flatMap((problem, index) => {
      const defect = findings[index] && defectOf(findings[index]);
      return defect ? [{ ...problem, defect }] : [];
    }),
    troubled: new Set(
      problems.filter((_, index) => !(findings[index] && defectOf(findings[index]))).map(({ step }) => step),
    ),
    completed: complete,
    misfit,
    database,
  };
}

export async function runSide(target: Target, scenarios: readonly Scenario[], options: JudgeOptions): Promise<Side> {
  const transcripts = new Map<string, Transcript>();
  const notes: string[] = [];
  const result = await verify(target, scenarios, {
    ...options,
    onRun: (scenario, run, findings) => {
      options.onRun?.(scenario, run, findings);
      notes.push(...(run.notes ?? []));
      transcripts.set(scenario.id, { ...transcriptOf(run, findings), isRecorded: target.makingOf !== undefined });
    },
  });
  return { result, notes, standard: target.standard, url: target.url, transcripts };
}

/** What a live server must be asked, so that all that this side holds can be compared. */
export function asAskedOf({ transcripts }: Side, scenarios: readonly Scenario[]): Scenario[] {
  return scenarios.map((scenario) => {
    const misfit = transcripts.get(scenario.id)?.misfit;
    return misfit ? asItWas(scenario, misfit) : scenario;
  });
}
