import { diffArrays } from 'diff';
import type { Step } from '../../contract/checks/step.js';
import type { Pair } from './difference.js';
import { steadyText } from './steady.js';

const lineOf = ({ request }: Step): string => `${request.method} ${steadyText(request.path)}`;

/** Pairs the steps that ask the same, in their order. A scenario may ask one release for more than another. */
export function align(old: readonly Step[], now: readonly Step[]): Pair[] {
  const [before, after] = [[...old], [...now]];
  return diffArrays(old.map(lineOf), now.map(lineOf)).flatMap(({ added, removed, count }) => {
    const [left, right] = [added ? [] : before.splice(0, count), removed ? [] : after.splice(0, count)];
    return added || removed ? [] : left.map((step, index) => ({ old: step, new: right[index] as Step }));
  });
}
