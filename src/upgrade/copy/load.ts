import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Database, randomSecret } from '../../server/database/database.js';
import { clientFor } from '../../server/database/local.js';
import type { Reaper } from '../../server/reaper/reaper.js';
import { TargetError, UsageError } from '../../util/errors.js';
import type { Progress } from '../../util/progress.js';
import type { Dump } from './dumps.js';
import { megabytes } from './tree.js';

const USER = 'contract_copy';

/** A database server of the harness's own, in which one account owns the copy's databases and may do nothing else. */
export class DumpLoader {
  private readonly password = randomSecret();

  constructor(
    private readonly admin: Database,
    private readonly folder: string,
    private readonly reaper: Reaper,
  ) {}

  accountFor(name: string): Database {
    return { ...this.admin, name, user: USER, password: this.password };
  }

  async addAccount(): Promise<void> {
    // An installation has a pool of connections for each application on each site, and keeps whole archives in its rows.
    const ofMariadb = `create user ${USER} identified by '${this.password}'; set global max_connections = 4000, global max_allowed_packet = 1073741824;`;
    await this.administer(
      this.admin.kind === 'postgres'
        ? `create role ${USER} login password '${this.password}'; drop database appng;`
        : ofMariadb,
    );
  }

  /** The names have been checked, and need no escaping. In a grant `_` would stand for any character. */
  async addDatabases(names: readonly string[]): Promise<void> {
    const create = (name: string): string =>
      this.admin.kind === 'postgres'
        ? `create database "${name}" owner ${USER};\n\\connect "${name}"\nalter schema public owner to ${USER};\n`
        : `create database if not exists \`${name}\`; grant all on \`${name.replaceAll('_', '\\_')}\`.* to ${USER};\n`;
    if (names.length > 0) await this.administer(names.map(create).join(''));
  }

  async load({ given, file, names, bytes }: Dump, progress: Progress): Promise<void> {
    progress.note(`Loading ${given}, ${megabytes(bytes)}`);
    const failure = await this.run(this.accountFor(names[0] ?? ''), file);
    if (failure === undefined) return;
    if (/invalid command \\restrict/.test(failure))
      throw new TargetError(
        'This psql cannot keep a dump from running programs.',
        'Install a release of PostgreSQL from August 2025 or later.',
      );
    // The client repeats the statement, and the server the value, which may be anyone's.
    const [reason = ''] =
      failure.match(/ERROR\b.*|error: .*|(backslash commands|\\unrestrict|invalid command).*/) ?? [];
    throw new UsageError(
      `${given} could not be loaded: ${reason.replace(/'.*'|".*"/, (quoted) => (/^.[\w.@'%`-]{1,64}.$/.test(quoted) && !/Duplicate|invalid input/.test(reason) ? quoted : '…'))}`,
      'A dump may create and fill its own databases, and nothing else. Dump only those of appNG.',
    );
  }

  private async administer(statements: string): Promise<void> {
    const file = join(this.folder, 'admin.sql');
    writeFileSync(file, statements);
    const failure = await this.run(
      { ...this.admin, name: this.admin.kind === 'postgres' ? 'postgres' : this.admin.name },
      file,
    );
    if (failure !== undefined)
      throw new TargetError(`The copy's database server could not be set up: ${failure}`, 'Check its installation.');
  }

  private run({ kind, port, name, user, password }: Database, file: string): Promise<string | undefined> {
    // In binary mode MariaDB's client takes none of its own commands, such as `system`, from its input.
    const args =
      kind === 'postgres'
        ? [
            '-X',
            '-q',
            '-v',
            'ON_ERROR_STOP=1',
            '-v',
            'VERBOSITY=terse',
            '-h',
            '127.0.0.1',
            '-p',
            String(port),
            '-U',
            user,
            '-d',
            name,
          ]
        : [
            '--no-defaults',
            '--binary-mode',
            '--local-infile=0',
            '--max-allowed-packet=1G',
            '-h127.0.0.1',
            `-P${port}`,
            `-u${user}`,
            `--database=${name}`,
          ];
    const env = {
      PATH: process.env.PATH,
      SystemRoot: process.env.SystemRoot,
      LC_ALL: 'C',
      PGPASSWORD: password,
      MYSQL_PWD: password,
    };
    return this.reaper.runToEnd(
      clientFor(kind === 'postgres' ? kind : 'mariadb'),
      args,
      { cwd: dirname(file), env },
      file,
    );
  }
}
