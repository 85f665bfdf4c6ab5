import { createHash } from 'node:crypto';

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

export const spelt = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Spells out control and direction characters, so that foreign text cannot steer a terminal or break XML. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu, spelt);
}

/** The encoding that a byte-order mark names, or that the zero byte of a first character in UTF-16 betrays. */
export function markedEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | undefined {
  const [first = 0, second = 0, third] = [bytes[0], bytes[1], bytes[2]];
  const opensText = (byte: number): boolean => byte === 0x0a || byte === 0x0d || (byte >= 0x20 && byte < 0x7f);
  if (bytes.length < 2) return undefined;
  if ((first === 0xff && second === 0xfe) || (second === 0 && opensText(first))) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && opensText(second))) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** A value as JSON holds it, with each text in it masked. A pattern by itself stays one. */
export function plainValue(value: unknown, mask: (text: string) => string = (text) => text): unknown {
  if (value === undefined || value instanceof RegExp) return value;
  const plain = (_: string, part: unknown): unknown =>
    part instanceof RegExp ? String(part) : typeof part === 'string' ? mask(part) : part;
  return JSON.parse(JSON.stringify(value, plain) ?? 'null');
}

/** A value on one line, for a message. */
export function show(value: unknown): string {
  if (value === undefined) return 'nothing';
  return shorten(value instanceof RegExp ? String(value) : (JSON.stringify(value) ?? typeof value), 400);
}
