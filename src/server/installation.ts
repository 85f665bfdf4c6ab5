import { readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Masker } from '../mask/masker.js';
import { secretNamesOf } from '../mask/secret-names.js';
import { unzip } from '../util/files/zip.js';
import { awaitBoot, type BootError, failureOf, hasGivenUp } from './boot.js';
import { mappingsIn } from './build/spring-mappings.js';
import { type Database, type DatabaseKind, randomSecret } from './database/database.js';
import { javaRangeOf } from './java/fit.js';
import { withoutApplicationsWords } from './log.js';
import { mavenFor } from './maven/repository.js';
import { logMasker, ownJvmOptions, ownProperties } from './own-settings.js';
import type { Confinement, Host, ServerOptions, StartedServer, Tomcat } from './started.js';
import { type Action, control, rowsIn } from './tomcat/control.js';
import { addAgent, reportCoverage, type ServerCoverage } from './tomcat/jacoco.js';
import { FALLBACK_CACHE, type Layout, layOut } from './tomcat/layout.js';
import { CACHE_PORTS } from './tomcat/privacy.js';
import type { War } from './war.js';

/** A site as the running platform has it. */
export interface SiteState {
  readonly name: string;
  readonly state: string;
  /** Those that have loaded. */
  readonly applications: readonly string[];
}

export interface ThrowAwayServer extends StartedServer {
  readonly war: War;
  readonly java: string;
  readonly database: DatabaseKind;
  readonly installation: Installation;
  /** JaCoCo's data since the last call. Several can be joined. */
  takeCoverage(): Promise<Buffer>;
  /** Those of appNG that the JVM has loaded so far. It needs JaCoCo's agent. */
  loadedClasses(): Promise<string[]>;
  takeLog(isAwaited: boolean): Promise<string>;
  reportCoverage(data: Buffer, out: string): Promise<ServerCoverage>;
  sites(): Promise<SiteState[]>;
  /** As the database has them, such as `platform.site.www.mail.from`. */
  propertyNames(): Promise<string[]>;
}

export interface FileFate {
  readonly fate: 'dropped' | 'driver' | 'overwritten' | 'outdated' | 'new' | 'stale';
  readonly name: string;
}

/** A way in which a copy is not as its installation is. */
export interface Departure {
  readonly kind: 'pinned' | 'no-dump' | 'unused-dump' | 'other-driver' | 'folder-outside' | 'not-copied';
  /** Of the property, database, driver, site or file. */
  readonly name: string;
}

/** The copy of a real installation, which stays in its folder from one release to the next. */
export interface Copy {
  /** The user's own folders. */
  readonly originals: readonly string[];
  /** Puts a release in place, and gives the options that its JVM needs. */
  layOut(plan: Layout): Promise<string[]>;
  /** What no log may show. */
  readonly secrets: readonly (string | undefined)[];
  readonly people: readonly (string | undefined)[];
  /** A subject's id in the database. */
  numberOf(subject: string): string | undefined;
  /** What a new release does to the installation's files. */
  filesAfter(successor: War): Promise<FileFate[]>;
  readonly departures: readonly Departure[];
}

export interface Setup {
  readonly options: ServerOptions;
  readonly host: Host;
  readonly database: Database;
  readonly folder: string;
  readonly secret: string;
  readonly guard?: Confinement;
  readonly copy?: Copy;
}

/** A database and a folder on which one release after another runs. Stopping any of them removes all. */
export class Installation {
  private running?: { readonly tomcat: Tomcat; ask(action: Action): Promise<Buffer> };
  private firstRelease?: string;
  ownSettings?: ReturnType<typeof ownProperties>;
  /** Files of the operator's that each release finds, by their names below appNG's root. */
  readonly ownFiles: Record<string, Buffer> = {};

  /** For its logs, and for all that is quoted from them. */
  readonly masker: Masker;

  constructor(readonly setup: Setup) {
    const { options, secret, database, copy } = setup;
    this.masker = logMasker(options, [secret, database.password, ...(copy?.secrets ?? [])]);
    if (copy) this.masker.logWords.addPeople(copy.people);
  }

  /** Of the release that was started last, whether it came up or not. */
  log(): string {
    return this.running?.tomcat.log() ?? '';
  }

  /** As much of it as may be saved. A real application may log anything, and no masker knows its data. */
  savedLog(): string {
    const { copy, options } = this.setup;
    return copy && !options.showData ? withoutApplicationsWords(this.log()) : this.log();
  }

  /** Stops the release that runs, if one does, and boots this one on its data. */
  async boot(war: War): Promise<ThrowAwayServer> {
    const { options, host, database, folder, secret, guard, copy } = this.setup;
    const { progress, reports, relayed, isRehearsal } = options;
    const [{ address, ports, reaper }, maven] = [host, mavenFor(options)];
    const { java, description, launch } = await host.runtimeFor(javaRangeOf(war.compiledFor));
    const data = await this.handOver();
    progress.note(`Starting appNG ${war.release} on ${description} with ${database.kind}`);
    const firstRelease = this.firstRelease ?? war.release;
    this.firstRelease = firstRelease;
    const [home, controlToken, { ownFiles }] = [host.homeOf(folder), randomSecret(), this];
    this.ownSettings ??= ownProperties(options, database, firstRelease);
    const properties = this.ownSettings.kept;
    this.masker.logWords.addSettings(
      Object.entries(properties).map((pair) => pair.join('=')),
      secretNamesOf(options),
    );
    const plan = {
      war,
      java,
      secret,
      database,
      relayed,
      controlToken,
      address,
      ports,
      firstRelease,
      ownFiles,
      properties,
      isRehearsal,
    };
    const jvmOptions = (await (copy ? copy.layOut(plan) : layOut(folder, plan, maven))) ?? [];
    if (data) await restoreData(folder, data);
    if (isRehearsal) jvmOptions.push(`-Dhazelcast.config=${home}/${FALLBACK_CACHE}`);
    if (options.serverCoverage || options.isTraced) jvmOptions.push(await addAgent(folder, home, maven));
    const tomcat = await launch(
      folder,
      [...jvmOptions, ...ownJvmOptions(options), ...this.guarding(java)],
      guard?.classes,
    );
    const ask = (action: Action): Promise<Buffer> => control(tomcat.originOf(ports.control), controlToken, action);
    this.running = { tomcat, ask };
    const url = `${tomcat.originOf(ports.http)}/appNGizer/`;
    const failure = async (what: string): Promise<BootError> => failureOf(what, this.savedLog(), reports, this.masker);
    await awaitBoot(url, tomcat, failure, isRehearsal);

    return {
      url,
      secret,
      databasePassword: database.password,
      home,
      logWords: this.masker.logWords,
      war,
      java: String(java),
      database: database.kind,
      installation: this,
      hasGivenUp: () => hasGivenUp(tomcat),
      failure,
      isRunning: tomcat.isRunning,
      hasFile: (path) => tomcat.hasFile(`${home}/webapps/ROOT/${path}`),
      setDatabaseCut: relayed ? async (cut) => void (await ask(cut ? 'cut' : 'mend')) : undefined,
      takeCoverage: () => ask('coverage'),
      mappings: async () => mappingsIn(rowsIn(await ask('mappings'))),
      loadedClasses: async () =>
        rowsIn(await ask('classes')).flatMap(([file = '']) => /^(.*)\.\w+\.class$/.exec(file)?.[1] ?? []),
      takeLog: tomcat.takeLog,
      reportCoverage: (coverage, out) => reportCoverage(coverage, folder, out, maven),
      sites: async () =>
        rowsIn(await ask('sites')).map(([name = '', state = '', ...applications]) => ({ name, state, applications })),
      propertyNames: async () => rowsIn(await ask('properties')).flat(),
      async stop() {
        if (!(await reaper.close()))
          progress.note(`Could not remove all of the server: see ${folder} and the container engine.`);
      },
    };
  }

  private guarding(java: number): string[] {
    const { guard, host, database, folder, copy } = this.setup;
    const { cache, ...others } = host.ports;
    const isLocal = /^(localhost|127\.0\.0\.1)$/.test(database.host);
    const peers = [
      `localhost:${others.http}`,
      `localhost:${others.relay}`,
      `${isLocal ? 'localhost' : database.host}:${database.port}`,
    ];
    const ports = [...Object.values(others), ...Array.from({ length: CACHE_PORTS }, (_, index) => cache + index)];
    return guard?.optionsFor(java, { folder, peers, ports, forbidden: copy?.originals }) ?? [];
  }

  /** A server in a container has its own files, so its data comes as a zip. */
  private async handOver(): Promise<Buffer | undefined> {
    const { folder, copy } = this.setup;
    if (!this.running) return undefined;
    const data = await this.running.ask(copy ? 'shutdown' : 'export');
    await this.running.tomcat.stop();
    for (const name of copy ? ['server.log'] : await readdir(folder))
      await rm(join(folder, name), { recursive: true, maxRetries: 8 });
    return copy ? undefined : data;
  }
}

async function restoreData(folder: string, data: Buffer): Promise<void> {
  const archive = join(folder, 'temp/data.zip');
  await rm(join(folder, 'webapps/ROOT/WEB-INF/database'), { recursive: true, force: true });
  await writeFile(archive, data);
  await unzip(archive, folder);
  await rm(archive);
}
