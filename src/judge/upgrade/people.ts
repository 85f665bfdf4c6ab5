import { randomBytes } from 'node:crypto';
import { sha256 } from '../../base/text.js';
import type { Copy } from '../../connect/server/installation.js';
import type { Fields } from '../../contract/checks/step.js';
import { lastNameIn } from '../../contract/route.js';
import type { Snapshot } from '../../drive/snapshot/snapshot.js';

const PERSONAL: readonly string[] = ['realName', 'email', 'description'];
const ADDRESS = /[\w.+-]+@[\w-]+(\.[\w-]+)+/g;
/** Equal values must stay equal between the boots, and no report may let one be guessed. */
const SALT = randomBytes(16).toString('hex');

const hidden = (value: unknown): string => `private-${sha256(SALT + String(value)).slice(0, 6)}`;

/** A copy's data, in which a subject goes by its number in the database, and no value names a person. */
export function withoutPeople(snapshot: Snapshot, copy: Copy): Snapshot {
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
