import { type HttpRequest, headerOf, type Message, NO_BODY } from './exchange.js';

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

export function uploadedFileName(request: HttpRequest): string | undefined {
  return /filename="([^"]*)"/.exec(filePartOf(request).frame.toString('utf8', 0, 2000))?.[1];
}

/** The harness made it, so the user has no such file. */
export function isOwnUpload(request: HttpRequest): boolean {
  return headerOf(request, 'content-type')?.endsWith(BOUNDARY) ?? false;
}

const boundaryOf = (message: Message): string | undefined =>
  /^multipart\/.*boundary="?([^";]+)/i.exec(headerOf(message, 'content-type') ?? '')?.[1];

/** `frame` is the boundary and the headers before the content. The last part may be a frame alone. */
export interface FramedPart {
  readonly frame: Buffer;
  readonly content: Buffer;
}

/** Together they are the whole body, however broken. Nothing for a body of another type. */
export function partsOf(
  message: Message,
  boundary: string | undefined = boundaryOf(message),
): FramedPart[] | undefined {
  const { body } = message;
  if (boundary === undefined) return undefined;
  const parts: FramedPart[] = [];
  for (let start = 0; start < body.length; ) {
    const blank = body.indexOf('\r\n\r\n', start);
    const from = blank < 0 ? body.length : blank + 4;
    const next = body.indexOf(`\r\n--${boundary}`, from, 'latin1');
    const end = next < 0 ? body.length : next;
    parts.push({ frame: body.subarray(start, from), content: body.subarray(from, end) });
    start = end;
  }
  return parts;
}

/** The part that appNG reads, or else the first. */
export function filePartOf(request: HttpRequest): FramedPart {
  const parts = partsOf(request, boundaryOf(request) ?? BOUNDARY) ?? [];
  const named = parts.find(({ frame }) => /[; ]name="?file["\s;]/.test(frame.toString('latin1')));
  return named ?? parts[0] ?? { frame: NO_BODY, content: request.body };
}

export const uploadedFile = (request: HttpRequest): Buffer => filePartOf(request).content;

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
