import type { Sighting } from '../../results/changes/changes.js';
import type { Difference } from '../../results/changes/difference.js';
import type { Measured } from '../../runs/side.js';

/** One sighting for each limit that has moved. */
export function movedLimits(scenario: string, old: readonly Measured[], now: readonly Measured[]): Sighting[] {
  return now.flatMap((after): Sighting[] => {
    const before = old.find(({ what }) => what === after.what);
    if (!before || before.value === after.value) return [];
    // Where the smaller one was not tried any further, they may be the same.
    if ((before.value < after.value ? before : after).isOpen) return [];
    const [{ step: oldStep, ...expected }, { step, ...received }] = [before, after];
    const severity = after.value < before.value ? 'breaking' : 'info';
    const difference: Difference = { kind: 'limit', severity, place: { subject: after.what }, expected, received };
    return [{ difference, operation: step.operation, at: { scenario, pair: { old: oldStep, new: step }, steps: [] } }];
  });
}
