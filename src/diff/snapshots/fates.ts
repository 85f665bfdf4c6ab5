import type { Fields } from '../../contract/checks/step.js';
import { propertyNameAfter, resourceNamed, TREE } from '../../contract/resources.js';
import { collectionOf } from '../../contract/route.js';
import type { FieldChange } from '../../results/changes/difference.js';
import { isUnasked, pathsAbove, placeOfPath, type Snapshot } from '../../snapshots/snapshot.js';
import { compareFields } from './fields.js';

/** What has become of one resource. */
export interface ResourceFate {
  readonly fate: 'lost' | 'added' | 'changed' | 'renamed';
  readonly path: string;
  readonly fields: Fields;
  /** Of one that was lost or added: how many lie in it. */
  readonly within?: number;
  /** Of one that was added: the rights that it brings. */
  readonly changes?: readonly FieldChange[];
  readonly to?: string;
}

export interface Fates {
  readonly outcomes: readonly ResourceFate[];
  readonly compared: number;
  /** The paths of resources that one side could not read. */
  readonly unknown: readonly string[];
  /** Those with a secret that could not be compared. */
  readonly hidden: readonly string[];
}

function isUnread(snapshot: Snapshot, path: string): boolean {
  return (
    isUnasked(snapshot, path) ||
    snapshot.unread.some((place) =>
      (place.path.endsWith('/') ? path : `${path}/`).startsWith(place.path.replace(/\/?$/, '/')),
    )
  );
}

/** A role gives nobody anything until a group has it. */
function rightsIn(fields: Fields): FieldChange[] {
  return ['groups', 'roles', 'granted', 'privileged']
    .filter((field) => fields[field] === true || (Array.isArray(fields[field]) && fields[field].length > 0))
    .map((field) => ({ field, old: undefined, new: fields[field] }));
}

/** Flyway calls an applied migration `Future` while the application that brings its script is not loaded. */
function settled(fields: Fields): Fields {
  const { versions } = fields;
  return Array.isArray(versions)
    ? { ...fields, versions: versions.map((each) => each.replace(/ Future$/, ' Success')) }
    : fields;
}

/** Those of the paths that lie in none of the others, each with the number of those that lie in it. */
function outermost(paths: readonly string[]): Map<string, number> {
  const all = new Set(paths);
  const counts = new Map<string, number>();
  for (const path of paths) {
    const owner = pathsAbove(path).find((above) => all.has(above)) ?? path;
    counts.set(owner, (counts.get(owner) ?? 0) + Number(owner !== path));
  }
  return counts;
}

export function fatesBetween(old: Snapshot, now: Snapshot): Fates {
  const paths = [...new Set([...old.resources.keys(), ...now.resources.keys()])];
  const unknown = new Set(paths.filter((path) => isUnread(old, path) || isUnread(now, path)));
  const known = paths.filter((path) => !unknown.has(path));
  const lost = outermost(known.filter((path) => !now.resources.has(path)));
  const added = outermost(known.filter((path) => !old.resources.has(path)));
  const fieldsOf = ({ resources }: Snapshot, path: string): Fields => settled(resources.get(path) ?? {});
  const hidden = new Set<string>();
  const changesOf = (from: string, to: string): FieldChange[] => {
    const { changes, hidesSecret } = compareFields(fieldsOf(old, from), fieldsOf(now, to), old, now);
    if (hidesSecret) hidden.add(from);
    return changes;
  };

  function heirOf(path: string): string | undefined {
    const { template } = placeOfPath(path);
    const migrated = path.replace(/[^/]+$/, (name) => propertyNameAfter(name, old.origin.release, now.origin.release));
    if (TREE[template] === 'property' && added.has(migrated)) return migrated;
    // The API renames only these, and nothing but equal fields tells that it has.
    if (!resourceNamed(TREE[template])?.renames || fieldsOf(old, path).description === undefined) return undefined;
    const [to, another] = [...added.keys()].filter(
      (each) => collectionOf(each) === collectionOf(path) && changesOf(path, each).length === 0,
    );
    return another ? undefined : to;
  }

  const outcomes: ResourceFate[] = [];
  for (const [path, within] of lost) {
    const [to, fields] = [heirOf(path), fieldsOf(old, path)];
    if (to && added.delete(to)) outcomes.push({ fate: 'renamed', path, fields, changes: changesOf(path, to), to });
    else outcomes.push({ fate: 'lost', path, fields, within });
  }
  for (const path of known.filter((each) => old.resources.has(each) && now.resources.has(each))) {
    const changes = changesOf(path, path);
    if (changes.length > 0) outcomes.push({ fate: 'changed', path, fields: fieldsOf(old, path), changes });
  }
  const grants = [...now.resources.keys()].filter((path) => path.endsWith('/grants'));
  for (const [path, within] of added) {
    const holders = [path, ...grants.filter((each) => each.startsWith(`${path}/`))];
    const changes = holders.flatMap((holder) => rightsIn(fieldsOf(now, holder)));
    outcomes.push({ fate: 'added', path, fields: fieldsOf(now, path), within, changes });
  }
  return { outcomes, compared: known.length - hidden.size, unknown: [...unknown], hidden: [...hidden] };
}
