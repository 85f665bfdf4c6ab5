import { Contract } from '../contract/contract.js';
import { isOwnName } from '../contract/own-names.js';
import { pathOf } from '../contract/route.js';
import { removalOf, statusesOfRemoval } from '../scenarios/ledger.js';
import { TargetError } from '../util/errors.js';
import type { Connection } from '../util/http/connection.js';
import { demandOwnAnswer } from '../util/http/outage.js';
import { childOf, type Element } from '../util/xml/tree.js';
import type { Journal } from './journal.js';
import { TableLocks } from './table-locks.js';

export interface Removal {
  readonly path: string;
  readonly status: number;
  readonly gone: boolean;
}

async function ownEntries(connection: Connection, segments: readonly string[], inside?: string): Promise<Element[]> {
  const path = `${pathOf(segments)}/`;
  const root = await connection.show(path);
  if (!root) throw new TargetError(`appNG does not show ${path}.`, 'Remove its contract-… entries by hand.');
  return (inside ? childOf(root, inside) : root)?.children.filter(({ attributes }) => isOwnName(attributes.name)) ?? [];
}

/** Everything on the server that bears a scenario's prefix, in an order in which it could have been made. */
export async function findByPrefix(connection: Connection, release: string): Promise<string[]> {
  const below = async (segments: readonly string[], inside?: string): Promise<string[][]> =>
    (await ownEntries(connection, segments, inside)).map(({ attributes }) => [...segments, attributes.name ?? '']);
  const found: string[][] = [];
  for (const repository of await below(['repository'])) {
    found.push(repository);
    // A repository whose folder is gone cannot be shown, and can still be deleted.
    const packages = new Contract(release).offers('package-deletion')
      ? await below(repository, 'packages').catch(() => [])
      : [];
    for (const name of packages) {
      for (const entry of await ownEntries(connection, name))
        found.push([...name, ...['version', 'timestamp'].map((field) => childOf(entry, field)?.text ?? '')]);
    }
  }
  found.push(...(await below(['application'])));
  for (const site of await below(['site'])) found.push(site, ...(await below([...site, 'application'])));
  for (const collection of [['group'], ['subject'], ['platform', 'property']]) found.push(...(await below(collection)));
  return found.map(pathOf);
}

/** Deletes the paths, last first, and keeps in the journal those that stay. */
export async function removeAll(
  connection: Connection,
  journal: Journal,
  paths: readonly string[],
): Promise<Removal[]> {
  const removals: Removal[] = [];
  const tableLocks = new TableLocks(connection);
  for (const path of paths.toReversed()) {
    const request = removalOf(path, connection.cookies.header);
    await tableLocks.clearWayFor(request);
    const response = await connection.send(request);
    await demandOwnAnswer(connection, { request, response }, true);
    const { status } = response;
    const gone = statusesOfRemoval(path).includes(status);
    if (gone) journal.write(journal.read().filter((other) => other !== path));
    removals.push({ path, status, gone });
  }
  return removals;
}
