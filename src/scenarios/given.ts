import type { Fixtures } from '../recordings/expectations.js';
import type { Api } from './client/api.js';
import { type Reply, STEP } from './client/reply.js';
import type { Application, Group, Repository, Site, Subject } from './client/types.js';
import type { Conversation } from './conversation.js';
import { Drafts } from './drafts.js';
import type { BuiltPackage, PackageSpec } from './package.js';
import { Stop } from './signals.js';

function demand(reply: Reply, status: number): void {
  const step = reply[STEP];
  step.expected = [status];
  if (step.status !== status) throw new Stop(`a fixture failed at step ${step.number}, ${step.operation}`);
}

/**
 * Fixtures. Each call makes one on the server and returns what was sent. They are removed after the scenario, last
 * first, like everything else that it makes under its own names.
 */
export class Given {
  /** The same values, not sent. */
  readonly draft: Drafts;
  private sharedRepository: Promise<Repository> | undefined;

  constructor(
    private readonly api: Api,
    private readonly prefix: string,
    private readonly conversation: Conversation,
    fixtures?: Fixtures,
  ) {
    this.draft = new Drafts(prefix, conversation.stage.hasRepositoryFolder, fixtures);
  }

  /** A name of this scenario's own; the same for the same label. */
  name(label: string): string {
    return this.prefix + label;
  }

  site(fields?: Partial<Site>): Promise<Site> {
    return this.create(this.api.sites, this.draft.site(fields));
  }

  group(fields?: Partial<Group>): Promise<Group> {
    return this.create(this.api.groups, this.draft.group(fields));
  }

  subject(fields?: Partial<Subject>): Promise<Subject> {
    return this.create(this.api.subjects, this.draft.subject(fields));
  }

  async repository(fields?: Partial<Repository>): Promise<Repository> {
    return this.create(this.api.repositories, this.draft.repository(fields));
  }

  /** A package, uploaded to a repository that all of the scenario's packages share. */
  async package(spec?: Partial<PackageSpec>): Promise<BuiltPackage & { readonly repository: string }> {
    this.conversation.demandPackageRemoval();
    this.sharedRepository ??= this.repository();
    const repository = (await this.sharedRepository).name;
    const built = this.draft.package(spec);
    demand(await this.api.repository(repository).upload(built), 200);
    return { ...built, repository };
  }

  /** An installed application. */
  async application(spec?: Partial<PackageSpec>): Promise<Application> {
    const uploaded = await this.package(spec);
    demand(await this.api.repository(uploaded.repository).install(uploaded), 200);
    const { name, displayName, version } = uploaded;
    return { name, displayName, version, privileged: false, fileBased: true, hidden: false };
  }

  /** An application that is active on a site, which itself does not run. */
  async siteWithApplication(spec?: Partial<PackageSpec>): Promise<{ site: Site; app: Application }> {
    const app = await this.application(spec);
    const site = await this.site();
    demand(await this.api.site(site.name).applications.activate(app.name), 303);
    return { site, app };
  }

  private async create<T>(collection: { create(value: T): Promise<Reply<T>> }, value: T): Promise<T> {
    demand(await collection.create(value), 201);
    return value;
  }
}
