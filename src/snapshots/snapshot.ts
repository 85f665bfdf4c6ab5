import { join } from 'node:path';
import { z } from 'zod';
import type { Fields } from '../contract/checks/step.js';
import { referenceIn, SERVER_SET } from '../contract/resources.js';
import { routeOf } from '../contract/route.js';
import type { Seals } from '../mask/seals.js';
import { SEALS } from '../mask/seals.js';
import { ORIGIN_SHAPE, type Origin } from '../recordings/recording.js';
import type { DatabaseKind } from '../server/database/database.js';
import { saveInFolder } from '../store/folder.js';
import { SNAPSHOT_FILE } from '../store/holding.js';
import { readYaml, toYaml } from '../util/files/yaml.js';

/** The fields of each resource, by its path. A reference is a sorted list of names. */
export type Resources = Map<string, Fields>;

/** They tell of the moment, of the server's software, or of the address that the path already gives. */
const NO_DATA: readonly string[] = ['name', 'application', ...SERVER_SET];

function nameIn(field: string, entry: unknown): string {
  const { name, application, version, state } = entry as Record<string, string>;
  if (typeof entry !== 'object') return String(entry);
  if (field === 'versions') return `${version} ${state}`;
  return referenceIn(field)?.owner ? `${application}/${name}` : String(name);
}

/** What is data in the value of an answer. */
export function dataIn(value: unknown): Fields {
  const entries = Object.entries(value as Fields).filter(
    ([field, each]) => each !== undefined && !NO_DATA.includes(field),
  );
  return Object.fromEntries(
    entries.map(([field, each]) => [
      field,
      Array.isArray(each) ? each.map((entry) => nameIn(field, entry)).sort() : each,
    ]),
  );
}

/** The entries that a reference's names stand for. */
export function referred(field: string, names: unknown): { name: string; application?: string }[] {
  return (names as string[]).map((name) => {
    const [application, own = ''] = name.split(/\/(.*)/s);
    return referenceIn(field)?.owner ? { name: own, application } : { name };
  });
}

export interface PathParts {
  /** Such as `/site/{site}/property/{property}`. */
  readonly template: string;
  readonly names: Readonly<Record<string, string>>;
}

export function placeOfPath(path: string): PathParts {
  const route = routeOf({ method: 'GET', path });
  return { template: route?.operation.path ?? '', names: route?.parameters ?? {} };
}

/** The paths above one, outermost first. */
export function pathsAbove(path: string): string[] {
  return [...path.matchAll(/(?<=.)\//g)].map(({ index }) => path.slice(0, index));
}

export type Held = PathParts & { readonly path: string; readonly fields: Fields };

export function entriesAt(resources: Resources, template: string): Held[] {
  const all = [...resources].map(([path, fields]) => ({ path, fields, ...placeOfPath(path) }));
  return all.filter((entry) => entry.template === template);
}

/** A place that a snapshot does not know, with all below it. */
export const UNREAD = z.object({
  path: z.string(),
  reason: z.string(),
  /** It was left out on purpose. */
  isSkipped: z.boolean().optional(),
  /** The known defect by which no server of its kind shows this place, which holds nobody's data. */
  defect: z.string().optional(),
});
export type Unread = z.infer<typeof UNREAD>;

/** It should have been read. */
export const isMissed = ({ isSkipped, defect }: Unread): boolean => !isSkipped && defect === undefined;

/** All that the API showed of a server, masked. */
export interface Snapshot {
  readonly origin: Origin;
  readonly resources: Resources;
  readonly unread: readonly Unread[];
  /** appNG lists no property with a dot in its name. These names, or paths, were asked for. */
  readonly dotted?: readonly string[];
  /** Of a server that outlives the run. */
  readonly seals?: Seals;
  /** Only of one that was just taken: a text with its secrets put back, and how many requests it took. */
  readonly live?: { reveal(text: string): string; readonly requests: number };
}

/** Where the database itself has told the names. */
export const EVERY_NAME = '*';

/** Nothing is known of a property that appNG does not list and that nobody asked for. */
export function isUnasked({ resources, dotted = [] }: Snapshot, path: string): boolean {
  const name = !resources.has(path) && path.includes('.') ? placeOfPath(path).names.property : undefined;
  return name?.includes('.') === true && ![name, path, EVERY_NAME].some((each) => dotted.includes(each));
}

const FIELD = z.union([z.string(), z.number(), z.boolean(), z.array(z.string())]);
const SHAPE = z.object({
  origin: ORIGIN_SHAPE,
  unread: z.array(UNREAD),
  dotted: z.array(z.string()).optional(),
  seals: SEALS.optional(),
  resources: z.record(
    z.string().refine((path) => path.startsWith('/') && placeOfPath(path).template !== ''),
    z.record(z.string(), FIELD),
  ),
});

export function saveSnapshot(folder: string, { origin, unread, dotted, seals, resources }: Snapshot): void {
  const text = toYaml({
    origin,
    unread,
    ...(dotted?.length ? { dotted } : {}),
    resources: Object.fromEntries(resources),
    seals,
  });
  saveInFolder(
    folder,
    { sort: 'snapshot', release: origin.release, isIncomplete: unread.some(isMissed) },
    { files: new Map([[SNAPSHOT_FILE, text]]), isPrivate: true },
  );
}

export function readSnapshot(folder: string): Snapshot {
  const { resources, ...rest } = readYaml(join(folder, SNAPSHOT_FILE), 'snapshot', SHAPE);
  return { ...rest, resources: new Map(Object.entries(resources)) };
}

/** Of the platform's database. Some releases cannot show it on PostgreSQL, which gives it away. */
export function databaseKindOf({ resources, unread }: Snapshot): DatabaseKind {
  const type = resources.get('/platform/database')?.type;
  if (type === 'POSTGRESQL' || unread.some(({ defect }) => defect?.startsWith('postgres-'))) return 'postgres';
  return type === 'MYSQL' ? 'mariadb' : 'hsql';
}
