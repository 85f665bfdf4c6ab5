import type { Map as Table } from 'immutable';
import type { Descriptor } from './packages/descriptor.js';

/** Lists show rows in the order of their ids, and references are ids, so that they outlast a new name. */
export interface Row {
  readonly id: number;
  readonly name: string;
  readonly description?: string;
}

export interface Site extends Row {
  readonly host: string;
  readonly hostAliases: readonly string[];
  readonly domain: string;
  readonly active: boolean;
  readonly createRepositoryPath: boolean;
  /** A reload has started it. */
  readonly isRunning: boolean;
  /** By the name of each activated application, the sites that it is granted to. */
  readonly grants: Table<string, readonly number[]>;
  /** The applications that have a database of their own on it. Only a snapshot brings such. */
  readonly withDatabase?: readonly string[];
}

export interface Subject extends Row {
  readonly realName: string;
  readonly email?: string;
  readonly digest?: string;
  readonly timeZone?: string;
  readonly language?: string;
  readonly type: string;
  readonly locked: boolean;
  readonly expiryDate?: string;
  readonly passwordChangePolicy: string;
  readonly groups: readonly number[];
}

export interface Group extends Row {
  readonly roles: readonly number[];
  readonly isDefaultAdmin?: boolean;
}

export interface Role extends Row {
  readonly permissions: readonly number[];
}

export interface Application extends Row {
  readonly displayName?: string;
  readonly version: string;
  readonly timestamp?: string;
  readonly privileged: boolean;
  readonly fileBased: boolean;
  readonly hidden: boolean;
  /** The types of database that it can run on. A snapshot does not tell them. */
  readonly databases?: readonly string[];
  /** A failed update has deleted them. */
  readonly hasLostFiles?: boolean;
  readonly roles: readonly Role[];
  readonly permissions: readonly Row[];
}

export interface Property {
  readonly value?: string;
  readonly defaultValue?: string;
  readonly clob?: string;
  readonly description?: string;
  readonly isMultiline?: boolean;
}

export interface Repository extends Row {
  readonly remoteName?: string;
  readonly uri: string;
  readonly enabled: boolean;
  readonly strict: boolean;
  readonly published: boolean;
  readonly mode: string;
  readonly type: string;
  /** The archives that appNG has noticed, by file name. It is made anew from the folder after each update. */
  readonly noticed?: Table<string, Descriptor>;
  /** Files that were deleted through this repository. appNG forgets them only at a later scan. */
  readonly deleted?: readonly string[];
  readonly scannedAt?: number;
  /** By package, a deleted version that appNG still shows as the latest of its kind, because no other is left. */
  readonly stale?: Table<string, string>;
}

/** What the tables of a state hold, each by its name. */
export interface Rows {
  readonly sites: Site;
  readonly subjects: Subject;
  readonly groups: Group;
  readonly applications: Application;
  readonly templates: Descriptor;
  readonly repositories: Repository;
  /** appNG keeps all properties in one table, under keys such as `platform.site.a.host`. These are split at the last dot. */
  readonly properties: Table<string, Property>;
  /** By a folder's path, the archives that were uploaded to it, and nothing for those that were deleted. */
  readonly folders: Table<string, Descriptor | undefined>;
}

export type Tables = { readonly [Name in keyof Rows]: Table<string, Rows[Name]> };

/** An installation. A state is never changed, so keeping one is a copy. */
export interface State extends Tables {
  /** Sites and applications are counted as appNG counts them, since a defect depends on their ids. */
  readonly lastIds: { readonly site: number; readonly application: number; readonly other: number };
  /** Whether those are the real ids. They are on a server that was fresh. */
  readonly knowsIds: boolean;
  readonly isOnHsql: boolean;
  /** The paths, with all below them, that a snapshot does not know. */
  readonly unread?: readonly string[];
  /** The database cannot be reached. */
  readonly hasOutage?: boolean;
  readonly managesDatabases: boolean;
}

export const inOrder = <T extends Row>(rows: Table<string, T>): T[] =>
  [...rows.values()].sort((left, right) => left.id - right.id);

/** As Java and HSQL compare texts: by code unit. */
export const byText = (left: string, right: string): number => Number(left > right) - Number(left < right);
