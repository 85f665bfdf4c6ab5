import { createHmac, scryptSync } from 'node:crypto';
import { z } from 'zod';
import type { Vault } from './vault.js';

/** Lets two snapshots tell whether a secret has changed, though neither holds it. */
export const SEALS = z.object({
  /** Tells which shared secret they were made with. Only seals of one key can be compared. */
  key: z.string(),
  /** By placeholder. */
  values: z.record(z.string(), z.string()),
});
export type Seals = z.infer<typeof SEALS>;

/**
 * A seal is a hash with a key that is derived from the shared secret. Whoever has that can read the values from the server
 * anyway, and nobody else can test a guess. The salt is fixed, so that the same server gives the same snapshot.
 */
export function sealsOf(sharedSecret: string, placeholders: readonly string[], vault: Vault): Seals {
  const key = scryptSync(sharedSecret, 'appng-contract seals', 32);
  const seal = (text: string): string => createHmac('sha256', key).update(text).digest('hex').slice(0, 16);
  return { key: seal(''), values: Object.fromEntries(placeholders.map((each) => [each, seal(vault.reveal(each))])) };
}
