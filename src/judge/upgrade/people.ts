import type { Copy } from '../../connect/server/installation.js';
import type { Fields } from '../../contract/checks/step.js';
import { lastNameIn } from '../../contract/route.js';
import type { Snapshot } from '../../drive/snapshot/snapshot.js';

const PERSONAL: readonly string[] = ['realName', 'email', 'description'];
const ADDRESS = /[\w.+-]+@[\w-]+(\.[\w-]+)+/g;

/** A copy's data, in which a subject goes by its number in the database, and no value names a person. `numbers` keeps equal values equal between the boots. */
export function withoutPeople(snapshot: Snapshot, copy: Copy, numbers: Map<string, number>): Snapshot {
  function hidden(value: string): string {
    if (!numbers.has(value)) numbers.set(value, numbers.size + 1);
    return `private-${numbers.get(value)}`;
  }
  const renamed = (path: string): string =>
    path.startsWith('/subject/') ? `/subject/no-${copy.numberOf(lastNameIn(path)) ?? hidden(path)}` : path;
  const shown = (path: string, field: string, value: unknown): unknown => {
    if (typeof value !== 'string') return value;
    return path.startsWith('/subject/') && PERSONAL.includes(field) ? hidden(value) : value.replace(ADDRESS, hidden);
  };
  const resources = [...snapshot.resources].map(([path, fields]): [string, Fields] => [
    renamed(path),
    Object.fromEntries(Object.entries(fields).map(([field, value]) => [field, shown(path, field, value)])),
  ]);
  const unread = snapshot.unread.map((place) => ({
    ...place,
    path: renamed(place.path),
    reason: copy.mask(place.reason),
  }));
  return { ...snapshot, resources: new Map(resources), unread };
}
