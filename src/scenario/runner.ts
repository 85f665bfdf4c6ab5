import { ReplayMiss } from '../cassette/player.js';
import { checkAll } from '../checks/all.js';
import type { Problem } from '../checks/problem.js';
import type { Standard, Step } from '../checks/step.js';
import { namePrefixOf } from '../contract/names.js';
import { HarnessError, reasonOf } from '../errors.js';
import { Api } from './client/api.js';
import { Caller } from './client/caller.js';
import { Conversation } from './conversation.js';
import { expectIn } from './expect.js';
import { Given } from './given.js';
import { type Location, locationIn } from './location.js';
import type { Definition, Scenario } from './scenario.js';
import { ServerControls } from './server-controls.js';
import { Interrupted, Skip, Stop } from './signals.js';
import type { Stage } from './stage.js';

export interface ScenarioRun {
  readonly steps: readonly Step[];
  /** Those of the steps that only tidied up. */
  readonly removals: ReadonlySet<Step>;
  /** The steps that got a status which the scenario expected. */
  readonly covering: readonly Step[];
  readonly problems: readonly (Problem & { readonly location: Location | undefined })[];
  /** It ran to its end, so a known defect that did not show is gone. */
  readonly complete: boolean;
  readonly skipped?: string;
  readonly leftovers: readonly string[];
}

async function failureOf(work: () => Promise<void>): Promise<unknown> {
  try {
    await work();
    return undefined;
  } catch (error) {
    return error ?? new Error('the scenario threw nothing');
  }
}

/** Runs one scenario, tidies up whatever happened, and checks the exchanges. */
export async function runScenario(
  scenario: Definition & Pick<Scenario, 'id' | 'access'>,
  standard: Standard,
  stage: Stage,
  signal?: AbortSignal,
): Promise<ScenarioRun> {
  const conversation = new Conversation(standard, stage, scenario.access, signal);
  const api = new Api(new Caller(conversation));
  let expectations = 0;
  const thrown = await failureOf(async () => {
    const given = new Given(api, namePrefixOf(scenario.id), conversation);
    const expect = expectIn(conversation, () => expectations++);
    await scenario.body({ api, given, expect, contract: standard.contract, server: new ServerControls(stage) });
    if (expectations === 0 || conversation.steps.length === 0)
      throw new Error('it must make a call and expect something');
  });
  const untidy = await failureOf(async () => {
    await conversation.tidyUp();
    stage.finish();
  });
  for (const error of [thrown, untidy]) if (error instanceof HarnessError || error instanceof Interrupted) throw error;

  const { steps } = conversation;
  const failure = [thrown, untidy].find(
    (error) => error !== undefined && !(error instanceof Stop || error instanceof Skip),
  );
  const lastOwn = steps.findLast((step) => !conversation.removals.has(step));
  const problems = checkAll(steps, conversation.problems).map((problem) => ({
    ...problem,
    location: (problem.step && conversation.locations.get(problem.step)?.()) ?? scenario.location(),
  }));
  // A stop is explained by the problem that caused it; without one, the scenario asked for data that no answer has.
  const unexplained = failure ?? (thrown instanceof Stop && problems.length === 0 ? thrown : undefined);
  if (unexplained !== undefined) {
    const isMiss = unexplained instanceof ReplayMiss;
    problems.push({
      check: isMiss ? 'replay-miss' : 'scenario-error',
      step: isMiss ? undefined : lastOwn,
      message: isMiss ? 'the scenario does not match its cassette; record again' : 'the scenario could not go on',
      received: stage.maskValue(reasonOf(unexplained)),
      location: (unexplained instanceof Error ? locationIn(unexplained) : undefined) ?? scenario.location(),
    });
  }
  return {
    steps,
    removals: conversation.removals,
    covering: steps.filter((step) => step.expected?.includes(step.status) && !conversation.removals.has(step)),
    problems,
    complete: thrown === undefined && untidy === undefined,
    skipped: thrown instanceof Skip && problems.length === 0 ? thrown.message : undefined,
    leftovers: untidy instanceof ReplayMiss ? [] : conversation.leftovers,
  };
}
