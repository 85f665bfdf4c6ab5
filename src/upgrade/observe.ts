import { pathOf } from '../contract/route.js';
import type { Masker } from '../mask/masker.js';
import { Pseudonyms } from '../mask/personal.js';
import type { Installation, ThrowAwayServer } from '../server/installation.js';
import { takeSnapshot } from '../snapshots/read-server.js';
import { entriesAt, type Resources, type Snapshot } from '../snapshots/snapshot.js';
import { saveLog } from '../store/reports-folder.js';
import { maskerFor } from '../targets/known-secrets.js';
import type { ThrowAwayTarget } from '../targets/of-war.js';
import type { RunCheck } from '../targets/sites/run-check.js';
import type { TargetOptions } from '../targets/target.js';
import { withoutPeople } from './people.js';
import { activeSitesIn, startedSites, survey } from './sites/survey.js';
import { VISITOR } from './sites/visitor.js';

type Side = 'old' | 'new' | 'rollback';

/** One release on the rehearsal's data. */
export interface Observation {
  readonly snapshot: Snapshot;
  readonly checks: readonly RunCheck[];
}

export interface ObserverOptions extends TargetOptions {
  readonly signal?: AbortSignal;
}

/** The paths of the properties that the API does not list. The database joins an owner's name and a property's with dots. */
async function dottedOn(server: ThrowAwayServer, owners: readonly (readonly string[])[]): Promise<string[]> {
  const prefixes = owners.map((address) => ({ address, prefix: `${['platform', ...address].join('.')}.` }));
  prefixes.sort((left, right) => right.prefix.length - left.prefix.length);
  return (await server.propertyNames()).flatMap((fullName) => {
    const { address = [], prefix = 'platform.' } = prefixes.find((each) => fullName.startsWith(each.prefix)) ?? {};
    const name = fullName.slice(prefix.length);
    // What a deleted site or application has left behind.
    const isOrphan = /^(site|application)\./.test(name) && address[2] === undefined;
    return name.includes('.') && !isOrphan
      ? pathOf([...(address.length > 0 ? address : ['platform']), 'property', name])
      : [];
  });
}

/** Reads each release of a rehearsal in the same way, and keeps what it shows free of secrets. */
export class Observer {
  /** Of the subject that signs in. */
  password?: string;
  /** Paths that are not as the user has them, and so are not compared. */
  readonly pinned = new Set<string>();
  private readonly pseudonyms = new Pseudonyms();
  /** Once a release has come up, it also knows that server's address and folders. */
  private masker: Masker;

  constructor(
    private readonly installation: Installation,
    private readonly options: ObserverOptions,
  ) {
    this.masker = installation.masker;
  }

  mask(text: string): string {
    return this.masker.maskLog(text);
  }

  keepLog(side: Side): void {
    saveLog(this.options.reports, `server-${side}`, this.mask(this.installation.savedLog()));
  }

  async read(target: ThrowAwayTarget, known?: Resources): Promise<Snapshot> {
    const { started: server, connection } = target;
    const { secretNames, showData } = this.options;
    const { copy } = this.installation.setup;
    this.masker = maskerFor({ connection, server, secretNames });
    const dotted = async (resources: Resources): Promise<string[]> => {
      const owners = ['/site/{site}', '/application/{app}', '/site/{site}/application/{app}'].flatMap((template) =>
        entriesAt(resources, template),
      );
      return dottedOn(
        server,
        owners.map(({ path }) => path.split('/').slice(1).map(decodeURIComponent)),
      );
    };
    // A site gets its default properties as it starts.
    await startedSites(server, known ? activeSitesIn(known) : []);
    const taken = await takeSnapshot(
      { ...target, server, secretNames },
      { ...this.options, dotted, skipsPackages: copy !== undefined },
    );
    for (const path of [pathOf(['subject', VISITOR]), ...this.pinned]) taken.resources.delete(path);
    return copy && !showData ? withoutPeople(taken, copy, this.pseudonyms, this.masker) : taken;
  }

  /** `expected` tells which sites and applications should run. By default the server's own data does. */
  async observe(target: ThrowAwayTarget, side: Side, expected?: Resources): Promise<Observation> {
    const snapshot = await this.read(target, expected);
    const { resources, live } = snapshot;
    const revealed = [...resources].map(
      ([path, fields]) =>
        [path, /^\/site\/[^/]+$/.test(path) ? { ...fields, host: live?.reveal(String(fields.host)) } : fields] as const,
    );
    const found = await survey(target.started, new Map(revealed), this.password, this.options.progress);
    this.keepLog(side);
    return { snapshot, checks: found.map((check) => ({ ...check, cause: check.cause && this.mask(check.cause) })) };
  }
}
