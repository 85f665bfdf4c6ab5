import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Fields } from '../src/contract/checks/step.js';
import type { BuiltPackage } from '../src/scenarios/package.js';
import { clientFor } from '../src/server/database/local.js';
import { artifact } from '../src/server/maven/artifact.js';
import { mavenFor } from '../src/server/maven/repository.js';
import { startThrowAway } from '../src/server/throw-away.js';
import { readPackage } from '../src/snapshots/archives.js';
import { fill } from '../src/snapshots/fill.js';
import { Folders } from '../src/snapshots/fill-packages.js';
import { Writer } from '../src/snapshots/writer.js';
import { targetOn } from '../src/targets/of-war.js';
import { REAL_PACKAGES, realOnesOf } from '../src/upgrade/sample.js';
import { SILENT } from '../src/util/progress.js';

export interface Wanted {
  readonly resources: readonly (readonly [string, Fields])[];
  readonly packages?: readonly BuiltPackage[];
  /** Where its settings and its data say that its database server listens. */
  readonly databasePort: number;
}

/** Makes in `folder` what an operator has of a real 1.20.0 on MariaDB: webapps/ROOT, lib and a dump. The site `shop` has appNG's own packages. */
export async function makeInstallation(
  folder: string,
  { resources, packages = [], databasePort }: Wanted,
): Promise<{ home: string; dump: string; password: string }> {
  const options = { progress: SILENT, reports: folder, database: 'mariadb' };
  const real = await Promise.all(
    REAL_PACKAGES.map(async (each) => readPackage(await mavenFor(options).get(artifact(each)))),
  );
  const server = await startThrowAway({ kind: 'jvm', source: { release: '1.20.0' } }, options);
  const target = await targetOn(server, 'jvm:1.20.0', options);
  try {
    const writer = new Writer(target.stage({ id: 'installation' }), target.standard);
    await writer.api.platform.database.update((await writer.api.platform.database.initialize({ managed: true })).data);
    const setting = { folders: new Folders(), packages: [...real, ...packages], database: 'mysql' } as const;
    const { omitted } = await fill(writer, new Map([...resources, ...realOnesOf(real)]), setting);
    const refused = omitted.find(({ isRefused }) => isRefused);
    if (refused) throw new Error(`${refused.path}: ${refused.reason}`);

    const { port, user, password } = server.installation.setup.database;
    const moved = (text: string): string => text.replaceAll(`127.0.0.1:${port}`, `127.0.0.1:${databasePort}`);
    const args = ['--no-defaults', '-h127.0.0.1', `-P${port}`, `-u${user}`, '--all-databases', '--hex-blob'];
    const sql = execFileSync(`${clientFor('mariadb')}-dump`, args, {
      env: { MYSQL_PWD: password },
      encoding: 'latin1',
      maxBuffer: 2 ** 28,
    });
    const [home, dump] = [join(folder, 'webapps/ROOT'), join(folder, 'all.sql')];
    writeFileSync(dump, moved(sql), 'latin1');
    for (const part of ['webapps/ROOT', 'lib'])
      cpSync(join(server.home, part), join(folder, part), { recursive: true });
    const settings = join(home, 'WEB-INF/conf/appNG.properties');
    writeFileSync(settings, moved(readFileSync(settings, 'utf8')).replace(/^platform\.messagingEnabled.*\n/m, ''));
    return { home, dump, password };
  } finally {
    await target.close();
  }
}
