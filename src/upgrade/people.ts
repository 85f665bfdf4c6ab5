import type { Fields } from '../contract/checks/step.js';
import { lastNameIn } from '../contract/route.js';
import type { Masker } from '../mask/masker.js';
import type { Pseudonyms } from '../mask/personal.js';
import type { Copy } from '../server/installation.js';
import type { Snapshot } from '../snapshots/snapshot.js';

/** A copy's data, in which a subject goes by its number in the database, and no value names a person. */
export function withoutPeople(snapshot: Snapshot, copy: Copy, pseudonyms: Pseudonyms, masker: Masker): Snapshot {
  const isOfSubject = (path: string): boolean => path.startsWith('/subject/');
  const renamed = (path: string): string =>
    isOfSubject(path) ? `/subject/no-${copy.numberOf(lastNameIn(path)) ?? pseudonyms.of(path)}` : path;
  const shown = (path: string, field: string, value: unknown): unknown =>
    typeof value === 'string' ? pseudonyms.inField(isOfSubject(path), field, value) : value;
  const resources = [...snapshot.resources].map(([path, fields]): [string, Fields] => [
    renamed(path),
    Object.fromEntries(Object.entries(fields).map(([field, value]) => [field, shown(path, field, value)])),
  ]);
  const unread = snapshot.unread.map((place) => ({
    ...place,
    path: renamed(place.path),
    reason: masker.maskLog(place.reason),
  }));
  return { ...snapshot, resources: new Map(resources), unread };
}
