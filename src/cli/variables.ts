import { secretFileFor } from '../server/for-clients.js';
import { commandLine } from '../util/shell.js';
import { print } from './output.js';

/** Prints what a client needs, in a form that a shell can source. */
export function printVariables(url: string, started?: { readonly secret: string; readonly home: string }): void {
  const variables: Record<string, string> = { APPNG_URL: url };
  if (started) {
    // In a file, so that it stays out of logs and scrollback.
    variables.APPNG_SECRET_FILE = secretFileFor(started.secret);
    variables.APPNG_REPOSITORY_DIR = `${started.home}/repositories/0`;
  }
  print(
    Object.entries(variables)
      .map(([name, value]) => `${name}=${commandLine([value])}\n`)
      .join(''),
  );
}
