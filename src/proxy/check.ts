import { allChecks } from '../contract/checks/all.js';
import { unknownLinksIn } from '../contract/checks/links.js';
import type { Problem } from '../contract/checks/problem.js';
import { checkRequestValid } from '../contract/checks/request-valid.js';
import type { Step } from '../contract/checks/step.js';
import { runOfSteps, type ScenarioRun } from '../scenarios/scenario.js';
import { headerOf } from '../util/http/exchange.js';
import { count } from '../util/text.js';
import { Overlaps } from './overlaps.js';

/** A cookie that no recorded answer set is of a login before the recording began. */
const isOfEarlierLogin = ({ kind, step }: Problem): boolean =>
  kind === 'stranger-served' && /JSESSIONID="?\{\{cookie-/.test((step && headerOf(step.request, 'cookie')) ?? '');

/** It goes through the steps once, since those of a long recording come from disk. */
export function checkTraffic(steps: readonly Step[]): ScenarioRun {
  const check = allChecks();
  const [problems, notable]: [Problem[], Step[]] = [[], []];
  const covering = new Map<string, Step>();
  const overlaps = new Overlaps(steps);
  for (const step of steps) {
    overlaps.note(step);
    for (const problem of [...check(step), ...checkRequestValid(step)])
      if (!isOfEarlierLogin(problem)) problems.push(problem);
    const { route, status } = step;
    const kind = `${route?.operation.id} ${route?.wrongMethod} ${status}`;
    if (status < 500 && !covering.has(kind)) covering.set(kind, step);
    if (route?.operation.addedParameters || unknownLinksIn(step).length > 0) notable.push(step);
  }
  const certain = problems.filter((problem) => !overlaps.explain(problem));
  const undecided = problems.length - certain.length;
  const notes =
    undecided > 0
      ? [
          `${count(undecided, 'difference')} between a write and a read could not be judged, since requests for that resource overlapped.`,
        ]
      : [];
  // No known defect is looked for, so none can be called fixed.
  return runOfSteps(steps, certain, { covering: [...covering.values()], notable, notes, isWhole: true });
}
