import { execFileSync, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { TargetError } from '../../../base/errors.js';
import { freePorts } from '../ports.js';
import { EXECUTABLE_SUFFIX, findProgram } from '../programs.js';
import type { Reaper } from '../reaper/reaper.js';
import { mariadbArguments, mariadbInstallArguments, postgresArguments } from './arguments.js';
import { type Database, type DatabaseServerKind, randomSecret } from './database.js';

const START_LIMIT_MS = 60_000;
const DEBIAN_POSTGRES = '/usr/lib/postgresql';

/** From PostgreSQL 15 an application's user may not create its tables without this. */
export const OPEN_PUBLIC_SCHEMA = 'grant create on schema public to public';

function program(name: string, debianPackage: string): string {
  const versions = existsSync(DEBIAN_POSTGRES)
    ? readdirSync(DEBIAN_POSTGRES).sort((a, b) => Number(b) - Number(a))
    : [];
  const found = findProgram(name, [...versions.map((version) => join(DEBIAN_POSTGRES, version, 'bin')), '/usr/sbin']);
  if (found) return found;
  throw new TargetError(
    `${name} was not found.`,
    `Install the server (Debian: ${debianPackage}), or give --database a JDBC URL.`,
  );
}

/** Runs a database's programs in a folder of their own, and as `nobody` where the harness is root, which they refuse. */
class Workplace {
  readonly folder: string;
  private readonly options: SpawnOptions;
  private readonly log: string;

  constructor(
    private readonly reaper: Reaper,
    password: string,
  ) {
    const { PATH, SystemRoot } = process.env;
    const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
    const owner = process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined;
    this.folder = reaper.folder();
    this.log = join(this.folder, 'database.log');
    this.options = { ...owner, cwd: this.folder, env: { PATH, SystemRoot, LC_ALL: 'C', PGPASSWORD: password } };
    if (owner) chownSync(this.folder, owner.uid, owner.gid);
  }

  file(name: string, content: string): string {
    writeFileSync(join(this.folder, name), content, { mode: 0o644 });
    return join(this.folder, name);
  }

  async run(command: string, args: readonly string[]): Promise<void> {
    const [code] = await once(this.reaper.spawn(command, args, this.log, 'SIGKILL', this.options), 'exit');
    if (code !== 0) throw this.failure(command);
  }

  async serve(command: string, args: readonly string[], signal: NodeJS.Signals, ready: RegExp): Promise<void> {
    const server = this.reaper.spawn(command, args, this.log, signal, this.options);
    const deadline = Date.now() + START_LIMIT_MS;
    while (!ready.test(readFileSync(this.log, 'utf8'))) {
      if (server.exitCode !== null || Date.now() > deadline) throw this.failure(command);
      await sleep(50);
    }
  }

  private failure(command: string): TargetError {
    const tail = readFileSync(this.log, 'utf8').trim().split('\n').slice(-5).join('\n');
    return new TargetError(`${command} failed:\n${tail}`, 'Mend its installation, or give --database a JDBC URL.');
  }
}

async function startPostgres(reaper: Reaper, port: number, password: string): Promise<Database> {
  const initdb = realpathSync(program('initdb', 'postgresql'));
  const sibling = (name: string): string => join(dirname(initdb), name + EXECUTABLE_SUFFIX);
  const place = new Workplace(reaper, password);
  const data = join(place.folder, 'data');
  await place.run(initdb, [
    '-D',
    data,
    '-U',
    'postgres',
    '-E',
    'UTF8',
    '--no-sync',
    '--auth-host=scram-sha-256',
    '--auth-local=reject',
    `--pwfile=${place.file('password', password)}`,
  ]);
  // SIGQUIT, not SIGKILL: only the postmaster can end its workers and free their shared memory.
  await place.serve(
    sibling('postgres'),
    postgresArguments({ folder: place.folder, port, platform: process.platform }),
    'SIGQUIT',
    /ready to accept/,
  );
  await place.run(sibling('psql'), [
    '-X',
    '-h',
    '127.0.0.1',
    '-p',
    String(port),
    '-U',
    'postgres',
    '-d',
    'template1',
    '-c',
    OPEN_PUBLIC_SCHEMA,
    '-c',
    'create database appng',
  ]);
  return { kind: 'postgres', host: '127.0.0.1', port, name: 'appng', user: 'postgres', password };
}

async function startMariadb(reaper: Reaper, port: number, password: string): Promise<Database> {
  const [install = '', server = ''] = ['mariadb-install-db', 'mariadbd'].map((name) => program(name, 'mariadb-server'));
  const place = new Workplace(reaper, password);
  const where = { folder: place.folder, port, platform: process.platform };
  const setup = [
    'create database appng;',
    `create user 'appng'@'%' identified by '${password}';`,
    "grant all on *.* to 'appng'@'%' with grant option;",
  ];
  await place.run(install, mariadbInstallArguments(where));
  await place.serve(
    server,
    mariadbArguments(where, place.file('setup.sql', setup.join('\n'))),
    'SIGKILL',
    /ready for connections/,
  );
  return { kind: 'mariadb', host: '127.0.0.1', port, name: 'appng', user: 'appng', password };
}

/** A fresh server each time: a user left over from an earlier run makes activation fail silently. */
export async function startLocalDatabase(kind: DatabaseServerKind, reaper: Reaper): Promise<Database> {
  const [port = 0] = await freePorts(1);
  return (kind === 'postgres' ? startPostgres : startMariadb)(reaper, port, randomSecret());
}
