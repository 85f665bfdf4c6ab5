import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { brotliDecompressSync, gunzipSync, inflateSync } from 'node:zlib';
import type { Dispatcher } from 'undici';
import { NoAnswer, reasonOf, TimedOut } from '../errors.js';
import {
  type BodyInPieces,
  type HttpRequest,
  type HttpResponse,
  headerOf,
  isRead,
  LARGE_BODY,
  type Transport,
  USER_AGENT,
} from './exchange.js';
import { dispatcherFor } from './proxy-agent.js';
import { roundTrip } from './round-trip.js';

export interface Limits {
  /** For a whole exchange, so that a dripping answer ends too. */
  readonly seconds?: number;
  /** Of a body, before and after decompression. */
  readonly bytes?: number;
}

const READ_SECONDS = 30;
/** A write may install a package or reload a site. */
export const WRITE_SECONDS = 180;
/** appNG's largest usual body has 30 KB and 1,000 tags. A list of 50,000 subjects has 30 MB and a million. */
const LARGEST_BODY = 64 * 1024 ** 2;
const MOST_TAGS = 1_500_000;

function hasTooManyTags(body: Buffer): boolean {
  let tags = 0;
  for (let at = body.indexOf('<'); at >= 0 && tags <= MOST_TAGS; at = body.indexOf(0x3c, at + 1)) tags++;
  return tags > MOST_TAGS;
}

const PIECE_BYTES = 64 * 1024;

/** A server may refuse a large body before its end, and then hang up. Between the pieces its answer can be heard. */
async function* paced(body: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < body.length; start += PIECE_BYTES) {
    yield body.subarray(start, start + PIECE_BYTES);
    await nextTurn();
  }
}

function remedyFor(reason: string): string {
  if (/certificate/i.test(reason))
    return "Put the server's CA certificate into the file that NODE_EXTRA_CA_CERTS names, and call the server by a name in its certificate.";
  if (/wrong version number/.test(reason)) return 'It does not speak TLS on that port: try http://.';
  if (/proxy|407/i.test(reason))
    return 'Check HTTPS_PROXY, HTTP_PROXY and NO_PROXY. Credentials go into the URL of the proxy.';
  if (reason.startsWith('it took')) return "See the server's log, or allow more with --timeout.";
  return reason.startsWith('its ')
    ? 'Check the server, and any gateway before it.'
    : 'Check that appNG is running at that address.';
}

const DECODERS: Readonly<Record<string, (body: Buffer, options: { maxOutputLength: number }) => Buffer>> = {
  gzip: gunzipSync,
  'x-gzip': gunzipSync,
  deflate: inflateSync,
  br: brotliDecompressSync,
};

/** They describe one connection or one moment, not the answer. */
const TRANSIENT_HEADERS =
  /^(date|connection|keep-alive|transfer-encoding|content-length|content-encoding|age|via|x-request-id)$/;

/** Sends requests to one appNGizer and nowhere else: it follows no redirect and repeats nothing. */
export class LiveTransport implements Transport {
  private readonly dispatcher: Promise<Dispatcher>;
  private readonly bytes: number;

  /** Paths are added to `base`, which for the API ends in `/appNGizer`. */
  constructor(
    private readonly base: URL,
    private readonly limits: Limits = {},
  ) {
    this.bytes = limits.bytes ?? LARGEST_BODY;
    this.dispatcher = dispatcherFor(base, { headersTimeout: 0, bodyTimeout: 0 });
  }

  /** `arriving` is sent in place of the request's body. */
  async send(request: HttpRequest, arriving?: BodyInPieces): Promise<HttpResponse> {
    try {
      return await this.exchange(request, arriving);
    } catch (error) {
      const isOverflow = (error as NodeJS.ErrnoException).code === 'UND_ERR_HEADERS_OVERFLOW';
      const reason = isOverflow ? 'its headers are larger than the limit of 16 KiB' : reasonOf(error);
      throw new (reason.startsWith('it took') ? TimedOut : NoAnswer)(
        `No answer to ${request.method} ${this.base.href.replace(/\/$/, '')}${request.path}: ${reason}`,
        remedyFor(reason),
      );
    }
  }

  async close(): Promise<void> {
    await (await this.dispatcher).destroy();
  }

  private async exchange(request: HttpRequest, arriving?: BodyInPieces): Promise<HttpResponse> {
    const { method, path, headers, body } = request;
    const { seconds = isRead(request) ? READ_SECONDS : WRITE_SECONDS } = this.limits;
    const large = arriving ?? (body.length > LARGE_BODY ? { pieces: paced(body), length: body.length } : undefined);
    const options = {
      origin: this.base.origin,
      path: this.base.pathname.replace(/\/$/, '') + path,
      method,
      // An empty User-Agent stands for none.
      headers: {
        ...(headers as Record<string, string>),
        'user-agent': (headerOf({ headers }, 'user-agent') ?? USER_AGENT) || undefined,
        ...(large && { 'content-length': large.length?.toString() }),
      },
      body: large ? Readable.from(large.pieces) : body.length > 0 ? body : undefined,
      idempotent: false,
    };
    const response = await roundTrip(await this.dispatcher, options, { seconds, bytes: this.bytes });
    const received = response.headers;
    const content = this.decoded(response.body, headerOf(response, 'content-encoding')?.toLowerCase());
    if (content.length > MOST_TAGS && hasTooManyTags(content))
      throw new Error(`its body has more than ${MOST_TAGS} tags`);
    return {
      status: response.status,
      headers: Object.fromEntries(Object.entries(received).filter(([name]) => !TRANSIENT_HEADERS.test(name))),
      body: content,
      ...(method === 'HEAD' && { declaredLength: headerOf({ headers: received }, 'content-length') }),
    };
  }

  private decoded(body: Buffer, coding: string = 'identity'): Buffer {
    if (coding === 'identity' || body.length === 0) return body;
    const decode = Object.hasOwn(DECODERS, coding) ? DECODERS[coding] : undefined;
    if (!decode) throw new Error(`its body has the unknown coding ${coding}`);
    try {
      return decode(body, { maxOutputLength: this.bytes });
    } catch (error) {
      throw new Error(`its ${coding} body is broken or unpacks to more than ${this.bytes} bytes (${reasonOf(error)})`);
    }
  }
}
