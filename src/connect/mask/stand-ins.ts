import { randomBytes } from 'node:crypto';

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
