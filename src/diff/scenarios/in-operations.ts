import { Contract } from '../../contract/contract.js';
import { idOfMapping } from '../../contract/extension.js';
import type { Operation } from '../../contract/operation.js';
import type { Sighting } from '../../results/changes/changes.js';
import type { Difference } from '../../results/changes/difference.js';
import { unique, without } from '../../util/lists.js';

/** The names of each operation's parameters, by its id. What a project only declares is no part of a build. */
function builtIn({ release, extension: { departures, features } }: Contract): Map<string, string[]> {
  const contract = new Contract(release, { departures, features });
  const namesOf = ({ id, query }: Operation): string[] =>
    query && contract.is(query.releases)
      ? query.names.filter((name) => !contract.lacking.includes(`${id}?${name}`))
      : [];
  return new Map(contract.all.map((operation) => [operation.id, namesOf(operation)]));
}

function departingIn({ extension: { departures } }: Contract): string[] {
  const { added = [], extended = [], lacking = [] } = departures ?? {};
  return [...[...added, ...extended].map(idOfMapping), ...lacking.map((each) => each.replace(/\?.*/, ''))];
}

/** The operations and parameters that one build has and the other has not. The scenarios show those of releases. */
export function operationSightings(old: Contract, now: Contract): Sighting[] {
  const [before, after] = [builtIn(old), builtIn(now)];
  return unique([...departingIn(old), ...departingIn(now)]).flatMap((operation) => {
    const [was, is, place] = [before.get(operation), after.get(operation), { operation }];
    const [come, gone] = was && is ? [without(is, was), without(was, is)] : [[], []];
    const differences: (Difference | false | undefined)[] = [
      is && !was && { kind: 'operation-new', severity: 'info', place },
      was && !is && { kind: 'operation-gone', severity: 'breaking', place },
      come.length > 0 && { kind: 'query-new', severity: 'info', place, received: come },
      gone.length > 0 && { kind: 'query-gone', severity: 'breaking', place: { operation, entry: gone.join(', ') } },
    ];
    return differences.flatMap((difference) => (difference ? [{ difference, operation }] : []));
  });
}
