import type { Route } from './route.js';

/** A kind of named thing that lives in a collection. */
export interface Resource {
  readonly root: string;
  /** A PUT with another name moves it; otherwise that name is ignored. */
  readonly renames?: boolean;
  /** Lists of other resources. They change when those do, and list entries leave them out. */
  readonly references?: readonly string[];
  /** Sent, but never stored as sent. */
  readonly notStored?: readonly string[];
  /** Stored on creation only. */
  readonly fixed?: readonly string[];
}

/** By the last segment of the collection's path. */
const RESOURCES: readonly Resource[] = [
  { root: 'site', fixed: ['createRepositoryPath'] },
  { root: 'group', renames: true, references: ['roles'] },
  { root: 'subject', references: ['groups'], notStored: ['digest', 'lastLogin', 'failedLoginAttempts'] },
  {
    root: 'repository',
    renames: true,
    references: ['packages'],
    notStored: ['packages'],
    fixed: ['type', 'remoteName'],
  },
  { root: 'role', references: ['permissions'], notStored: ['application'] },
  { root: 'permission', renames: true, notStored: ['application'] },
  { root: 'property', notStored: ['clob', 'status-code', 'status-message'], fixed: ['defaultValue'] },
  { root: 'application', fixed: ['version'] },
];

export interface Place {
  readonly resource: Resource;
  /** The template of the collection's path. */
  readonly collection: string;
  /** Absent where the operation is on the collection. */
  readonly name?: string;
}

/** The collection or member that an operation is about, if it is about one. */
export function placeOf({ operation, parameters }: Omit<Route, 'wrongMethod'>): Place | undefined {
  const [, collection = '', last = '', parameter] =
    /^(.*\/(\w+))(?:\/\{(\w+)\})?$/.exec(operation.path.replace(/properties$/, 'property')) ?? [];
  const resource = RESOURCES.find(({ root }) => root === last);
  return resource && { resource, collection, name: parameter && parameters[parameter] };
}
