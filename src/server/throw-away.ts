import { Client } from 'undici';
import { reasonOf, TargetError, UsageError } from '../errors.js';
import type { MavenRepository } from '../maven/repository.js';
import type { Progress } from '../progress.js';
import { isIn } from '../release.js';
import { awaitBoot, BootError, failureOf, hasGivenUp } from './boot.js';
import type { Images } from './container-host.js';
import { type Database, type DatabaseChoice, type DatabaseKind, kindOf, randomSecret } from './database/database.js';
import type { Host } from './host.js';
import { reportCoverage, type ServerCoverage, stageAgent } from './jacoco.js';
import { javaVersionIn } from './java.js';
import { localHost } from './local-host.js';
import { Reaper } from './reaper/reaper.js';
import { stage } from './stage.js';
import { resolveWar, type War, type WarSource } from './war.js';

/** Another program can take a free port before Tomcat binds it. */
const PORT_ATTEMPTS = 3;

export interface ThrowAwayOptions extends Images {
  readonly on: 'jvm' | 'docker';
  readonly source: WarSource;
  readonly database: DatabaseChoice;
  readonly secret?: string;
  readonly coverage?: boolean;
  /** Its database can be cut. The relay that this takes slows down every query. */
  readonly relayed?: boolean;
  /** Where the server's log is kept if the boot fails. */
  readonly logFile: string;
  readonly maven: MavenRepository;
  readonly progress: Progress;
}

export interface ThrowAwayServer {
  readonly url: string;
  readonly secret: string;
  readonly databasePassword: string;
  /** The server's folder, as it sees it. */
  readonly home: string;
  readonly war: War;
  readonly java: string;
  readonly database: DatabaseKind;
  /** It has stopped, or its log shows that waiting will not help. */
  hasGivenUp(): Promise<boolean>;
  /** Saves the log, and makes an error with the reason from it. */
  failure(what: string): TargetError;
  isRunning(): Promise<boolean>;
  setDatabaseCut(cut: boolean): Promise<void>;
  coverage(out: string): Promise<ServerCoverage>;
  stop(): Promise<void>;
}

async function control(origin: string, token: string, action: string): Promise<string> {
  const client = new Client(origin);
  try {
    const { statusCode, body } = await client.request({
      method: 'POST',
      path: `/control?action=${action}`,
      headers: { token },
    });
    if (statusCode !== 200) throw new Error(`status ${statusCode}`);
    return await body.text();
  } catch (error) {
    throw new TargetError(`The throw-away server refused the action "${action}": ${reasonOf(error)}`, 'Run it again.');
  } finally {
    await client.destroy();
  }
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

async function boot(options: ThrowAwayOptions, reaper: Reaper): Promise<ThrowAwayServer> {
  const { maven, progress, secret = randomSecret() } = options;
  // testcontainers takes half a second to load.
  const host =
    options.on === 'jvm'
      ? await localHost(reaper)
      : await (await import('./container-host.js')).containerHost(reaper, options);
  const war = await resolveWar(options.source, maven);
  if (kindOf(options.database) === 'postgres' && !isIn(war.release, '>=1.21.0')) {
    throw new UsageError(
      `appNG ${war.release} does not run on PostgreSQL.`,
      'Use 1.21.0 or later, or another --database.',
    );
  }
  progress.note(`Starting appNG ${war.release} on ${host.description} with ${kindOf(options.database)}`);
  const database = await databaseFor(options.database, host);
  const folder = reaper.folder();
  const home = host.homeOf(folder);
  const controlToken = randomSecret();
  await stage(
    folder,
    { war, secret, database, relayed: options.relayed, controlToken, address: host.address, ports: host.ports },
    maven,
  );
  const instance = await host.launch(folder, options.coverage ? [await stageAgent(folder, home, maven)] : []);
  const url = `${instance.originOf(host.ports.http)}/appNGizer/`;
  await awaitBoot(url, instance, options.logFile, [secret, database.password]);
  const ask = (action: string): Promise<string> => control(instance.originOf(host.ports.control), controlToken, action);
  return {
    url,
    secret,
    databasePassword: database.password,
    home,
    war,
    java: javaVersionIn(instance.log()) ?? 'unknown',
    database: database.kind,
    hasGivenUp: () => hasGivenUp(instance),
    failure: (what) => failureOf(what, instance, options.logFile, [secret, database.password]),
    isRunning: instance.isRunning,
    async setDatabaseCut(cut) {
      await ask(cut ? 'cut' : 'mend');
    },
    coverage: async (out) => reportCoverage(Buffer.from(await ask('coverage'), 'base64'), folder, out, maven),
    async stop() {
      if (!(await reaper.close()))
        progress.note(`Could not remove all of the server: see ${folder} and the container engine.`);
    },
  };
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
