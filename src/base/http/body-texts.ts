import { gunzipSync, gzipSync } from 'node:zlib';
import { editText } from '../xml/encoding.js';
import { LARGE_BODY, type Message } from './exchange.js';
import { type FramedPart, partsOf } from './multipart.js';

/** Where in a multipart body a text stands. */
export interface Part {
  /** The name of a form's field. A file has none. */
  readonly field?: string;
  /** Frames and binary files are none. */
  readonly isText: boolean;
}

type Edit = (text: string, part?: Part) => string;

const ZIP = Buffer.from('PK\x03\x04');
const GZIP = Buffer.from([0x1f, 0x8b]);
const LARGEST_UNPACKED = 64 * LARGE_BODY;

const startsWith = (bytes: Buffer, start: Buffer): boolean => start.every((byte, place) => bytes[place] === byte);

function editPart({ frame, content }: FramedPart, edit: Edit): [frame: Buffer, content: Buffer] {
  const head = frame.toString('latin1');
  const field = /filename\*?=/i.test(head) ? undefined : /[; ]name="?([^";\r\n]*)/.exec(head)?.[1];
  return [
    editText(frame, (text) => edit(text, { isText: false })),
    startsWith(content, ZIP)
      ? content
      : editText(content, (text) => edit(text, { field, isText: !text.includes('\0') })),
  ];
}

function unpacked(body: Buffer): Buffer | undefined {
  try {
    return gunzipSync(body, { maxOutputLength: LARGEST_UNPACKED });
  } catch {
    return undefined;
  }
}

/** Edits the texts of a body: inside gzip, and each part by itself, but no zip archive. An unchanged body is not copied. */
export function editTexts(message: Message, edit: Edit): Buffer {
  const { body, headers } = message;
  const plain = startsWith(body, GZIP) ? unpacked(body) : undefined;
  const whole = plain ?? body;
  const parts = partsOf({ headers, body: whole });
  const before = parts?.flatMap(({ frame, content }) => [frame, content]) ?? [whole];
  const after = parts?.flatMap((part) => editPart(part, edit)) ?? [editText(whole, edit)];
  if (after.every((piece, place) => piece === before[place])) return body;
  return plain ? gzipSync(Buffer.concat(after)) : Buffer.concat(after);
}
