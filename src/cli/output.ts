// All that the command prints goes through here, so that no message can repeat a secret that the call has brought.

import { setImmediate as nextTurn } from 'node:timers/promises';
import { LogWords } from '../mask/log-words.js';
import { SecretNames } from '../mask/secret-names.js';
import { isDistinctive } from '../mask/vault.js';
import { DEFAULT_SECRET } from '../stub/backend.js';

function secretsOfCall(): LogWords {
  const { APPNG_SHARED_SECRET: secret, APPNG_BASIC_AUTH: basic } = process.env;
  const values = process.argv.slice(2).map((argument) => argument.replace(/^--[\w-]+(=|$)/, ''));
  // A secret that is an ordinary word would garble the harness's own sentences.
  const telling = [secret, basic?.replace(/^[^:]*:/, '')].filter(
    (each) => each && isDistinctive(each) && each !== DEFAULT_SECRET,
  );
  const rules = { mask: values.filter((_, place) => process.argv[place + 1] === '--mask') };
  return new LogWords().addSettings(values, new SecretNames(rules)).addSecrets(telling);
}

const secrets = secretsOfCall();

export function print(text: string): void {
  process.stdout.write(secrets.hide(text));
}

export function printError(text: string): void {
  process.stderr.write(secrets.hide(text));
}

let lost: Error | undefined;
// A reader that has seen enough, such as head, is no failure, and no reason to leave a server running.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') lost ??= error;
});
process.stderr.on('error', () => {});

/** Throws if a result could not be printed, as on a full disk. */
export async function demandPrinted(): Promise<void> {
  await nextTurn();
  if (lost) throw lost;
}
