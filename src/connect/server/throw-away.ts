import { readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { unzip } from '../../base/files/zip.js';
import type { Progress } from '../../base/progress.js';
import { isIn } from '../../base/release.js';
import type { MavenRepository } from '../maven/repository.js';
import { awaitBoot, BootError, failureOf, hasGivenUp } from './boot.js';
import type { Images } from './container-host.js';
import { type Database, type DatabaseChoice, type DatabaseKind, kindOf, randomSecret } from './database/database.js';
import { demandEmpty } from './database/demand-empty.js';
import type { Host } from './host.js';
import { javaRangeOf } from './java/fit.js';
import { localHost } from './local-host.js';
import { failedMigrationIn } from './log.js';
import { Reaper } from './reaper/reaper.js';
import type { StartedServer } from './started.js';
import { type Action, control } from './tomcat/control.js';
import { addAgent, reportCoverage, type ServerCoverage } from './tomcat/jacoco.js';
import { layOut } from './tomcat/layout.js';
import { resolveWar, type War, type WarSource } from './war.js';

/** Another program can take a free port before Tomcat binds it. */
const PORT_ATTEMPTS = 3;

export interface ThrowAwayOptions extends Images {
  readonly on: 'jvm' | 'docker';
  readonly source: WarSource;
  /** In place of resolving the source, for a WAR that is used more than once. */
  readonly war?: () => War | Promise<War>;
  readonly database: DatabaseChoice;
  /** This run has filled the database itself. */
  readonly isRestart?: boolean;
  readonly secret?: string;
  readonly coverage?: boolean;
  /** Its database can be cut. The relay that this takes slows down every query. */
  readonly relayed?: boolean;
  /** Where the server's log is kept if the boot fails. */
  readonly logFile: string;
  readonly maven: MavenRepository;
  readonly progress: Progress;
}

export interface ThrowAwayServer extends StartedServer {
  readonly war: War;
  readonly java: string;
  readonly database: DatabaseKind;
  /** Its log shows that the database was not migrated, which appNG may come up with. */
  hasFailedMigration(): boolean;
  /** JaCoCo's data. That of several servers can be joined. */
  coverageData(): Promise<Buffer>;
  reportCoverage(data: Buffer, out: string): Promise<ServerCoverage>;
  /** Stops it, and boots another WAR on its database and folders. `stop` of either removes all. */
  upgradeTo(war: War): Promise<ThrowAwayServer>;
}

/** What stays when one release takes the place of another. */
interface Installation {
  readonly options: ThrowAwayOptions;
  readonly reaper: Reaper;
  readonly host: Host;
  readonly database: Database;
  readonly folder: string;
  readonly secret: string;
}

async function databaseFor(choice: DatabaseChoice, host: Host): Promise<Database> {
  if (typeof choice !== 'string') return choice;
  if (choice !== 'hsql') return host.startDatabase(choice);
  return {
    kind: 'hsql',
    host: '127.0.0.1',
    port: host.ports.hsql,
    name: 'appng',
    user: 'sa',
    password: randomSecret(),
  };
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
  const { options, reaper, host, database, folder, secret } = installation;
  const { maven, progress, logFile, relayed } = options;
  const { address, ports } = host;
  const { java, description, launch } = await host.runtimeFor(javaRangeOf(war.compiledFor));
  progress.note(`Starting appNG ${war.release} on ${description} with ${database.kind}`);
  const home = host.homeOf(folder);
  const controlToken = randomSecret();
  const plan = { war, java, secret, database, relayed, controlToken, address, ports };
  await layOut(folder, { ...plan, predecessor: predecessor?.release }, maven);
  if (predecessor) await restoreData(folder, predecessor.data);
  const tomcat = await launch(folder, options.coverage ? [await addAgent(folder, home, maven)] : []);
  const url = `${tomcat.originOf(ports.http)}/appNGizer/`;
  const failure = async (what: string): Promise<BootError> =>
    failureOf(what, tomcat.log(), logFile, [secret, database.password]);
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
    coverageData: () => ask('coverage'),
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

async function boot(options: ThrowAwayOptions, reaper: Reaper): Promise<ThrowAwayServer> {
  const { maven, secret = randomSecret() } = options;
  // testcontainers takes half a second to load.
  const host =
    options.on === 'jvm'
      ? await localHost(reaper)
      : await (await import('./container-host.js')).containerHost(reaper, options);
  // Before a download of 100 MB.
  await host.runtimeFor(javaRangeOf());
  const war = await (options.war?.() ?? resolveWar(options.source, maven));
  checkDatabaseFor(war, options.database);
  const database = await databaseFor(options.database, host);
  if (typeof options.database !== 'string' && !options.isRestart)
    await demandEmpty(database, war.release, { host, reaper }, options);
  return bootOn({ options, reaper, host, database, folder: reaper.folder(), secret }, war);
}

/** Boots a private appNG that is gone, with its files, when it is stopped or when this process ends. */
export async function startThrowAway(options: ThrowAwayOptions): Promise<ThrowAwayServer> {
  for (let attempt = 1; ; attempt++) {
    const reaper = new Reaper();
    try {
      return await boot(options, reaper);
    } catch (error) {
      await reaper.close();
      if (!(error instanceof BootError && error.portWasTaken) || attempt === PORT_ATTEMPTS) throw error;
    }
  }
}
