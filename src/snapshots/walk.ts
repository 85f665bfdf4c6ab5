import type { Fields, Step } from '../contract/checks/step.js';
import { defectNamed } from '../contract/defects/all.js';
import { LARGE_OBJECTS } from '../contract/defects/wrong-statuses.js';
import { pathOf } from '../contract/route.js';
import { dataIn, type Resources, type Unread } from './snapshot.js';

type Address = readonly string[];
type Named = Fields & { readonly name: string; readonly links?: readonly { readonly name: string }[] };

function whyUnreadable(step: Step): string {
  if (step.succeeded)
    return step.received.reading?.malformed ? 'the answer is not well-formed XML' : 'the answer has no data';
  return `appNG answered ${step.statusWithCause}`;
}

function excuseFor({ operation, status, received, standard }: Step): Pick<Unread, 'defect'> {
  const defect = 'postgres-platform-database-500';
  const isHidden = operation === 'GET /platform/database' && status === 500 && LARGE_OBJECTS.test(received.text);
  return isHidden && standard.contract.is(defectNamed(defect)?.releases) ? { defect } : {};
}

const offers = ({ links = [] }: Named, name: string): boolean => links.some((link) => link.name === name);

/** Goes through all that the API shows. It spells each path itself, since some of appNG's links are not encoded. */
export class Walk {
  readonly resources: Resources = new Map();
  readonly unread: Unread[] = [];
  private readonly owners: Address[] = [];

  constructor(
    private readonly get: (path: string) => Promise<Step>,
    /** With `none` no repository's packages are read. */
    private readonly readsRemote: boolean | 'none',
  ) {}

  async all(): Promise<this> {
    await this.properties(['platform']);
    await this.single(['platform', 'database']);
    for (const { name } of await this.flat(['application'])) await this.application(['application', name]);
    for (const { name } of await this.flat(['site'])) await this.site(['site', name]);
    await this.detailed(['group']);
    await this.detailed(['subject']);
    for (const { name, type } of await this.flat(['repository']))
      if (this.readsRemote !== 'none') await this.packages(['repository', name], type === 'REMOTE');
    return this;
  }

  /** Reads properties that appNG does not list. A name is tried on each owner of properties. */
  async unlisted(namesOrPaths: readonly string[]): Promise<this> {
    const paths = namesOrPaths.flatMap((entry) =>
      entry.startsWith('/') ? entry : this.owners.map((owner) => pathOf([...owner, entry])),
    );
    for (const path of paths) {
      const step = await this.get(`${path}/`);
      if (step.succeeded && step.received.value) this.resources.set(path, dataIn(step.received.value));
      else if (step.status !== 404) this.unread.push({ path, reason: whyUnreadable(step) });
    }
    return this;
  }

  private async application(address: Address): Promise<void> {
    await this.properties(address);
    await this.flat([...address, 'permission']);
    await this.detailed([...address, 'role']);
  }

  private async site(address: Address): Promise<void> {
    await this.properties(address);
    for (const { name } of await this.list([...address, 'application'])) {
      const own = [...address, 'application', name];
      const shown = await this.read<Named>(own);
      // Its fields are the application's, which has a place of its own.
      this.resources.set(pathOf(own), {});
      await this.properties(own);
      if (shown && offers(shown, 'database')) await this.single([...own, 'database']);
      const grants = shown && offers(shown, 'grants') ? await this.read<Fields[]>([...own, 'grants']) : undefined;
      const granted = grants?.filter(({ value }) => value).map(({ site }) => site);
      if (granted?.length) this.resources.set(pathOf([...own, 'grants']), { granted: granted.sort() });
    }
  }

  private async packages(address: Address, isRemote: boolean): Promise<void> {
    // With the slash it stands for what lies below the repository, whose own fields are known from the list.
    const path = `${pathOf(address)}/`;
    if (isRemote && !this.readsRemote) {
      this.unread.push({ path, reason: 'appNG would contact this REMOTE repository', isSkipped: true });
      return;
    }
    const shown = await this.read<{ packages?: Named[] }>(address, path);
    for (const { name } of shown?.packages ?? []) {
      for (const { version, timestamp, ...fields } of await this.list([...address, name]))
        this.resources.set(pathOf([...address, name, String(version), String(timestamp)]), dataIn(fields));
    }
  }

  private async properties(owner: Address): Promise<void> {
    this.owners.push([...owner, 'property']);
    await this.flat([...owner, 'property']);
  }

  /** A collection whose list shows all of each member. */
  private async flat(address: Address): Promise<Named[]> {
    const members = await this.list(address);
    for (const member of members) this.resources.set(pathOf([...address, member.name]), dataIn(member));
    return members;
  }

  private async detailed(address: Address): Promise<void> {
    for (const { name } of await this.flat(address)) await this.single([...address, name]);
  }

  private async single(address: Address): Promise<void> {
    const value = await this.read(address);
    if (value) this.resources.set(pathOf(address), dataIn(value));
  }

  private async list(address: Address): Promise<Named[]> {
    const members = (await this.read<Named[]>(address)) ?? [];
    return members.toSorted((left, right) => Number(left.name > right.name) - Number(left.name < right.name));
  }

  private async read<T>(address: Address, place: string = pathOf(address)): Promise<T | undefined> {
    // The slash keeps appNG from cutting the last name at a dot.
    const step = await this.get(`${pathOf(address)}/`);
    const hasData = step.succeeded && step.received.reading?.root?.name === step.outcome?.root;
    const value = hasData ? (step.received.value as T | undefined) : undefined;
    if (value === undefined) this.unread.push({ path: place, reason: whyUnreadable(step), ...excuseFor(step) });
    return value;
  }
}
