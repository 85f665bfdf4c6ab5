import { multipartFile } from '../../util/http/multipart.js';
import { BulkProperties, Collection, Endpoint, Listing, Single, Updatable } from './endpoints.js';
import type { Reply } from './reply.js';
import type { Application, Database, Grant, Linkable, Package, Permission, Property, Role } from './types.js';

function queryOf(values: object): string {
  const query = new URLSearchParams(
    Object.entries(values).map(([name, value]): [string, string] => [name, String(value)]),
  );
  return query.size > 0 ? `?${query}` : '';
}

class PropertyOwner extends Endpoint {
  readonly properties: Collection<Property> = new Collection(this.caller, [...this.segments, 'property']);
}

export class PlatformDatabase extends Single<Database> {
  initialize(query: { readonly managed?: boolean } = {}): Promise<Reply<Database>> {
    return this.caller.call('POST', this.path('initialize') + queryOf(query));
  }
}

export class PlatformApi extends PropertyOwner {
  readonly database: PlatformDatabase = new PlatformDatabase(this.caller, [...this.segments, 'database']);

  get(): Promise<Reply<Linkable>> {
    return this.caller.call('GET', this.path());
  }

  system(): Promise<Reply<Property[]>> {
    return this.caller.call('GET', this.path('system'));
  }

  environment(): Promise<Reply<Property[]>> {
    return this.caller.call('GET', this.path('environment'));
  }

  reload(): Promise<Reply<Linkable>> {
    return this.caller.call('POST', this.path('reload'));
  }
}

export class ApplicationApi extends PropertyOwner {
  readonly roles: Collection<Role> = new Collection(this.caller, [...this.segments, 'role']);
  readonly permissions: Collection<Permission> = new Collection(this.caller, [...this.segments, 'permission']);
}

export class SiteApplications extends Listing<Application> {
  activate(name: string): Promise<Reply<never>> {
    return this.caller.call('POST', this.path(name));
  }

  deactivate(name: string): Promise<Reply<never>> {
    return this.caller.call('DELETE', this.path(name));
  }
}

export class SiteApplicationApi extends PropertyOwner {
  readonly database: Single<Database> = new Single(this.caller, [...this.segments, 'database']);
  readonly grants: Single<readonly Grant[]> = new Single(this.caller, [...this.segments, 'grants']);
}

export class SiteApi extends PropertyOwner {
  readonly bulkProperties: BulkProperties = new BulkProperties(this.caller, [...this.segments, 'properties']);
  readonly databases: Updatable<Database> = new Updatable(this.caller, [...this.segments, 'database']);
  readonly applications: SiteApplications = new SiteApplications(this.caller, [...this.segments, 'application']);

  application(name: string): SiteApplicationApi {
    return new SiteApplicationApi(this.caller, [...this.segments, 'application', name]);
  }

  reload(): Promise<Reply<never>> {
    return this.caller.call('PUT', this.path('reload'));
  }
}

export interface PackageVersion {
  readonly name: string;
  readonly version: string;
  readonly timestamp: string;
}

export interface Upload {
  readonly fileName: string;
  readonly content: Uint8Array;
  /** So many bytes go along in a second part. A recording holds only their number. */
  readonly padding?: number;
}

/** From 1.22.0. */
export interface UploadQuery {
  readonly install?: boolean;
  readonly privileged?: boolean;
  readonly hidden?: boolean;
}

export class RepositoryApi extends Endpoint {
  versions(name: string): Promise<Reply<Package[]>> {
    return this.caller.call('GET', this.path(name));
  }

  version({ name, version, timestamp }: PackageVersion): Promise<Reply<Package>> {
    return this.caller.call('GET', this.path(name, version, timestamp));
  }

  deleteVersion({ name, version, timestamp }: PackageVersion): Promise<Reply<Package[]>> {
    return this.caller.call('DELETE', this.path(name, version, timestamp));
  }

  upload({ fileName, content, padding }: Upload, query: UploadQuery = {}): Promise<Reply<Package>> {
    const { body, contentType } = multipartFile('file', fileName, content, padding);
    return this.caller.send('POST', this.path('upload') + queryOf(query), {
      body,
      headers: { 'content-type': contentType },
    });
  }

  install({ name, version, timestamp }: PackageVersion, more: Partial<Package> = {}): Promise<Reply<Package>> {
    const wanted: Package = { name, displayName: name, version, timestamp, installed: false, type: 'APPLICATION' };
    return this.caller.call('PUT', this.path('install'), { ...wanted, ...more });
  }
}
