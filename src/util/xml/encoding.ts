import { isUtf8 } from 'node:buffer';
import { markedEncoding } from '../text.js';

const UTF8 = new TextDecoder();
const DECLARED = /^<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/;

/** The encoding of a document by RFC 7303: its byte-order mark, else the HTTP charset, else its declaration. */
export function encodingOf(bytes: Uint8Array, charset?: string): string {
  const declared = (): string | undefined => {
    const start = Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, 100)).toString('latin1');
    return DECLARED.exec(start)?.[1]?.toLowerCase();
  };
  return markedEncoding(bytes) ?? charset ?? declared() ?? 'utf-8';
}

/** For display and search only: bytes that do not fit the encoding become U+FFFD. */
export function decodeLeniently(bytes: Uint8Array, charset?: string): string {
  const encoding = encodingOf(bytes, charset);
  try {
    return (encoding === 'utf-8' ? UTF8 : new TextDecoder(encoding)).decode(bytes);
  } catch {
    return UTF8.decode(bytes);
  }
}

/**
 * Edits a document as text and keeps every other byte, even of a broken one. Where the bytes are not valid in a Unicode
 * encoding, `edit` sees one character a byte.
 */
export function editText(bytes: Buffer, edit: (text: string) => string): Buffer {
  const encoding = bytes.length % 2 === 0 && bytes.includes(0) ? encodingOf(bytes) : '';
  if (encoding.startsWith('utf-16')) {
    const toLittleEndian = (content: Buffer): Buffer =>
      encoding === 'utf-16be' ? Buffer.from(content).swap16() : content;
    return toLittleEndian(Buffer.from(edit(toLittleEndian(bytes).toString('utf16le')), 'utf16le'));
  }
  const view = isUtf8(bytes) ? 'utf8' : 'latin1';
  const text = bytes.toString(view);
  const edited = edit(text);
  return edited === text ? bytes : Buffer.from(edited, view);
}

/** How a document's declaration contradicts its bytes. Java's parser, and so appNG, refuses such a document. */
export function contradictionIn(bytes: Uint8Array): string | undefined {
  const marked = markedEncoding(bytes);
  const isWide = marked?.startsWith('utf-16') ?? false;
  const start = new TextDecoder(isWide ? marked : 'utf-8').decode(bytes.subarray(0, 200));
  const declared = DECLARED.exec(start)?.[1];
  if (isWide && bytes.subarray(0, 2).includes(0) && !start.startsWith('<?xml'))
    return 'it is saved as UTF-16, but has neither a byte-order mark nor an XML declaration';
  if (declared === undefined) return undefined;
  const fits = isWide ? ['utf-16', marked].includes(declared.toLowerCase()) : !/^(utf-?16|unicode)/i.test(declared);
  const saved = isWide ? `is saved as ${marked?.toUpperCase()}` : 'is not saved as UTF-16';
  return fits ? undefined : `it ${saved}, but its XML declaration names ${declared}: change one of the two`;
}
