import { readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { unzip } from '../../base/files/zip.js';
import { isIn } from '../../base/release.js';
import { mavenFor } from '../maven/repository.js';
import { awaitBoot, BootError, failureOf, hasGivenUp } from './boot.js';
import {
  type Database,
  type DatabaseChoice,
  type DatabaseKind,
  hsqlAt,
  kindOf,
  parseDatabase,
  randomSecret,
} from './database/database.js';
import { demandEmpty } from './database/demand-empty.js';
import { javaRangeOf } from './java/fit.js';
import { localHost } from './local-host.js';
import { failedMigrationIn } from './log.js';
import { ownJvmOptions, ownProperties } from './own-settings.js';
import { Reaper } from './reaper/reaper.js';
import type { Host, ServerOptions, StartedServer } from './started.js';
import { type Action, control } from './tomcat/control.js';
import { addAgent, reportCoverage, type ServerCoverage } from './tomcat/jacoco.js';
import { layOut } from './tomcat/layout.js';
import { resolveWar, type War, type WarSource } from './war.js';

/** Another program can take a free port before Tomcat binds it. */
const PORT_ATTEMPTS = 3;

export interface ThrowAwaySpec {
  readonly kind: 'jvm' | 'docker';
  readonly source: WarSource;
  /** In place of resolving the source, for a WAR that is used more than once. */
  readonly war?: War;
}

export interface ThrowAwayServer extends StartedServer {
  readonly war: War;
  readonly java: string;
  readonly database: DatabaseKind;
  /** Its log shows that the database was not migrated, which appNG may come up with. */
  hasFailedMigration(): boolean;
  /** JaCoCo's data since the last call. Several can be joined. */
  takeCoverage(): Promise<Buffer>;
  takeLog(isAwaited: boolean): Promise<string>;
  reportCoverage(data: Buffer, out: string): Promise<ServerCoverage>;
  /** Stops it, and boots another WAR on its database and folders. `stop` of either removes all. */
  upgradeTo(war: War): Promise<ThrowAwayServer>;
}

/** What stays when one release takes the place of another. */
interface Installation {
  readonly options: ServerOptions;
  readonly host: Host;
  readonly database: Database;
  readonly folder: string;
  readonly secret: string;
}

async function databaseFor(choice: DatabaseChoice, host: Host): Promise<Database> {
  if (typeof choice !== 'string') return choice;
  if (choice !== 'hsql') return host.startDatabase(choice);
  return hsqlAt(host.ports.hsql, randomSecret());
}

export function checkDatabaseFor({ release }: War, database: DatabaseChoice): void {
  if (kindOf(database) === 'postgres' && !isIn(release, '>=1.21.0'))
    throw new UsageError(`appNG ${release} does not run on PostgreSQL.`, 'Use 1.21.0 or later, or another --database.');
}

async function bootOn(
  installation: Installation,
  war: War,
  predecessor?: { readonly release: string; readonly data: Buffer },
): Promise<ThrowAwayServer> {
  const { options, host, database, folder, secret } = installation;
  const { progress, reports, relayed } = options;
  const [{ address, ports, reaper }, maven] = [host, mavenFor(options)];
  const { java, description, launch } = await host.runtimeFor(javaRangeOf(war.compiledFor));
  progress.note(`Starting appNG ${war.release} on ${description} with ${database.kind}`);
  const properties = ownProperties(options, database, war.release);
  const home = host.homeOf(folder);
  const controlToken = randomSecret();
  const plan = { war, java, secret, database, relayed, controlToken, address, ports };
  await layOut(folder, { ...plan, predecessor: predecessor?.release, properties }, maven);
  if (predecessor) await restoreData(folder, predecessor.data);
  const agent = options.serverCoverage || options.isTraced ? [await addAgent(folder, home, maven)] : [];
  const tomcat = await launch(folder, [...agent, ...ownJvmOptions(options)]);
  const url = `${tomcat.originOf(ports.http)}/appNGizer/`;
  const failure = async (what: string): Promise<BootError> =>
    failureOf(what, tomcat.log(), reports, [secret, database.password]);
  await awaitBoot(url, tomcat, failure);
  const ask = (action: Action): Promise<Buffer> => control(tomcat.originOf(ports.control), controlToken, action);

  return {
    url,
    secret,
    databasePassword: database.password,
    home,
    war,
    java: String(java),
    database: database.kind,
    hasGivenUp: () => hasGivenUp(tomcat),
    failure,
    hasFailedMigration: () => failedMigrationIn(tomcat.log()) !== undefined,
    isRunning: tomcat.isRunning,
    hasFile: (path) => tomcat.hasFile(`${home}/webapps/ROOT/${path}`),
    setDatabaseCut: relayed ? async (cut) => void (await ask(cut ? 'cut' : 'mend')) : undefined,
    takeCoverage: () => ask('coverage'),
    takeLog: tomcat.takeLog,
    reportCoverage: (data, out) => reportCoverage(data, folder, out, maven),
    async upgradeTo(successor) {
      const data = await ask('export');
      await tomcat.stop();
      for (const name of await readdir(folder)) await rm(join(folder, name), { recursive: true, maxRetries: 8 });
      return bootOn(installation, successor, { release: war.release, data });
    },
    async stop() {
      if (!(await reaper.close()))
        progress.note(`Could not remove all of the server: see ${folder} and the container engine.`);
    },
  };
}

async function restoreData(folder: string, data: Buffer): Promise<void> {
  const archive = join(folder, 'temp/data.zip');
  await rm(join(folder, 'webapps/ROOT/WEB-INF/database'), { recursive: true, force: true });
  await writeFile(archive, data);
  await unzip(archive, folder);
  await rm(archive);
}

async function boot(spec: ThrowAwaySpec, options: ServerOptions, reaper: Reaper): Promise<ThrowAwayServer> {
  const choice = parseDatabase(options.database ?? 'hsql');
  // testcontainers takes half a second to load.
  const host = await (spec.kind === 'jvm' ? localHost : (await import('./container-host.js')).containerHost)(
    reaper,
    options,
  );
  // Before a download of 100 MB.
  await host.runtimeFor(javaRangeOf());
  const war = spec.war ?? (await resolveWar(spec.source, mavenFor(options)));
  checkDatabaseFor(war, choice);
  if (typeof choice !== 'string') await demandEmpty(choice, war.release, host, options);
  const database = await databaseFor(choice, host);
  return bootOn({ options, host, database, folder: reaper.folder(), secret: options.secret ?? randomSecret() }, war);
}

/** Boots a private appNG that is gone, with its files, when it is stopped or when this process ends. */
export function startThrowAway(
  spec: ThrowAwaySpec,
  options: ServerOptions,
  attempt: number = 1,
): Promise<ThrowAwayServer> {
  return Reaper.guarding((reaper) => boot(spec, options, reaper)).catch((error) => {
    if (error instanceof BootError && error.portWasTaken && attempt < PORT_ATTEMPTS)
      return startThrowAway(spec, options, attempt + 1);
    throw error;
  });
}
