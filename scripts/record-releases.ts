// npm run record -- [--grep PATTERN] RELEASE-OR-WAR...

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { PACKAGE_ROOT } from '../src/util/package-info.js';
import { isIn } from '../src/util/release.js';

/** What needs a database server, and what shows a defect only on one. */
const ON_SERVERS = 'application-database/|database-server|basic-plane|connected-and';

/** The releases that start on each. A migration script of 1.23.0 to 1.23.2 fails on an empty MariaDB. */
const DATABASE_SERVERS: Readonly<Record<string, string>> = { mariadb: '<1.23.0 || >=1.23.3', postgres: '>=1.21.0' };

function record(source: string, ...flags: string[]): void {
  const args = [join(PACKAGE_ROOT, 'dist/src/cli/main.js'), 'record', `jvm:${source}`, '--jobs', '1', ...flags];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}

const { values, positionals } = parseArgs({ options: { grep: { type: 'string' } }, allowPositionals: true });

for (const source of positionals) {
  if (values.grep !== undefined) {
    record(source, '--grep', values.grep);
    continue;
  }
  const release = source.match(/\d+\.\d+\.\d+/g)?.at(-1) ?? '';
  record(source);
  for (const [database, releases] of Object.entries(DATABASE_SERVERS)) {
    if (isIn(release, releases)) record(source, '--database', database, '--grep', ON_SERVERS);
  }
}
