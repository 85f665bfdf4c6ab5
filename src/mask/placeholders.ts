import { randomBytes } from 'node:crypto';

/** The shared secret. Scenarios send this, and a live target puts the real one in. */
export const SECRET = '{{secret}}';
/** The cookies of the session that the run logged in. */
export const SESSION = '{{session}}';
export const DATABASE_PASSWORD = '{{database-password}}';
/** A value that is neither kept nor compared. */
export const VOLATILE = '{{volatile}}';
/** The server's own folder, and the folder for a scenario's packages. They stand in `file:` URIs, so have no braces. */
export const SERVER_HOME = '/_server_';
export const REPOSITORY_FOLDER = '/_packages_';

/** A secret that could also be an ordinary word, in an error text. */
export const HIDDEN = '{{hidden}}';

const NUMBERED = '(?:server-)?(?:password|hash|jdbc-url|credential|header|cookie|session)-\\d+';
/** One that stands for a value which was found by its place or its form. */
export const NUMBERED_PLACEHOLDERS: RegExp = new RegExp(`\\{\\{${NUMBERED}\\}\\}`, 'g');
export const PLACEHOLDERS: RegExp = new RegExp(
  `\\{\\{(?:${NUMBERED}|secret|session|database-password|volatile|gateway|hidden)\\}\\}`,
  'g',
);
export const hasPlaceholder = (text: string): boolean => text.includes('{{') && text.search(PLACEHOLDERS) >= 0;
export const isPlaceholder = (text: string): boolean => text.startsWith('{{') && text.match(PLACEHOLDERS)?.[0] === text;
/** The run's own, or one that the server gave to a client. */
export const ANY_SESSION = /\{\{session(-\d+)?\}\}/;

/** Those that are filled with a real secret, and that no answer may show. */
export const OF_OWN_SECRETS = /\{\{(secret|database-password|gateway|session(-\d+)?)\}\}/g;

const MASKED_HASH = /\{\{(?:server-)?hash-(\d+)\}\}/g;
const MASKED_SECRET = /\{\{(?:(?:server-)?(?:password|credential|header|jdbc-url)-\d+|hidden|gateway)\}\}/g;

export const holdsMaskedSecret = (text: string): boolean =>
  text.search(MASKED_HASH) >= 0 || text.search(MASKED_SECRET) >= 0;

/** Values for secrets that were never stored. A placeholder itself is never sent, since anyone could guess it. */
export class StandIns {
  private readonly passwords = new Map<string, string>();

  /** Equal placeholders get equal values. */
  fill(text: string): string {
    // It has the form of a hash, so that appNG stores it as it is, and it matches no password.
    const unusable = (_: string, number: string): string => `$2a$04$${number.padStart(53, '.')}`;
    return text.replace(MASKED_HASH, unusable).replace(MASKED_SECRET, (placeholder) => this.passwordFor(placeholder));
  }

  private passwordFor(placeholder: string): string {
    // The start meets appNG's default policy.
    const password = this.passwords.get(placeholder) ?? `Pw1-${randomBytes(12).toString('hex')}`;
    this.passwords.set(placeholder, password);
    return password;
  }
}
