import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { reasonOf, UsageError } from '../errors.js';
import { markedEncoding } from '../text.js';

/** The largest shipped cassette has under 1 MB; a client's traffic with uploads can have far more. */
const LARGEST_FILE = 256 * 1024 ** 2;
/** A character of two or three bytes in UTF-8, seen as Latin-1. Real Latin-1 text hardly ever holds one. */
const UTF8_SEQUENCE = /[\xc2-\xc5][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/;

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
  const encoding = markedEncoding(bytes) ?? (isUtf8(bytes) ? 'utf-8' : 'latin1');
  if (encoding === 'latin1' && UTF8_SEQUENCE.test(bytes.toString('latin1'))) return undefined;
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Reads a text file as editors save it: UTF-8, UTF-16, or else Latin-1. */
export function readTextFile(file: string, what: string): string {
  const text = decoded(readUserFile(file, what));
  const marker = text?.search(/^([<>|=])\1{6}( |\r?$)/m) ?? -1;
  if (marker >= 0)
    throw new UsageError(
      `The ${what} ${file} holds a merge conflict at line ${text?.slice(0, marker).split('\n').length}.`,
      'Resolve it, or take one side whole.',
    );
  if (text !== undefined && !text.includes('\0')) return text;
  throw new UsageError(
    `The ${what} ${file} is cut short, mixes encodings, or is no text.`,
    'Restore it, or save it as UTF-8.',
  );
}

export function demandVersion(what: string, file: string, version: number, newest: number): void {
  const message = `The ${what} ${file} has format version ${version}; this appng-contract reads up to ${newest}.`;
  if (version > newest) throw new UsageError(message, 'Upgrade appng-contract.');
}
