import { checkAll } from '../contract/checks/all.js';
import type { Standard, Step } from '../contract/checks/step.js';
import { namePrefixOf } from '../contract/own-names.js';
import type { Fixtures } from '../recordings/expectations.js';
import { ReplayMiss } from '../recordings/replayer.js';
import { HarnessError, reasonOf } from '../util/errors.js';
import { Api } from './client/api.js';
import { Caller } from './client/caller.js';
import { Conversation } from './conversation.js';
import { unlessStuck } from './deadline.js';
import { expectIn } from './expect.js';
import { Given } from './given.js';
import { type LimitSearch, measureLimit } from './limit.js';
import { type Location, locationIn } from './location.js';
import type { Definition, Scenario, ScenarioRun } from './scenario.js';
import { ServerControls } from './server-controls.js';
import { Interrupted, locationOfError, Misuse, Skip, Stop } from './signals.js';
import type { Stage } from './stage.js';

/** A scenario's option `timeout` takes the place of both. */
const LONGEST_SECONDS = 900;
const IDLE_SECONDS = 60;

async function failureOf(work: () => Promise<void>): Promise<unknown> {
  try {
    await work();
    return undefined;
  } catch (error) {
    return error ?? new Error('the scenario threw nothing');
  }
}

/** Lets `talk` make its calls, tidies up whatever happened, and checks the exchanges. */
export async function converse(
  conversation: Conversation,
  talk: () => Promise<void>,
  location: () => Location | undefined = () => undefined,
): Promise<ScenarioRun> {
  const { stage } = conversation;
  const thrown = await failureOf(talk);
  const untidy = await failureOf(async () => {
    await conversation.tidyUp();
    stage.finish();
  });
  for (const error of [thrown, untidy]) if (error instanceof HarnessError || error instanceof Interrupted) throw error;

  const { steps, removals, controls, limits } = conversation;
  const failure = [thrown, conversation.late, untidy].find(
    (error) => error !== undefined && !(error instanceof Stop || error instanceof Skip),
  );
  const problems = checkAll(steps, conversation.problems).map((problem) => ({
    ...problem,
    location: (problem.step && conversation.locations.get(problem.step)?.()) ?? location(),
  }));
  // A stop is explained by the problem that caused it; without one, the scenario asked for data that no answer has.
  const unexplained = failure ?? (thrown instanceof Stop && problems.length === 0 ? thrown : undefined);
  if (unexplained !== undefined && !(unexplained instanceof ReplayMiss)) {
    problems.push({
      kind: 'scenario-error',
      step: steps.findLast((step) => !removals.has(step)),
      detail: stage.maskValue(reasonOf(unexplained)),
      location: locationOfError(unexplained) ?? location(),
    });
  }
  const lacked = thrown instanceof Skip ? thrown.message : undefined;
  return {
    steps,
    removals,
    covering: coveringAmong(steps, removals),
    problems,
    failures: conversation.problems,
    controls,
    limits,
    miss: unexplained instanceof ReplayMiss ? stage.maskValue(unexplained.message) : undefined,
    lacked,
    unchecked: conversation.unchecked,
    complete: (conversation.late ?? thrown ?? untidy) === undefined,
    skipped: problems.length === 0 ? lacked : undefined,
    leftovers: untidy instanceof ReplayMiss ? [] : conversation.leftovers,
  };
}

export function coveringAmong(steps: readonly Step[], removals: ReadonlySet<Step>): Step[] {
  return steps.filter((step) => step.expected?.includes(step.status) && !removals.has(step));
}

export function runScenario(
  scenario: Definition & Pick<Scenario, 'id' | 'access'>,
  standard: Standard,
  stage: Stage,
  signal?: AbortSignal,
  fixtures?: Fixtures,
): Promise<ScenarioRun> {
  const conversation = new Conversation(standard, stage, scenario.access, signal);
  const talk = async (): Promise<void> => {
    const api = new Api(new Caller(conversation));
    const given = new Given(api, namePrefixOf(scenario.id), conversation, fixtures);
    const expect = expectIn(conversation);
    const limit = (search: LimitSearch): Promise<number> => measureLimit(search, conversation, expect);
    const start = performance.now();
    const overdue = (): string | undefined => {
      const { timeout = LONGEST_SECONDS } = scenario;
      if (performance.now() - start > timeout * 1000) return `it did not end within ${timeout} s`;
      const isIdle = scenario.timeout === undefined && conversation.idleSeconds > IDLE_SECONDS;
      return isIdle ? `it sent nothing for ${IDLE_SECONDS} s, and did not end` : undefined;
    };
    const server = new ServerControls(conversation);
    const notChecked = (reason: string): void => {
      conversation.unchecked ??= stage.maskValue(String(reason));
    };
    const body = scenario.body({ api, given, expect, limit, notChecked, contract: standard.contract, server });
    await unlessStuck(Promise.resolve(body), overdue);
    const [incomplete] = conversation.incomplete.values();
    if (incomplete)
      throw new Misuse('this expect() checks nothing: a matcher such as toMatch() must follow it', incomplete());
    if (conversation.expectations === 0 || conversation.steps.length === 0)
      throw new Error('it must make a call and expect something');
  };
  return converse(conversation, talk, () => locationIn(scenario.origin));
}
