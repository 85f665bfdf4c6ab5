import { shorten } from '../text.js';
import type { Reading } from './schema.js';

/** What is wrong with a document, each on one line that starts with its line number. */
export function faultsIn(reading: Reading): string[] {
  const faults = reading.malformed
    ? [`${reading.malformed.line}: not well-formed: ${reading.malformed.message}`]
    : reading.violations.map(({ line, path, message }) => `${line}: ${path}: ${message}`);
  return faults.map((fault) => shorten(fault, 600).replace(/\s*\n\s*/g, ' '));
}
