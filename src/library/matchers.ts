import { schemaOfRelease } from '../util/xml/catalog.js';
import { faultsIn } from '../util/xml/schema.js';

export interface MatcherResult {
  readonly pass: boolean;
  message(): string;
}

/** For `expect.extend`. */
export const matchers = {
  /** The text or bytes are valid against the XSD of that release. */
  toBeValidForAppng(received: unknown, release: string): MatcherResult {
    if (typeof received !== 'string' && !(received instanceof Uint8Array))
      throw new TypeError('toBeValidForAppng takes XML as a string or bytes');
    // A string is decoded already, whatever its declaration says.
    const faults = faultsIn(
      schemaOfRelease(release).read(Buffer.from(received), typeof received === 'string' ? 'utf-8' : undefined),
    );
    const pass = faults.length === 0;
    return {
      pass,
      message: () =>
        `expected XML that is ${pass ? 'not ' : ''}valid for appNG ${release}${faults.map((fault) => `\n  line ${fault}`).join('')}`,
    };
  },
};
