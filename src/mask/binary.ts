// What the masker cannot read is not stored. A summary stands in its place.

import { isUtf8 } from 'node:buffer';
import { descriptorFileIn } from '../util/files/descriptor.js';
import type { Message } from '../util/http/exchange.js';
import { NO_BODY } from '../util/http/exchange.js';
import { partsOf } from '../util/http/multipart.js';
import { markedEncoding, sha256 } from '../util/text.js';
import { decodeLeniently } from '../util/xml/encoding.js';

const SUMMARY = /^\{\{binary of (\d+) bytes, SHA-256 ([\da-f]{64})\}\}(?:\n(.+))?$/s;
const OPENING = '{{binary of ';
/** How the archives begin that the harness builds from a scenario's own texts: not compressed, and of 1 January 2020. */
const BUILT_HERE = /^504b0304140000..000000002150/;
/** No archive is so short. Scenarios send such bytes to be refused. */
const SHORTEST_ARCHIVE = 64;
/** appNG reads only a form's file, so a longer field is one that has lost its name. */
const LONGEST_FIELD = 64 * 1024;

export interface Summary {
  readonly bytes: number;
  readonly sha256: string;
  /** Of a package: its application.xml or template.xml. */
  readonly descriptor?: string;
}

export function summaryIn(content: Buffer | string): Summary | undefined {
  if (content.slice(0, OPENING.length).toString() !== OPENING) return undefined;
  const [, bytes, hash, descriptor] = SUMMARY.exec(content.toString()) ?? [];
  return hash === undefined ? undefined : { bytes: Number(bytes), sha256: hash, descriptor };
}

export const summaryText = ({ bytes, sha256: hash, descriptor }: Summary): string =>
  `${OPENING}${bytes} bytes, SHA-256 ${hash}}}${descriptor ? `\n${descriptor}` : ''}`;

export const holdsSummary = ({ body }: Message): boolean => body.includes(OPENING);

function summaryOf(content: Buffer): Buffer {
  if (content.length === 0 || summaryIn(content)) return content;
  const file = descriptorFileIn(content);
  const descriptor =
    file &&
    decodeLeniently(file.bytes)
      .replace(/^<\?xml[^>]*>\s*/, '')
      .replaceAll('\0', '');
  return Buffer.from(summaryText({ bytes: content.length, sha256: sha256(content), descriptor }));
}

/** Neither UTF-8, nor XML in UTF-16, nor text in a code page. */
function isBinary(content: Buffer): boolean {
  if (isUtf8(content) && !content.includes(0)) return false;
  if (markedEncoding(content)?.startsWith('utf-16')) return !/^\s*</.test(decodeLeniently(content.subarray(0, 200)));
  return content.some((byte) => byte < 0x20 && byte !== 0x09 && byte !== 0x0a && byte !== 0x0d);
}

function withContents<T extends Message>(message: T, edit: (content: Buffer, isFile: boolean) => Buffer): T {
  const parts = partsOf(message) ?? [{ frame: NO_BODY, content: message.body }];
  const isFile = (frame: Buffer, content: Buffer): boolean =>
    (frame.length > 0 && content.length > LONGEST_FIELD) ||
    /filename\*?=|transfer-encoding: *base64/i.test(frame.toString('latin1'));
  const edited = parts.map(({ frame, content }) => ({ frame, content: edit(content, isFile(frame, content)) }));
  if (edited.every(({ content }, place) => content === parts[place]?.content)) return message;
  return { ...message, body: Buffer.concat(edited.flatMap(({ frame, content }) => [frame, content])) };
}

/** A client's message with a summary in place of each uploaded file and binary body. Descriptors are not masked yet. */
export function summarised<T extends Message>(message: T): T {
  const rest = withContents(message, (content, isFile) => (isFile || isBinary(content) ? summaryOf(content) : content));
  // In a broken upload the bytes may stand outside any part.
  return rest.body.length > 0 && isBinary(rest.body) ? { ...message, body: summaryOf(message.body) } : rest;
}

/** The same for a scenario's request. What the scenario has built from its own texts stays, so that it can be sent again. */
export function withoutRealArchives<T extends Message>(message: T): T {
  const isReal = (content: Buffer): boolean =>
    content.length >= SHORTEST_ARCHIVE &&
    !BUILT_HERE.test(content.toString('hex', 0, 14)) &&
    !content.subarray(0, 4).includes('<') &&
    isBinary(content);
  return withContents(message, (content) => (isReal(content) ? summaryOf(content) : content));
}

/** The message with bytes in place of each summary. */
export function withSummariesFilled<T extends Message>(message: T, fill: (summary: Summary) => Uint8Array): T {
  const filled = (content: Buffer): Buffer => {
    const summary = summaryIn(content);
    return summary ? Buffer.from(fill(summary)) : content;
  };
  return summaryIn(message.body) ? { ...message, body: filled(message.body) } : withContents(message, filled);
}
