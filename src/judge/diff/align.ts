import { diffArrays } from 'diff';
import { headerOf } from '../../base/http/exchange.js';
import { isProbe } from '../../base/http/probe.js';
import type { Step } from '../../contract/checks/step.js';
import type { Pair } from './difference.js';
import { steadyText } from './steady.js';

function lineOf({ request }: Step): string {
  // Visits to different hosts have one path.
  const host = isProbe(request) ? (headerOf(request, 'host') ?? '') : '';
  return `${request.method} ${host}${steadyText(request.path)}`;
}

/** Pairs the steps that ask the same, in their order. A scenario may ask one release for more than another. */
export function align(old: readonly Step[], now: readonly Step[]): Pair[] {
  const [before, after] = [[...old], [...now]];
  return diffArrays(old.map(lineOf), now.map(lineOf)).flatMap(({ added, removed, count }) => {
    const [left, right] = [added ? [] : before.splice(0, count), removed ? [] : after.splice(0, count)];
    return added || removed ? [] : left.map((step, index) => ({ old: step, new: right[index] as Step }));
  });
}
