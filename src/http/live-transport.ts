import { brotliDecompressSync, gunzipSync, inflateSync } from 'node:zlib';
import { Agent, type Dispatcher } from 'undici';
import { NoAnswer, reasonOf } from '../errors.js';
import { type Headers, type HttpRequest, type HttpResponse, headerOf, type Transport, USER_AGENT } from './exchange.js';
import { isLoopback } from './loopback.js';
import { proxyAgent } from './proxy-agent.js';

export interface Limits {
  /** For a whole exchange, so that a dripping answer ends too. */
  readonly seconds: number;
  /** Of a body, before and after decompression. */
  readonly bytes: number;
}

/** With its database gone appNG takes up to a minute to answer; its largest usual body is 30 KB. */
export const DEFAULT_LIMITS: Limits = { seconds: 180, bytes: 32 * 1024 ** 2 };

export function limitsWith(seconds: number = DEFAULT_LIMITS.seconds): Limits {
  return { ...DEFAULT_LIMITS, seconds };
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
  private readonly dispatcher: Dispatcher;

  /** `base` ends in `/appNGizer`. */
  constructor(
    private readonly base: URL,
    private readonly limits: Limits = DEFAULT_LIMITS,
  ) {
    const options = { headersTimeout: 0, bodyTimeout: 0 };
    this.dispatcher = isLoopback(base.hostname) ? new Agent(options) : proxyAgent(options);
  }

  async send(request: HttpRequest): Promise<HttpResponse> {
    const deadline = new AbortController();
    const timer = setTimeout(
      () => deadline.abort(new Error(`it took more than ${this.limits.seconds} s`)),
      this.limits.seconds * 1000,
    );
    try {
      return await this.exchange(request, deadline.signal);
    } catch (error) {
      const reason = reasonOf(error);
      const remedy = /certificate/i.test(reason)
        ? "Put the server's CA certificate into the file that NODE_EXTRA_CA_CERTS names."
        : 'Check that appNG is running at that address.';
      throw new NoAnswer(
        `No answer to ${request.method} ${this.base.origin}${this.base.pathname}${request.path}: ${reason}`,
        remedy,
      );
    } finally {
      clearTimeout(timer);
    }
  }

  close(): Promise<void> {
    return this.dispatcher.destroy();
  }

  private async exchange({ method, path, headers, body }: HttpRequest, signal: AbortSignal): Promise<HttpResponse> {
    const response = await this.dispatcher.request({
      origin: this.base.origin,
      path: this.base.pathname + path,
      method,
      // An empty User-Agent stands for none.
      headers: {
        ...(headers as Record<string, string>),
        'user-agent': (headerOf({ headers }, 'user-agent') ?? USER_AGENT) || undefined,
      },
      body: body.length > 0 ? body : undefined,
      idempotent: false,
      signal,
    });
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of response.body) {
      length += chunk.length;
      if (length > this.limits.bytes) throw new Error(`its body is larger than ${this.limits.bytes} bytes`);
      chunks.push(chunk);
    }
    const received = response.headers as Headers;
    return {
      status: response.statusCode,
      headers: Object.fromEntries(Object.entries(received).filter(([name]) => !TRANSIENT_HEADERS.test(name))),
      body: this.decoded(Buffer.concat(chunks), headerOf({ headers: received }, 'content-encoding')?.toLowerCase()),
    };
  }

  private decoded(body: Buffer, coding: string = 'identity'): Buffer {
    if (coding === 'identity' || body.length === 0) return body;
    const decode = Object.hasOwn(DECODERS, coding) ? DECODERS[coding] : undefined;
    if (!decode) throw new Error(`its body has the unknown coding ${coding}`);
    try {
      return decode(body, { maxOutputLength: this.limits.bytes });
    } catch (error) {
      throw new Error(
        `its ${coding} body is broken or unpacks to more than ${this.limits.bytes} bytes (${reasonOf(error)})`,
      );
    }
  }
}
