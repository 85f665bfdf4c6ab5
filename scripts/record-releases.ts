// npm run record -- [--grep PATTERN] RELEASE-OR-WAR...

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { PACKAGE_ROOT } from '../src/base/package-info.js';
import { isIn } from '../src/base/release.js';

/** What needs a database server, and what shows a defect only on one. */
const ON_SERVERS = 'application-database/|database-server|basic-plane|connected-and';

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
  for (const database of isIn(release, '>=1.21.0') ? ['mariadb', 'postgres'] : ['mariadb'])
    record(source, '--database', database, '--grep', ON_SERVERS);
}
