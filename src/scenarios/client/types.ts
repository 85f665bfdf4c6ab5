/** Fields carry the names of appNGizer's XSD. An element that only wraps a list, such as `roles`, is an array. */
export interface Linkable {
  readonly self?: string;
  readonly links?: readonly Link[];
}

export interface Named extends Linkable {
  readonly name: string;
}

export type Link = Named;

export interface Home extends Linkable {
  readonly version: string;
}

export interface Site extends Named {
  readonly host: string;
  /** From 1.25.0. */
  readonly hostAliases?: readonly string[];
  readonly domain: string;
  readonly description?: string;
  readonly active: boolean;
  readonly createRepositoryPath: boolean;
}

export interface Application extends Named {
  readonly displayName: string;
  /** Sent and read as `core` before 1.15.0. */
  readonly privileged: boolean;
  readonly fileBased: boolean;
  readonly hidden: boolean;
  readonly version: string;
}

export interface Grant {
  readonly site: string;
  readonly value: boolean;
}

export interface Permission extends Named {
  readonly application?: string;
  readonly description?: string;
}

export interface Role extends Named {
  readonly application: string;
  readonly description?: string;
  readonly permissions?: readonly Permission[];
}

export interface Group extends Named {
  readonly description?: string;
  readonly roles?: readonly Role[];
}

export interface Subject extends Named {
  readonly realName: string;
  readonly email: string;
  readonly description?: string;
  /** A clear password or a bcrypt hash when sent; masked when read. */
  readonly digest?: string;
  readonly timeZone?: string;
  readonly language?: string;
  /** This and the next four: from 1.21.0. */
  readonly lastLogin?: string;
  readonly locked?: boolean;
  readonly expiryDate?: string;
  readonly failedLoginAttempts?: number;
  readonly passwordChangePolicy?: 'MAY' | 'MUST' | 'MUST_NOT' | 'MUST_RECOVER';
  readonly type: 'LOCAL_USER' | 'GLOBAL_USER' | 'GLOBAL_GROUP';
  readonly groups?: readonly Group[];
}

export interface Property extends Named {
  readonly value?: string;
  readonly defaultValue?: string;
  readonly description?: string;
  readonly clob?: boolean;
  /** Only in the answer to a bulk request. */
  readonly 'status-code'?: number;
  readonly 'status-message'?: string;
}

export interface Package extends Named {
  readonly displayName: string;
  readonly version?: string;
  readonly timestamp?: string;
  readonly release?: string;
  readonly snapshot?: string;
  readonly installed: boolean;
  readonly type: 'APPLICATION' | 'TEMPLATE';
  /** This and the next: from 1.21.0. */
  readonly privileged?: boolean;
  readonly hidden?: boolean;
}

export interface Repository extends Named {
  readonly description?: string;
  readonly remoteName?: string;
  readonly uri: string;
  readonly enabled: boolean;
  readonly strict: boolean;
  readonly published: boolean;
  readonly mode: 'ALL' | 'STABLE' | 'SNAPSHOT';
  readonly type: 'LOCAL' | 'REMOTE';
  readonly packages?: readonly Package[];
}

export interface Migration {
  readonly version?: string;
  readonly state?: string;
  readonly description?: string;
  readonly checksum?: number;
  readonly installed?: string;
}

export interface Database extends Linkable {
  readonly id?: number;
  readonly type: string;
  readonly user: string;
  readonly password: string;
  readonly dbVersion: string;
  readonly driver: string;
  readonly url: string;
  readonly ok: boolean;
  /** This and the next: from 1.17.0. */
  readonly managed?: boolean;
  readonly size?: number;
  readonly versions?: readonly Migration[];
}

/** An entry of `<errors>`, from 1.25.0. */
export interface ApiError {
  readonly path?: string;
  readonly value: string;
}
