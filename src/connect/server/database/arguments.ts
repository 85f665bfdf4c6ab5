import { join } from 'node:path';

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
  const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'fsync=off', `port=${port}`];
  return ['-D', join(folder, 'data'), ...settings.flatMap((setting) => ['-c', setting])];
}
