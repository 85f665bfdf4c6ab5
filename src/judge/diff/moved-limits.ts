import type { Limit } from '../../connect/cassette/expectations.js';
import type { Sighting } from './changes.js';
import type { Measured } from './side.js';

const amountOf = ({ value, unit, isOpen }: Limit): string => `${isOpen ? 'at least ' : ''}${value} ${unit}`;

/** One sighting for each limit that has moved. */
export function movedLimits(scenario: string, old: readonly Measured[], now: readonly Measured[]): Sighting[] {
  return now.flatMap((after): Sighting[] => {
    const before = old.find(({ what }) => what === after.what);
    if (!before || before.value === after.value) return [];
    // Where the smaller one was not tried any further, they may be the same.
    if ((before.value < after.value ? before : after).isOpen) return [];
    const hasShrunk = after.value < before.value;
    const message = `${after.what} is now ${amountOf(after)}, and was ${amountOf(before)}`;
    const remedy = hasShrunk ? `Keep to ${amountOf(after)}.` : undefined;
    return [
      {
        difference: {
          cause: `limit ${message}`,
          severity: hasShrunk ? 'breaking' : 'info',
          message,
          remedy,
          aspect: 'form',
        },
        operation: after.step.operation,
        at: { scenario, pair: { old: before.step, new: after.step }, steps: [] },
        limits: [before, after],
      },
    ];
  });
}
