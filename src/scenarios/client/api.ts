import { SECRET } from '../../mask/placeholders.js';
import type { Method } from '../../util/http/exchange.js';
import type { Caller, ClientOptions, RawRequest } from './caller.js';
import { Collection, Removable } from './endpoints.js';
import type { Reply } from './reply.js';
import { ApplicationApi, PlatformApi, RepositoryApi, SiteApi } from './resources.js';
import type { Application, Group, Home, Repository, Site, Subject } from './types.js';

/** The typed client. A plural is a collection; a singular with a name leads to what lies inside one member. */
export class Api {
  readonly platform: PlatformApi;
  readonly sites: Collection<Site>;
  readonly groups: Collection<Group>;
  readonly subjects: Collection<Subject>;
  readonly repositories: Collection<Repository>;
  readonly applications: Removable<Application>;

  constructor(private readonly caller: Caller) {
    this.platform = new PlatformApi(caller, ['platform']);
    this.sites = new Collection(caller, ['site']);
    this.groups = new Collection(caller, ['group']);
    this.subjects = new Collection(caller, ['subject']);
    this.repositories = new Collection(caller, ['repository']);
    this.applications = new Removable(caller, ['application']);
  }

  home(): Promise<Reply<Home>> {
    return this.caller.call('GET', '/');
  }

  /** With the server's real secret, unless another is given. */
  login(secret: string = SECRET): Promise<Reply<Home>> {
    return this.caller.send('POST', '/', { body: secret, headers: { 'content-type': 'text/plain; charset=UTF-8' } });
  }

  site(name: string): SiteApi {
    return new SiteApi(this.caller, ['site', name]);
  }

  application(name: string): ApplicationApi {
    return new ApplicationApi(this.caller, ['application', name]);
  }

  repository(name: string): RepositoryApi {
    return new RepositoryApi(this.caller, ['repository', name]);
  }

  /** The same client with other credentials or headers. */
  with(options: ClientOptions): Api {
    return new Api(this.caller.with(options));
  }

  /** Any request, for what the typed calls cannot say. `path` is encoded and lies below `/appNGizer`. */
  send(method: Method, path: string, request?: RawRequest): Promise<Reply> {
    return this.caller.send(method, path, request);
  }

  /** The XML that the typed calls would send for a value. */
  xml(root: string, value: unknown): string {
    return this.caller.xml(root, value);
  }
}
