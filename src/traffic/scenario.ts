import { checkAll } from '../checks/all.js';
import type { Problem } from '../checks/problem.js';
import { checkRequestValid } from '../checks/request-valid.js';
import { type Standard, Step } from '../checks/step.js';
import type { Exchange } from '../http/exchange.js';
import { headerOf, isRead } from '../http/exchange.js';
import type { ScenarioRun } from '../scenario/runner.js';
import type { Scenario } from '../scenario/scenario.js';
import { Interrupted, Skip } from '../scenario/signals.js';
import type { Stage } from '../scenario/stage.js';
import { Resender } from './resend.js';

/** The one cassette of a recording that the proxy made. */
export const TRAFFIC = 'traffic/client';
export const TRAFFIC_TITLE = "a client's traffic";

function runOf(exchanges: readonly Exchange[], standard: Standard): ScenarioRun {
  const steps = exchanges.map((exchange, index) => new Step(index + 1, exchange, standard));
  // A cookie that no recorded answer set is of a login before the recording began.
  const isOfEarlierLogin = ({ check, step }: Problem): boolean =>
    check === 'requires-credentials' &&
    /JSESSIONID="?\{\{cookie-/.test((step && headerOf(step.request, 'cookie')) ?? '');
  const problems = checkAll(steps, checkRequestValid(steps))
    .filter((problem) => !isOfEarlierLogin(problem))
    .map((problem) => ({ ...problem, location: undefined }));
  // No known defect is looked for, so none can be called fixed.
  return {
    steps,
    removals: new Set(),
    covering: steps.filter(({ status }) => status < 500),
    problems,
    failures: [],
    controls: [],
    complete: false,
    isWhole: true,
    leftovers: [],
  };
}

/** A client's recorded requests as a scenario. They name what they like, so any write needs a disposable server. */
export function trafficScenario(exchanges: readonly Exchange[]): Scenario {
  return {
    id: TRAFFIC,
    suite: 'traffic',
    title: TRAFFIC_TITLE,
    access: exchanges.every(({ request }) => isRead(request)) ? 'read' : 'disposable',
    async run(standard: Standard, stage: Stage, signal?: AbortSignal): Promise<ScenarioRun> {
      if (stage.recorded) return runOf(stage.recorded, standard);
      const resender = new Resender(stage);
      const answered: Exchange[] = [];
      try {
        for (const exchange of exchanges) {
          if (signal?.aborted) throw new Interrupted();
          answered.push(await resender.send(exchange));
        }
      } catch (error) {
        if (error instanceof Skip) return { ...runOf([], standard), skipped: error.message };
        throw error;
      }
      return runOf(answered, standard);
    },
  };
}
