import { checkAll } from '../contract/checks/all.js';
import type { Problem } from '../contract/checks/problem.js';
import { type Standard, Step } from '../contract/checks/step.js';
import { rangeOf } from '../contract/features.js';
import type { Expectation, Making, StoredFault } from '../recordings/expectations.js';
import { hashOfAnswer, hashOfAnswers, hashOfFixtures, hashOfRequests } from '../recordings/expectations.js';
import { faultOfStoredText } from '../results/ids/finding-ids.js';
import { FIXTURES } from '../scenarios/drafts.js';
import { coveringAmong } from '../scenarios/runner.js';
import { runOfSteps, type Scenario, type ScenarioRun } from '../scenarios/scenario.js';
import type { Worker } from '../targets/target.js';
import type { Exchange } from '../util/http/exchange.js';
import { plainValue } from '../util/text.js';
import { expectsOtherwise, makingByFirstSuites } from './first-suites.js';

/** A cassette that today's scenario does not fit, and what judged it instead. */
export interface Misfit extends Making {
  /**
   * - `scenario`: today's, with the fixtures of the recording.
   * - `expectation`: what was expected when it was recorded.
   * - `statuses`: the same, but its answers are others than those whose values were compared.
   * - `checks`: only the checks, since nothing tells what was expected.
   */
  readonly judgedBy: 'scenario' | 'expectation' | 'statuses' | 'checks';
  readonly detail: string;
  readonly exchanges: readonly Exchange[];
}

export type JudgedRun = ScenarioRun & { readonly database: string | undefined; readonly misfit?: Misfit };

/** What a recording keeps of a run beside its exchanges. */
export function expectationOf({ id, access, releases, needs }: Scenario, run: ScenarioRun): Expectation {
  return {
    scenario: id,
    requests: hashOfRequests(run.steps),
    answers: [hashOfAnswers(run.steps)],
    fixtures: hashOfFixtures(FIXTURES),
    access,
    releases: rangeOf(releases),
    needs: needs && [...needs],
    statuses: run.steps.map(({ expected = [] }) => [...expected]),
    removals: run.removals.size,
    complete: run.complete,
    controls: [...run.controls],
    limits: [...run.limits],
    failures: run.failures.flatMap(({ step, ...fault }) =>
      step ? [{ step: step.number, answer: hashOfAnswer(step.response), ...(plainValue(fault) as StoredFault) }] : [],
    ),
  };
}

/** Gives each step its expected statuses, and returns the failed expectations of those whose answer is as it was. */
export function applyExpectation(expectation: Expectation, steps: readonly Step[]): Problem[] {
  for (const step of steps) {
    const statuses = expectation.statuses[step.number - 1];
    if (statuses?.length) step.expected = statuses;
  }
  return expectation.failures.flatMap(({ step: number, answer, ...about }): Problem[] => {
    const step = steps[number - 1];
    const fault = 'kind' in about ? about : faultOfStoredText(about);
    return step && hashOfAnswer(step.response) === answer ? [{ ...fault, step }] : [];
  });
}

/** `fitting` is today's run as far as the cassette fitted it. */
function judge(
  exchanges: readonly Exchange[],
  expectation: Expectation | undefined,
  fitting: ScenarioRun | undefined,
  standard: Standard,
): ScenarioRun {
  const kept = expectation ? [] : (fitting?.steps ?? []);
  const steps = exchanges.map((exchange, index) => kept[index] ?? new Step(index + 1, exchange, standard));
  const failures = expectation ? applyExpectation(expectation, steps) : (fitting?.failures ?? []);
  const removals = new Set(steps.slice(steps.length - (expectation?.removals ?? 0)));
  const { controls = [], limits = [], complete = false } = expectation ?? {};
  const covering = coveringAmong(steps, removals);
  return runOfSteps(steps, checkAll(steps, failures), { removals, covering, failures, controls, limits, complete });
}

/** Runs a scenario. Where it does not fit its cassette, the cassette is judged as it was recorded. */
export async function runOn(
  target: Worker,
  standard: Standard,
  scenario: Scenario,
  signal: AbortSignal | undefined,
): Promise<JudgedRun> {
  const stage = target.stage(scenario);
  const { database, recorded: exchanges } = stage;
  const today = await scenario.run(standard, stage, signal);
  const isInDoubt = today.miss !== undefined || today.steps.some((step) => step.isUnexpected);
  const making =
    exchanges && isInDoubt && target.makingOf
      ? (target.makingOf(scenario, exchanges) ?? makingByFirstSuites(scenario.id, standard.contract.release, exchanges))
      : undefined;
  const fits = (run: ScenarioRun): boolean =>
    run.miss === undefined && !expectsOtherwise(run.steps, making?.expectation);
  if (!exchanges || !making || fits(today)) return { ...today, database };

  const misfit = { ...making, exchanges, detail: today.miss ?? 'it expects another status than when it was recorded' };
  const { expectation, fixtures } = making;
  if (hashOfFixtures(fixtures) !== hashOfFixtures(FIXTURES)) {
    const again = await scenario.run(standard, target.stage(scenario), signal, fixtures);
    if (fits(again)) return { ...again, database, misfit: { ...misfit, judgedBy: 'scenario' } };
  }
  const hasSameAnswers = expectation?.answers.includes(hashOfAnswers(exchanges));
  const judgedBy = expectation ? (hasSameAnswers ? 'expectation' : 'statuses') : 'checks';
  return { ...judge(exchanges, expectation, today, standard), database, misfit: { ...misfit, judgedBy } };
}
