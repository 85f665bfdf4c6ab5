import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { startLocalDatabase } from './database/local.js';
import type { Host } from './host.js';
import { findJava, tomcatArguments } from './java.js';
import { freePorts } from './ports.js';
import type { Reaper } from './reaper/reaper.js';

export async function localHost(reaper: Reaper): Promise<Host> {
  const java = findJava();
  const [http = 0, control = 0, relay = 0, hsql = 0] = await freePorts(4);
  return {
    description: `Java ${java.version}`,
    address: '127.0.0.1',
    ports: { http, control, relay, hsql },
    startDatabase: (kind) => startLocalDatabase(kind, reaper),
    homeOf: (folder) => folder,
    async launch(folder, jvmOptions) {
      const logFile = join(folder, 'server.log');
      // appNG publishes its environment over the API, so it gets none of the user's.
      const env = { LC_ALL: 'C.UTF-8', SystemRoot: process.env.SystemRoot };
      const args = tomcatArguments(folder, delimiter, jvmOptions);
      const child = reaper.spawn(java.command, args, logFile, 'SIGKILL', { cwd: folder, env });
      return {
        originOf: (port) => `http://127.0.0.1:${port}`,
        log: () => readFileSync(logFile, 'utf8'),
        isRunning: async () => child.exitCode === null && child.signalCode === null,
      };
    },
  };
}
