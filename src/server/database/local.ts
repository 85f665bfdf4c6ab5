import { execFileSync, type SpawnOptions, spawnSync } from 'node:child_process';
import { chownSync, existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { TargetError } from '../../util/errors.js';
import { EXECUTABLE_SUFFIX, findProgram, freePorts } from '../machine.js';
import type { Reaper } from '../reaper/reaper.js';
import { type Database, type DatabaseServerKind, randomSecret } from './database.js';

/** Where a local database server runs. */
export interface Workspace {
  readonly folder: string;
  readonly port: number;
  readonly platform: string;
}

/** On Windows this is another program than the script of the same name, and knows none of its other options. */
export function mariadbInstallArguments({ folder, platform }: Workspace): string[] {
  const data = `--datadir=${join(folder, 'data')}`;
  return platform === 'win32' ? [data] : ['--no-defaults', data, `--tmpdir=${folder}`, '--skip-test-db'];
}

export function mariadbArguments({ folder, port, platform }: Workspace, initFile: string): string[] {
  return [
    '--no-defaults',
    `--datadir=${join(folder, 'data')}`,
    `--tmpdir=${folder}`,
    '--bind-address=127.0.0.1',
    `--port=${port}`,
    // On Windows it logs to a file unless told otherwise, and a socket is a pipe's name.
    platform === 'win32' ? '--console' : `--socket=${join(folder, 'socket')}`,
    '--character-set-server=utf8mb4',
    '--innodb-flush-log-at-trx-commit=0',
    `--init-file=${initFile}`,
  ];
}

/** Without a Unix socket, whose path may be too long on macOS. */
export function postgresArguments({ folder, port }: Workspace): string[] {
  const settings = [
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    'fsync=off',
    'max_connections=500',
    `port=${port}`,
  ];
  return ['-D', join(folder, 'data'), ...settings.flatMap((setting) => ['-c', setting])];
}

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

export function clientFor(kind: DatabaseServerKind): string {
  if (kind === 'mariadb') return program('mariadb', 'mariadb-client');
  return join(dirname(realpathSync(program('initdb', 'postgresql'))), `psql${EXECUTABLE_SUFFIX}`);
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
    if (!owner) return;
    chownSync(this.folder, owner.uid, owner.gid);
    if (spawnSync('test', ['-w', this.folder], owner).status !== 0)
      throw new TargetError(
        `A database server does not run as root, and the user nobody cannot enter ${dirname(this.folder)}.`,
        'Set TMPDIR to a folder that all may enter, or run this as another user.',
      );
  }

  file(name: string, content: string): string {
    writeFileSync(join(this.folder, name), content, { mode: 0o644 });
    return join(this.folder, name);
  }

  async run(command: string, args: readonly string[]): Promise<void> {
    const lastWords = await this.reaper.runToEnd(command, args, { ...this.options, cwd: this.folder });
    if (lastWords !== undefined) throw this.failure(command, lastWords);
  }

  async serve(command: string, args: readonly string[], signal: NodeJS.Signals, ready: RegExp): Promise<void> {
    const server = this.reaper.spawn(command, args, this.log, signal, this.options);
    const deadline = Date.now() + START_LIMIT_MS;
    while (!ready.test(readFileSync(this.log, 'utf8'))) {
      if (server.exitCode !== null || Date.now() > deadline) throw this.failure(command);
      await sleep(50);
    }
  }

  private failure(command: string, output: string = readFileSync(this.log, 'utf8')): TargetError {
    const tail = output.trim().split('\n').slice(-5).join('\n');
    return new TargetError(`${command} failed:\n${tail}`, 'Fix its installation, or give --database a JDBC URL.');
  }
}

async function startPostgres(reaper: Reaper, port: number, password: string): Promise<Database> {
  const initdb = realpathSync(program('initdb', 'postgresql'));
  const sibling = (name: string): string => join(dirname(initdb), name + EXECUTABLE_SUFFIX);
  const place = new Workplace(reaper, password);
  const data = join(place.folder, 'data');
  const access = ['--auth-host=scram-sha-256', '--auth-local=reject', `--pwfile=${place.file('password', password)}`];
  await place.run(initdb, [`--pgdata=${data}`, '--username=postgres', '--encoding=UTF8', '--no-sync', ...access]);
  // SIGQUIT, not SIGKILL: only the postmaster can end its workers and free their shared memory.
  const where = { folder: place.folder, port, platform: process.platform };
  await place.serve(sibling('postgres'), postgresArguments(where), 'SIGQUIT', /ready to accept/);
  const template = `postgresql://postgres@127.0.0.1:${port}/template1`;
  await place.run(sibling('psql'), ['-X', '-d', template, '-c', OPEN_PUBLIC_SCHEMA, '-c', 'create database appng']);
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
  const initFile = place.file('setup.sql', setup.join('\n'));
  await place.serve(server, mariadbArguments(where, initFile), 'SIGKILL', /ready for connections/);
  return { kind: 'mariadb', host: '127.0.0.1', port, name: 'appng', user: 'appng', password };
}

/** A fresh server each time: a user left over from an earlier run makes activation fail silently. */
export async function startLocalDatabase(kind: DatabaseServerKind, reaper: Reaper): Promise<Database> {
  const [port = 0] = await freePorts(1);
  return (kind === 'postgres' ? startPostgres : startMariadb)(reaper, port, randomSecret());
}
