import { fatesBetween } from '../diff/snapshots/fates.js';
import type { Difference } from '../results/changes/difference.js';
import { holdsReleaseDefault } from '../snapshots/defaults.js';
import { placeOfPath } from '../snapshots/snapshot.js';
import { grouped } from '../util/lists.js';
import type { Observation } from './observe.js';
import { brokenSince, type Shown } from './sites/changes.js';

export const inRollback = (of: Difference, severity: Difference['severity'] = 'breaking'): Difference => ({
  kind: 'rollback',
  fate: of.fate,
  severity,
  place: { ...of.place, subject: of.kind },
  expected: of.expected,
  fields: of.fields,
  of,
});

/** What no longer runs on the old release, and what of the user's own data it no longer has. */
export function rollbackChanges(before: Observation, back: Observation): Shown[] {
  const { release } = before.snapshot.origin;
  const broken = brokenSince(before.checks, back.checks).map(
    ([[trouble], paths]): Shown => [[inRollback(trouble)], paths],
  );
  const losses = fatesBetween(before.snapshot, back.snapshot).outcomes.flatMap(
    ({ fate, path, fields, changes = [], within, to }) => {
      // The old release writes its own descriptions again, and the migrations stay listed.
      const isProperty = placeOfPath(path).names.property !== undefined;
      const own = changes.filter(({ field }) => field !== 'versions' && !(isProperty && field === 'description'));
      const isHarmless =
        fate === 'added' || (fate === 'changed' ? own.length === 0 : holdsReleaseDefault(release, path, fields));
      const expected = fate === 'lost' ? fields.value : undefined;
      return isHarmless
        ? []
        : inRollback(
            {
              kind: fate,
              fate,
              severity: 'warning',
              place: { resource: path },
              fields: own,
              within,
              expected,
              received: to,
            },
            'warning',
          );
    },
  );
  const alike = grouped(losses, ({ place, fields, expected, fate }) => {
    const { template, names } = placeOfPath(place?.resource ?? '');
    return JSON.stringify([fate, template, names.property, fields, expected]);
  });
  return [
    ...broken,
    ...[...alike.values()].map((group): Shown => [[group[0]], group.map(({ place }) => place?.resource ?? '')]),
  ];
}
