import { once } from 'node:events';
import { createReadStream, existsSync, readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { startLocalDatabase } from './database/local.js';
import { tomcatArguments } from './java/arguments.js';
import { findJava, type Java } from './java/find.js';
import { LONGEST_PIECE } from './log.js';
import { freePorts } from './machine.js';
import type { Reaper } from './reaper/reaper.js';
import type { Host, Tomcat } from './started.js';

function launch(
  { command, version }: Java,
  folder: string,
  extra: readonly string[],
  reaper: Reaper,
  classes?: string,
): Tomcat {
  const logFile = join(folder, 'server.log');
  // appNG publishes its environment over the API, so it gets none of the user's.
  const env = { LC_ALL: 'C.UTF-8', SystemRoot: process.env.SystemRoot };
  const args = tomcatArguments({ home: folder, pathDelimiter: delimiter, java: version, extra, classes });
  const child = reaper.spawn(command, args, logFile, 'SIGKILL', { cwd: folder, env });
  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
  let taken = 0;
  async function takeLog(): Promise<string> {
    const [start, end] = [taken, statSync(logFile).size];
    taken = end;
    return end > start ? text(createReadStream(logFile, { start, end: Math.min(end, start + LONGEST_PIECE) - 1 })) : '';
  }
  return {
    takeLog,
    originOf: (port) => `http://127.0.0.1:${port}`,
    log: () => (existsSync(logFile) ? readFileSync(logFile, 'utf8') : ''),
    isRunning: async () => isRunning(),
    hasFile: async (path) => existsSync(path),
    async stop() {
      if (isRunning()) await Promise.all([once(child, 'exit'), child.kill('SIGKILL')]);
    },
  };
}

export async function localHost(reaper: Reaper): Promise<Host> {
  const [http = 0, control = 0, relay = 0, hsql = 0, cache = 0] = await freePorts(5);
  return {
    reaper,
    address: '127.0.0.1',
    ports: { http, control, relay, hsql, cache },
    startDatabase: (kind) => startLocalDatabase(kind, reaper),
    homeOf: (folder) => folder,
    async runtimeFor(range) {
      const java = findJava(range);
      return {
        java: java.version,
        description: `Java ${java.version} (${java.command})`,
        launch: async (folder, jvmOptions, classes) => launch(java, folder, jvmOptions, reaper, classes),
      };
    },
  };
}
