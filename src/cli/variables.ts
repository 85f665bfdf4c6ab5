import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commandLine } from '../base/shell.js';
import { Reaper } from '../connect/server/reaper/reaper.js';

/** Prints what a client needs, in a form that a shell can source. */
export function printVariables(url: string, started?: { readonly secret: string; readonly home: string }): void {
  const variables: Record<string, string> = { APPNG_URL: url };
  if (started) {
    // In a file, so that it stays out of logs and scrollback.
    variables.APPNG_SECRET_FILE = join(new Reaper().folder(), 'secret');
    variables.APPNG_REPOSITORY_DIR = `${started.home}/repositories/0`;
    writeFileSync(variables.APPNG_SECRET_FILE, started.secret, { mode: 0o600 });
  }
  process.stdout.write(
    Object.entries(variables)
      .map(([name, value]) => `${name}=${commandLine([value])}\n`)
      .join(''),
  );
}
