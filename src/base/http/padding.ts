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
