import { editText } from '../xml/encoding.js';
import type { Message } from './exchange.js';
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

/** Edits the texts of a body, and each part by itself, but no zip archive. An unchanged body is not copied. */
export function editTexts(message: Message, edit: Edit): Buffer {
  const { body } = message;
  const parts = partsOf(message);
  const before = parts?.flatMap(({ frame, content }) => [frame, content]) ?? [body];
  const after = parts?.flatMap((part) => editPart(part, edit)) ?? [editText(body, edit)];
  return after.every((piece, place) => piece === before[place]) ? body : Buffer.concat(after);
}
