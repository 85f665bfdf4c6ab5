import { UsageError } from '../util/errors.js';
import { readTextFile } from '../util/files/read.js';

/** appNG compares the secret exactly, so the line ends and blanks that an editor adds to the file are left out. */
export function findSecret(secretFile: string | undefined): string | undefined {
  if (secretFile === undefined) return process.env.APPNG_SHARED_SECRET?.replace(/[\r\n]+$/, '') || undefined;
  const secret = readTextFile(secretFile, 'secret file').trim();
  if (secret === '' || /[\r\n]/.test(secret))
    throw new UsageError(`${secretFile} is empty or has several lines.`, 'Put only the shared secret into it.');
  return secret;
}

export function demandSecret(secretFile: string | undefined): string {
  const secret = findSecret(secretFile);
  if (secret) return secret;
  throw new UsageError(
    "This target needs appNG's shared secret.",
    'Set APPNG_SHARED_SECRET, or give --secret-file FILE.',
  );
}
