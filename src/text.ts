import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { reasonOf, UsageError } from './errors.js';

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** Spells out control and direction characters, so that foreign text cannot steer a terminal or break XML. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** The encoding that a byte-order mark names. */
export function markedEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : undefined;
}

export function readUserFile(file: string, what: string): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    throw new UsageError(`Cannot read the ${what} ${file}: ${reasonOf(error)}`, 'Check the path and its permissions.');
  }
}

/** Reads a text file as editors save it: UTF-8, or UTF-16 with a byte-order mark. */
export function readTextFile(file: string, what: string): string {
  const bytes = readUserFile(file, what);
  try {
    const text = new TextDecoder(markedEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // Reported below, like UTF-16 without a mark.
  }
  throw new UsageError(`The ${what} ${file} is not UTF-8 text, or is cut short.`, 'Restore it, or save it as UTF-8.');
}

/** A value on one line, for a message. `mask` sees each text in it. */
export function show(value: unknown, mask: (text: string) => string = (text) => text): string {
  if (value === undefined) return 'nothing';
  const shown = (_: string, part: unknown): unknown =>
    part instanceof RegExp ? String(part) : typeof part === 'string' ? mask(part) : part;
  return shorten(value instanceof RegExp ? String(value) : JSON.stringify(value, shown), 400);
}
