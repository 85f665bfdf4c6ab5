import { TREE } from '../../contract/resources.js';
import type { JudgedChange } from '../../results/format/judged.js';
import type { Rules } from '../../results/gate/accept.js';
import { placeOfPath } from '../../snapshots/snapshot.js';
import { grouped } from '../../util/lists.js';
import { sha256 } from '../../util/text.js';

/** More changes of one sort than this become one. */
const MOST_APART = 20;

function sortOf({ id, severity, accepted, differences: [{ kind, place, fields = [] }] }: JudgedChange): string {
  if (place?.resource === undefined) return id;
  const { template, names } = placeOfPath(place.resource);
  const shared = [kind, severity, accepted, fields.map(({ field }) => field)];
  // An application's property is renamed in each of its activations too.
  if (kind === 'renamed' && names.app && names.property) return JSON.stringify([shared, names.app, names.property]);
  return JSON.stringify([shared, template, TREE[template] === 'property' && kind !== 'added' && names.property]);
}

/** Folds what has befallen many resources alike. The id of the whole holds only for exactly these changes. */
export function foldAlike(changes: readonly JudgedChange[], rules: Rules): JudgedChange[] {
  return [...grouped(changes, sortOf).values()].flatMap((group) => {
    const [first, ...others] = group;
    const isOneRename = first.kind === 'renamed' && first.operation.includes('/application/');
    if (group.length <= (isOneRename ? 1 : MOST_APART)) return group;
    const id = `C-${sha256(
      group
        .map((each) => each.id)
        .sort()
        .join(),
    ).slice(0, 8)}`;
    return {
      ...first,
      id,
      accepted: first.accepted ?? rules.reasonFor([id]),
      operations: group.map(({ operation }) => operation),
      differences: [first.differences[0], ...others.map(({ differences }) => differences[0])],
    };
  });
}
