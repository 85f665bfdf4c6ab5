import { offers } from './features.js';
import type { Operation } from './operation.js';

/** A kind of named thing that lives in a collection. Its fields and their releases are the XSD's. */
export interface Resource {
  readonly root: string;
  /** A PUT with another name moves it; otherwise that name is ignored. */
  readonly renames?: boolean;
  /** Its list of other resources, which changes when those do and which its own list entry leaves out. */
  readonly reference?: Reference;
  /** Answers show these, and appNG never takes them from a request. */
  readonly serverSet?: readonly string[];
  /** Sent, but never stored as sent. */
  readonly notStored?: readonly string[];
  /** Stored on creation only. */
  readonly fixed?: readonly string[];
}

export interface Reference {
  readonly field: string;
  /** The root of its entries, which appNG finds by their names and, where they have one, by this field. */
  readonly to: string;
  readonly owner?: 'application';
}

/** By the last segment of the collection's path. */
export const RESOURCES: readonly Resource[] = [
  { root: 'site', fixed: ['createRepositoryPath'] },
  {
    root: 'subject',
    reference: { field: 'groups', to: 'group' },
    serverSet: ['lastLogin', 'failedLoginAttempts'],
    notStored: ['digest'],
  },
  { root: 'group', renames: true, reference: { field: 'roles', to: 'role', owner: 'application' } },
  { root: 'role', reference: { field: 'permissions', to: 'permission' }, notStored: ['application'] },
  { root: 'permission', renames: true, notStored: ['application'] },
  { root: 'repository', renames: true, serverSet: ['packages'], fixed: ['type', 'remoteName'] },
  { root: 'property', serverSet: ['status-code', 'status-message'], notStored: ['clob'], fixed: ['defaultValue'] },
  { root: 'application', fixed: ['version'] },
];

/** The server sets these wherever they stand: in every element, in a database, or in a resource. */
export const SERVER_SET: readonly string[] = [
  'self',
  'links',
  'id',
  'size',
  'dbVersion',
  ...RESOURCES.flatMap(({ serverSet = [] }) => serverSet),
];

export const resourceNamed = (root: string | undefined): Resource | undefined =>
  RESOURCES.find((each) => each.root === root);

export function referenceIn(field: string): Reference | undefined {
  return RESOURCES.find(({ reference }) => reference?.field === field)?.reference;
}

export const ACTIVATION = '/site/{site}/application/{app}';
export const PACKAGE = '/repository/{repository}/{package}/{version}/{timestamp}';

/** Every place at which a server holds data, with what it holds, in an order in which they can be made. */
export const TREE = {
  '/repository/{repository}': 'repository',
  [PACKAGE]: 'package',
  '/application/{app}': 'application',
  '/application/{app}/permission/{permission}': 'permission',
  '/application/{app}/role/{role}': 'role',
  '/site/{site}': 'site',
  '/platform/database': 'database',
  '/platform/property/{property}': 'property',
  '/application/{app}/property/{property}': 'property',
  '/site/{site}/property/{property}': 'property',
  [ACTIVATION]: 'activation',
  [`${ACTIVATION}/property/{property}`]: 'property',
  [`${ACTIVATION}/grants`]: 'grants',
  [`${ACTIVATION}/database`]: 'database',
  '/group/{group}': 'group',
  '/subject/{subject}': 'subject',
} as Readonly<Record<string, string>>;

export interface Membership {
  readonly resource: Resource;
  /** The template of the collection's path. */
  readonly collection: string;
  /** Absent where the operation is on the collection. */
  readonly name?: string;
}

/** The collection or member that an operation is about, if it is about one. */
export function placeOf(route: {
  operation: Operation;
  parameters: Readonly<Record<string, string>>;
}): Membership | undefined {
  const { operation, parameters } = route;
  const [, collection = '', last = '', parameter] =
    /^(.*\/(\w+))(?:\/\{(\w+)\})?$/.exec(operation.path.replace(/properties$/, 'property')) ?? [];
  const resource = operation.isAdded ? undefined : resourceNamed(last);
  return resource && { resource, collection, name: parameter && parameters[parameter] };
}

function renamed(value: unknown, from: string, to: string): unknown {
  if (Array.isArray(value)) return value.map((item) => renamed(item, from, to));
  return Object.fromEntries(Object.entries(value as object).map(([key, field]) => [key === from ? to : key, field]));
}

const saysCore = (root: string, release: string): boolean =>
  /^applications?$/.test(root) && !offers(release, 'privileged');

/** Scenarios say `privileged` for every release; before 1.15.0 the XML says `core`. */
export function toReleaseNames(root: string, value: unknown, release: string): unknown {
  return saysCore(root, release) ? renamed(value, 'privileged', 'core') : value;
}

export function fromReleaseNames(root: string, value: unknown, release: string): unknown {
  return value && saysCore(root, release) ? renamed(value, 'core', 'privileged') : value;
}

/** What an upgrade from one release to another calls a property. */
export function propertyNameAfter(name: string, from: string, to: string): string {
  const crosses = !offers(from, 'cache-properties') && offers(to, 'cache-properties');
  return crosses ? name.replace(/(?<=^|\.)ehcache/g, 'cache') : name;
}
