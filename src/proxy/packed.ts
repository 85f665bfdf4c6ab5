import { inflateRawSync } from 'node:zlib';
import { deflated } from '../util/deflated.js';
import type { Exchange, HttpRequest, HttpResponse } from '../util/http/exchange.js';

const APART_FROM_BYTES = 64 * 1024;

/** A small body is text with a character for each byte. A large one is its place in a list. */
type WithPackedBody<T> = Omit<T, 'body'> & { readonly body: string | number };

export interface PackedExchange extends Pick<Exchange, 'overlaps'> {
  readonly request: WithPackedBody<HttpRequest>;
  readonly response: WithPackedBody<HttpResponse>;
}

/** As JSON can hold it. Large bodies are added to `large`. */
export function packed({ request, response, overlaps }: Exchange, large: Uint8Array[]): PackedExchange {
  const pack = (body: Buffer): string | number =>
    body.length < APART_FROM_BYTES ? body.toString('latin1') : large.push(body) - 1;
  const { method, path, headers } = request;
  return {
    request: { method, path, headers, body: pack(request.body) },
    response: { status: response.status, headers: response.headers, body: pack(response.body) },
    overlaps,
  };
}

export function unpacked({ request, response, overlaps }: PackedExchange, large: readonly Uint8Array[]): Exchange {
  const unpack = (body: string | number): Buffer => {
    if (typeof body === 'string') return Buffer.from(body, 'latin1');
    const { buffer, byteOffset, length } = large[body] as Uint8Array;
    return Buffer.from(buffer, byteOffset, length);
  };
  return {
    request: { ...request, body: unpack(request.body) },
    response: { ...response, body: unpack(response.body) },
    overlaps,
  };
}

/** Exchanges, compressed, to be kept in memory for long. */
export class Bundle {
  private readonly large: Uint8Array[] = [];
  private readonly content: Buffer;

  constructor(exchanges: readonly Exchange[]) {
    this.content = deflated(JSON.stringify(exchanges.map((exchange) => packed(exchange, this.large))));
  }

  get exchanges(): Exchange[] {
    const all: PackedExchange[] = JSON.parse(inflateRawSync(this.content).toString());
    return all.map((exchange) => unpacked(exchange, this.large));
  }
}
