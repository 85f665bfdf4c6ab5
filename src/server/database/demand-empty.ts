import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UsageError } from '../../util/errors.js';
import { count } from '../../util/text.js';
import { awaitBoot, failureOf } from '../boot.js';
import { javaRangeOf } from '../java/fit.js';
import { mavenFor } from '../maven/repository.js';
import { logMasker } from '../own-settings.js';
import type { Host, ServerOptions } from '../started.js';
import { layOutTomcat } from '../tomcat/config.js';
import { control } from '../tomcat/control.js';
import { type Database, randomSecret } from './database.js';

/**
 * Refuses a user's database that holds tables, which appNG would migrate and overwrite. A Tomcat without appNG looks,
 * so the address, the driver and the URL's parameters are those that appNG would use.
 */
export async function demandEmpty(
  database: Database,
  release: string,
  host: Host,
  options: ServerOptions,
): Promise<void> {
  if (options.isRestart) return;
  const [folder, controlToken] = [host.reaper.folder(), randomSecret()];
  await layOutTomcat(folder, { ...host, controlToken, database, release }, mavenFor(options));
  await mkdir(join(folder, 'webapps/ROOT'), { recursive: true });
  await writeFile(join(folder, 'webapps/ROOT/index.html'), '');
  const tomcat = await (await host.runtimeFor(javaRangeOf())).launch(folder, []);
  await awaitBoot(tomcat.originOf(host.ports.http), tomcat, async (what) =>
    failureOf(what, tomcat.log(), options.reports, logMasker(options, [database.password])),
  );
  const answer = await control(tomcat.originOf(host.ports.control), controlToken, 'tables').finally(tomcat.stop);
  const tables = answer.toString().split('\n').filter(Boolean);
  if (tables.length === 0) return;
  throw new UsageError(
    `The database ${database.name} on ${database.host}:${database.port} is not empty: it holds ${count(tables.length, 'table')}, such as ${tables[0]}.`,
    'appNG would migrate and overwrite it, so nothing was started. Give --database an empty one.',
  );
}
