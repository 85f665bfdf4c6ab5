import type { Fields } from '../contract/checks/step.js';
import { TREE } from '../contract/resources.js';
import { collectionOf, lastNameIn, pathOf } from '../contract/route.js';
import type { Reply } from '../scenarios/client/reply.js';
import { Drafts } from '../scenarios/drafts.js';
import { leavesFolder, OF_THE_INSTALLATION } from '../server/own-settings.js';
import { holdsReleaseDefault } from './defaults.js';
import { fillPackages, type PackageSetting } from './fill-packages.js';
import { dataIn, entriesAt, type Held, pathsAbove, type Resources } from './snapshot.js';
import { refusalIn, type Writer } from './writer.js';

/** What of a resource is not on the server as it was given. */
export interface Omitted {
  readonly path: string;
  readonly reason: string;
  /** appNG refused it, where the others were left out on purpose. */
  readonly isRefused?: boolean;
}

export interface Filled {
  /** The paths that were written, in their order. */
  readonly written: readonly string[];
  readonly omitted: readonly Omitted[];
  readonly standInPackages: number;
}

class Filling {
  readonly written: string[] = [];
  readonly omitted: Omitted[] = [];
  private readonly drafts = new Drafts('', true);
  private readonly lists = new Map<string, Map<string, Fields> | undefined>();

  constructor(
    private readonly writer: Writer,
    private readonly resources: Resources,
    private readonly setting: PackageSetting,
  ) {}

  async all(): Promise<void> {
    const { drafts } = this;
    const makers: Readonly<Record<string, (entry: Held) => Promise<void> | void>> = {
      repository: (entry) => this.repository(entry),
      // They are there by now.
      package: () => {},
      role: ({ path, fields, names }) =>
        this.member(path, 'role', { ...fields, application: names.app }, { permissions: [] }),
      site: ({ path, fields, names }) =>
        this.member(path, 'site', fields, this.unlessKnown(fields, drafts.site({ name: names.site }))),
      property: (entry) => this.property(entry),
      activation: async ({ path }) => this.note(path, await this.writer.api.send('POST', path)),
      grants: (entry) => this.grants(entry),
      database: ({ path, fields, names }) => {
        if (names.app && fields.url !== undefined) this.omit(path, 'its connection would lead to the real database');
      },
      subject: (entry) => this.subject(entry),
    };
    for (const [template, kind] of Object.entries(TREE)) {
      for (const entry of entriesAt(this.resources, template))
        if (!this.lacksOwner(entry))
          await (makers[kind] ? makers[kind](entry) : this.member(entry.path, kind, entry.fields));
    }
  }

  refuse(path: string, reason: string): void {
    this.omitted.push({ path, reason, isRefused: true });
  }

  private omit(path: string, reason: string): void {
    this.omitted.push({ path, reason });
  }

  /** Of some resources only the name is known, because a request named them. */
  private unlessKnown(fields: Fields, draft: object): Fields {
    return Object.keys(fields).length > 0 ? {} : { ...draft };
  }

  private lacksOwner({ path, names: { app } }: Held): boolean {
    const application = pathOf(['application', app ?? '']);
    if (app !== undefined && !this.resources.has(application)) return true;
    return this.omitted.some(
      (other) => other.isRefused && [...pathsAbove(path), path, application].includes(other.path),
    );
  }

  private repository({ path, fields, names: { repository: name = '' } }: Held): Promise<void> {
    if (fields.type === 'REMOTE') this.omit(path, 'it is LOCAL here, so that appNG contacts nobody');
    const own = { ...fields, type: 'LOCAL', uri: this.setting.folders.of(String(fields.uri ?? name)) };
    return this.member(path, 'repository', own, this.unlessKnown(fields, this.drafts.repository({ name })));
  }

  private note(path: string, reply: Reply): void {
    const refusal = refusalIn(reply);
    if (refusal) this.refuse(path, `appNG ${refusal}`);
    else this.written.push(path);
  }

  /** Each collection is listed once. */
  private async present(path: string): Promise<Fields | undefined> {
    const collection = collectionOf(path);
    if (!this.lists.has(collection)) {
      const members = await this.writer.read<Fields[]>(collection);
      this.lists.set(
        collection,
        members && new Map(members.map((member) => [collection + pathOf([String(member.name)]), dataIn(member)])),
      );
    }
    return this.lists.get(collection)?.get(path);
  }

  /** `needed` has values for fields that appNG demands. */
  private async member(path: string, root: string, fields: Fields, needed: Fields = {}): Promise<void> {
    const [collection, name] = [collectionOf(path), lastNameIn(path)];
    const present = await this.present(path);
    if (!present && root === 'application') return this.refuse(path, 'its package could not be installed');
    const unknown = this.writer.unknownIn(root, fields);
    if (unknown.length > 0) this.omit(path, `this release has no ${unknown.join(', ')}`);
    if (present && Object.keys(fields).length === 0) return void this.written.push(path);
    const value = { ...needed, ...(root === 'application' ? present : {}), ...fields, name };
    this.note(path, await this.writer.write(present ? 'PUT' : 'POST', present ? path : collection, root, value));
  }

  private async property({ path, template, names, fields }: Held): Promise<void> {
    const present = await this.present(path);
    const name = names.property ?? '';
    const isOfApplication = template.includes('{app}');
    const isUntouched = holdsReleaseDefault(
      this.setting.release ?? this.writer.standard.contract.release,
      path,
      fields,
    );
    const isThere =
      present?.value === fields.value && (!isOfApplication || present?.description === fields.description);
    if (present && (isUntouched || isThere)) return;
    const isOutside = present !== undefined && leavesFolder(name, String(fields.value));
    const joinsNothing = name === 'messagingEnabled' && fields.value === 'false';
    if (
      !isOfApplication &&
      (isOutside || (template.startsWith('/platform') && OF_THE_INSTALLATION.test(name) && !joinsNothing))
    )
      return this.omit(path, 'it belongs to the installation');
    return this.member(path, 'property', fields.clob ? fields : { value: '', defaultValue: '', ...fields });
  }

  private async grants({ path, fields }: Held): Promise<void> {
    if (!this.writer.standard.contract.offers('grants')) return this.omit(path, 'this release has no grants');
    const grants = (fields.granted as string[]).map((site) => ({ site, value: true }));
    const reply = await this.writer.api.send('PUT', path, { body: this.writer.api.xml('grants', grants) });
    if (reply.status === 500 && this.writer.stage.database === 'hsql')
      return this.omit(path, 'HSQL cannot store a grant (hsql-grants-500)');
    this.note(path, reply);
  }

  private async subject({ path, fields, names }: Held): Promise<void> {
    const needed = this.unlessKnown(fields, this.drafts.subject({ name: names.subject }));
    await this.member(path, 'subject', fields, needed);
    // Only an update stores the policy.
    const needsUpdate =
      ![undefined, 'MAY'].includes(fields.passwordChangePolicy as string) && this.written.at(-1) === path;
    if (needsUpdate) await this.writer.write('PUT', path, 'subject', { ...fields, name: names.subject });
  }
}

/** Makes the resources on a server that the harness started, as far as the API can. */
export async function fill(writer: Writer, resources: Resources, setting: PackageSetting): Promise<Filled> {
  const filling = new Filling(writer, resources, setting);
  const standIns = await fillPackages(writer, resources, setting, (path, reason) => filling.refuse(path, reason));
  await filling.all();
  return { written: filling.written, omitted: filling.omitted, standInPackages: standIns };
}
