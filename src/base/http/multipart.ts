import { editText } from '../xml/encoding.js';
import { type HttpRequest, headerOf } from './exchange.js';

/** Fixed, so that recordings are too. */
const BOUNDARY = 'appng-contract-boundary-7f3a91c2';

export function multipartFile(
  part: string,
  fileName: string,
  content: Uint8Array,
  paddingBytes?: number,
): { contentType: string; body: Buffer } {
  const quoted = fileName.replace(/["\r\n]/g, encodeURIComponent);
  const head = [
    `--${BOUNDARY}`,
    `Content-Disposition: form-data; name="${part}"; filename="${quoted}"`,
    'Content-Type: application/zip',
    '\r\n',
  ].join('\r\n');
  const padded = paddingBytes
    ? `\r\n--${BOUNDARY}\r\nContent-Disposition: form-data; name="padding"; filename="padding"\r\n\r\n${padding(paddingBytes)}`
    : '';
  return {
    contentType: `multipart/form-data; boundary=${BOUNDARY}`,
    body: Buffer.concat([Buffer.from(head), content, Buffer.from(`${padded}\r\n--${BOUNDARY}--\r\n`)]),
  };
}

export function uploadedFileName({ body }: HttpRequest): string | undefined {
  return /filename="([^"]*)"/.exec(body.toString('utf8', 0, 2000))?.[1];
}

/** The harness made it, so the user has no such file. */
export function isOwnUpload(request: HttpRequest): boolean {
  return headerOf(request, 'content-type')?.endsWith(BOUNDARY) ?? false;
}

/** The content of the first part. */
export function uploadedFile(request: HttpRequest): Buffer {
  const { body } = withFixedBoundary(request);
  const start = body.indexOf('\r\n\r\n') + 4;
  const end = body.indexOf(`\r\n--${BOUNDARY}`, start);
  return body.subarray(start, end < 0 ? undefined : end);
}

const boundaryOf = (request: HttpRequest): string | undefined =>
  /^multipart\/.*boundary="?([^";]+)/i.exec(headerOf(request, 'content-type') ?? '')?.[1];

const ZIP_AFTER_HEADERS = '\r\n\r\nPK\x03\x04';

/** Edits the body as text, but not the zip archives among its parts. A body in which nothing changes is not copied. */
export function editAroundArchives(request: HttpRequest, edit: (text: string) => string): Buffer {
  const { body } = request;
  const boundary = boundaryOf(request);
  if (boundary === undefined) return editText(body, edit);
  const indexOr = (text: string, from: number): number => {
    const index = body.indexOf(text, from, 'latin1');
    return index < 0 ? body.length : index;
  };
  const pieces: Buffer[] = [];
  let isChanged = false;
  for (let start = 0; start < body.length; ) {
    const archive = indexOr(ZIP_AFTER_HEADERS, start);
    const text = body.subarray(start, archive);
    const edited = editText(text, edit);
    isChanged ||= edited !== text;
    start = indexOr(`\r\n--${boundary}`, archive + ZIP_AFTER_HEADERS.length);
    pieces.push(edited, body.subarray(archive, start));
  }
  return isChanged ? Buffer.concat(pieces) : body;
}

/** The same request with our boundary in place of a random one. */
export function withFixedBoundary(request: HttpRequest): HttpRequest {
  const boundary = boundaryOf(request);
  if (boundary === undefined || boundary === BOUNDARY) return request;
  const framed = `\r\n${request.body.toString('latin1')}`.replaceAll(`\r\n--${boundary}`, `\r\n--${BOUNDARY}`);
  return {
    ...request,
    headers: { ...request.headers, 'content-type': `multipart/form-data; boundary=${BOUNDARY}` },
    body: Buffer.from(framed.slice(2), 'latin1'),
  };
}

const LARGEST = 256 * 1024 ** 2;
export const PADDING = /\{\{padding-(\d{1,9})\}\}/;

/** Stands in an upload for so many blanks, which only a live server gets. */
export const padding = (bytes: number): string => `{{padding-${bytes}}}`;

export function withPaddingFilled(body: Buffer): Buffer {
  const match = body.includes('{{padding-') ? PADDING.exec(body.toString('latin1')) : null;
  if (!match || Number(match[1]) > LARGEST) return body;
  const blanks = Buffer.alloc(Number(match[1]), ' ');
  return Buffer.concat([body.subarray(0, match.index), blanks, body.subarray(match.index + match[0].length)]);
}
