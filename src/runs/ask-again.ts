import type { Step } from '../contract/checks/step.js';
import { Rewriter } from '../proxy/resend.js';
import type { Control } from '../recordings/expectations.js';
import { Conversation } from '../scenarios/conversation.js';
import { converse } from '../scenarios/runner.js';
import type { Scenario } from '../scenarios/scenario.js';
import { Skip } from '../scenarios/signals.js';
import { type Exchange, isRead } from '../util/http/exchange.js';
import { applyExpectation, type Misfit } from './as-recorded.js';

/** Where nothing tells what the scenario did beside its requests, a reload is still waited for. */
function impliedControls(exchanges: readonly Exchange[]): Control[] {
  return exchanges.flatMap(({ request }, index) =>
    request.method === 'POST' && request.path.startsWith('/platform/reload')
      ? [{ after: index + 1, action: 'await-restart' }]
      : [],
  );
}

async function resend(conversation: Conversation, { exchanges, expectation }: Misfit): Promise<void> {
  const own = exchanges.slice(0, exchanges.length - (expectation?.removals ?? 0));
  const controls = expectation?.controls ?? impliedControls(own);
  const { hasRepositoryFolder } = conversation.stage;
  const posts = own.flatMap(({ request }) => (request.method === 'POST' ? [request.path] : []));
  if (!hasRepositoryFolder && posts.some((path) => path.startsWith('/repository')))
    throw new Skip('needs --repository-dir');
  if (posts.some((path) => path.includes('/upload'))) conversation.demandPackageRemoval();
  const rewriter = new Rewriter();
  const sent: Promise<Step>[] = [];
  let isCut = false;
  try {
    for (const [index, recorded] of [...own, undefined].entries()) {
      for (const { action, milliseconds } of controls.filter(({ after }) => after === index)) {
        await Promise.all(sent);
        await conversation.control(action, milliseconds);
        if (action.endsWith('database')) isCut = action === 'cut-database';
      }
      if (!recorded) break;
      const answered = conversation.send(rewriter.rewrite(recorded.request));
      sent.push(answered);
      // Without a database each request waits for its timeout, so these go side by side.
      if (isCut) answered.catch(() => {});
      else rewriter.learn(recorded, await answered);
    }
  } finally {
    if (isCut) await conversation.control('mend-database');
  }
  if (expectation) conversation.problems.push(...applyExpectation(expectation, await Promise.all(sent)));
}

/** The scenario as it was when its cassette was recorded, for a live server. It passes the guard as any other does. */
export function asItWas(scenario: Scenario, misfit: Misfit): Scenario {
  const { expectation, exchanges, fixtures } = misfit;
  if (misfit.judgedBy === 'scenario')
    return { ...scenario, run: (standard, stage, signal) => scenario.run(standard, stage, signal, fixtures) };
  const access = expectation?.access ?? (exchanges.every(({ request }) => isRead(request)) ? 'read' : 'disposable');
  return {
    ...scenario,
    isOrphan: false,
    access,
    releases: expectation ? expectation.releases : scenario.releases,
    needs: expectation ? expectation.needs : scenario.needs,
    run(standard, stage, signal) {
      const conversation = new Conversation(standard, stage, access, signal);
      return converse(conversation, () => resend(conversation, misfit));
    },
  };
}
