import { UsageError } from '../util/errors.js';
import { isIn } from '../util/release.js';
import { BootError } from './boot.js';
import {
  type Database,
  type DatabaseChoice,
  hsqlAt,
  kindOf,
  parseDatabase,
  randomSecret,
} from './database/database.js';
import { demandEmpty } from './database/demand-empty.js';
import { Installation, type ThrowAwayServer } from './installation.js';
import { javaRangeOf } from './java/fit.js';
import { localHost } from './local-host.js';
import { mavenFor } from './maven/repository.js';
import { Reaper } from './reaper/reaper.js';
import type { Host, ServerOptions } from './started.js';
import { resolveWar, type War, type WarSource } from './war.js';

/** Another program can take a free port before Tomcat binds it. */
const PORT_ATTEMPTS = 3;

export interface ThrowAwaySpec {
  readonly kind: 'jvm' | 'docker';
  readonly source: WarSource;
  /** In place of resolving the source, for a WAR that is used more than once. */
  readonly war?: War;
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
  const guard = spec.kind === 'jvm' ? await options.guardFor?.(reaper) : undefined;
  const setup = { options, host, database, guard, folder: reaper.folder(), secret: options.secret ?? randomSecret() };
  return new Installation(setup).boot(war);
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
