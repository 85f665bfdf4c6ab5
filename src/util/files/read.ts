import { readFileSync, statSync } from 'node:fs';
import { reasonOf, UsageError } from '../errors.js';

/** The largest shipped cassette has under 1 MB; a client's traffic with uploads can have far more. */
const LARGEST_FILE = 256 * 1024 ** 2;
const MARKS: Readonly<Record<string, string>> = { fffe: 'utf-16le', feff: 'utf-16be' };

export function readUserFile(file: string, what: string): Buffer {
  try {
    if (statSync(file).size <= LARGEST_FILE) return readFileSync(file);
  } catch (error) {
    throw new UsageError(`Cannot read the ${what} ${file}: ${reasonOf(error)}`, 'Check the path and its permissions.');
  }
  throw new UsageError(
    `The ${what} ${file} is larger than 256 MiB.`,
    'That is the limit for a file. Give a smaller one.',
  );
}

function decoded(bytes: Buffer): string | undefined {
  try {
    return new TextDecoder(MARKS[bytes.toString('hex', 0, 2)] ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By its byte-order mark, or else as UTF-8. */
export function readTextFile(file: string, what: string, decode: typeof decoded = decoded): string {
  const text = decode(readUserFile(file, what));
  if (text === undefined || text.includes('\0'))
    throw new UsageError(
      `The ${what} ${file} is saved in another encoding, is cut short, or is no text.`,
      'Save it as UTF-8, or restore it.',
    );
  const marker = text.search(/^([<>|=])\1{6}( |\r?$)/m);
  if (marker < 0) return text;
  throw new UsageError(
    `The ${what} ${file} holds a merge conflict at line ${text.slice(0, marker).split('\n').length}.`,
    'Resolve it, or take one side whole.',
  );
}

export function demandVersion(what: string, file: string, version: number, newest: number): void {
  const message = `The ${what} ${file} has format version ${version}; this appng-contract reads up to ${newest}.`;
  if (version > newest) throw new UsageError(message, 'Upgrade appng-contract.');
}
