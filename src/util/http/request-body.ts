import type { IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { type BodyInPieces, LARGE_BODY, NO_BODY } from './exchange.js';

/** Twice the largest upload of the releases that limit it. */
export const LARGEST_REQUEST: number = 100 * 1024 ** 2;

export class TooLarge extends Error {
  constructor() {
    super('a request may have 100 MiB');
  }
}

/** A large body that a client is still sending. It is read at the client's pace, whether or not its pieces are. */
export interface Arriving extends BodyInPieces {
  readonly whole: Promise<Buffer>;
}

function arrivalOf(message: IncomingMessage, first: readonly Buffer[], declared: number | undefined): Arriving {
  // Only the pages that get filled take memory. To join pieces at the end would take twice the body's.
  const room = Buffer.allocUnsafeSlow(declared ?? LARGEST_REQUEST);
  const pieces = new Readable({ read(): void {} }).on('error', () => {});
  let length = 0;
  const whole = new Promise<Buffer>((resolve, reject) => {
    const add = (chunk: Buffer): void => {
      const start = length;
      length += chunk.length;
      if (length > room.length) reject(new TooLarge());
      else pieces.push(room.subarray(start, start + chunk.copy(room, start)));
    };
    first.forEach(add);
    message.on('data', add).on('error', reject);
    // A body is kept for long, and should not hold on to much more room than it needs.
    message.on('end', () =>
      resolve(length < room.length / 4 ? Buffer.from(room.subarray(0, length)) : room.subarray(0, length)),
    );
  });
  whole.then(
    () => pieces.push(null),
    (error) => pieces.destroy(error),
  );
  return { pieces, length: declared, whole };
}

/** With `streams`, a large body is given as soon as it is known to be large. Rejects with `TooLarge`. */
export function bodyOf(message: IncomingMessage, streams: boolean): Promise<Buffer | Arriving> | Buffer | Arriving {
  const { 'content-length': declared, 'transfer-encoding': coding } = message.headers;
  const size = Number(declared ?? 0);
  if (size === 0 && coding === undefined) return NO_BODY;
  if (streams && size > LARGE_BODY && size <= LARGEST_REQUEST) return arrivalOf(message, [], size);
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    const add = (chunk: Buffer): void => {
      chunks.push(chunk);
      length += chunk.length;
      if (length > LARGEST_REQUEST) {
        chunks.length = 0;
        reject(new TooLarge());
      } else if (streams && coding !== undefined && length > LARGE_BODY) {
        resolve(arrivalOf(message.off('data', add), chunks.splice(0), undefined));
      }
    };
    message.on('data', add).on('error', reject);
    message.on('end', () => resolve(Buffer.concat(chunks)));
  });
}
