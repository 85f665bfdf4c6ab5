import { deflateRawSync } from 'node:zlib';

/** Quickly compressed, to be kept in memory. It is copied, since zlib's result holds on to a larger buffer. */
export const deflated = (text: string): Buffer =>
  Buffer.from(new Uint8Array(deflateRawSync(text, { level: 1 })).buffer);
