import { editText } from '../xml/encoding.js';

/** From 1.23.0 appNG discards a session that has no User-Agent. No version in it, or recordings would follow ours. */
export const USER_AGENT = 'appng-contract';

/** What stands for the server's address in everything that scenarios, recordings and reports see. */
export const ORIGIN = 'http://appng.invalid';
export const BASE_URL: string = `${ORIGIN}/appNGizer`;

export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE' | 'PATCH' | 'HEAD' | 'OPTIONS';

/** Names are in lower case. A header that came more than once is a list. */
export type Headers = Readonly<Record<string, string | readonly string[]>>;

export interface HttpRequest {
  readonly method: Method;
  /** Below `/appNGizer`, encoded, with its query. */
  readonly path: string;
  readonly headers: Headers;
  readonly body: Buffer;
}

export interface HttpResponse {
  readonly status: number;
  readonly headers: Headers;
  /** With any content coding undone. */
  readonly body: Buffer;
  /** Of an answer to HEAD: its Content-Length, which is never recorded. */
  readonly declaredLength?: string;
}

export type Message = Pick<HttpRequest, 'headers' | 'body'>;

export interface Exchange {
  readonly request: HttpRequest;
  readonly response: HttpResponse;
  /** Of a client's traffic: how many of the exchanges before it were answered while it was under way. */
  readonly overlaps?: number;
  /** What a throw-away server logged meanwhile, masked. It is never recorded. */
  readonly readLog?: () => string;
}

export interface Transport {
  send(request: HttpRequest): Promise<HttpResponse>;
}

/** A body of more bytes is sent in pieces. */
export const LARGE_BODY: number = 1024 ** 2;

export interface BodyInPieces {
  readonly pieces: AsyncIterable<Buffer>;
  /** Of all pieces, unless that is unknown. */
  readonly length: number | undefined;
}

export const NO_BODY: Buffer = Buffer.alloc(0);

export const plainGet = (path: string, headers: Headers = {}): HttpRequest => ({
  method: 'GET',
  path,
  headers,
  body: NO_BODY,
});

export function headerOf({ headers }: { readonly headers: Headers }, name: string): string | undefined {
  const value = headers[name];
  return typeof value === 'object' ? value.join(', ') : value;
}

export function isHome({ path }: Pick<HttpRequest, 'path'>): boolean {
  return /^\/*([?;]|$)/.test(path);
}

export function isLogin(request: Pick<HttpRequest, 'method' | 'path'>): boolean {
  return request.method === 'POST' && isHome(request);
}

/** A login counts as one. */
export function isRead({ method, path }: HttpRequest): boolean {
  return /^(GET|HEAD|OPTIONS)$/.test(method) || isLogin({ method, path });
}

export function mediaTypeOf(message: { readonly headers: Headers }): string | undefined {
  return headerOf(message, 'content-type')?.split(';')[0]?.trim().toLowerCase();
}

export function charsetOf(message: { readonly headers: Headers }): string | undefined {
  return /;\s*charset="?([\w.:-]+)/i.exec(headerOf(message, 'content-type') ?? '')?.[1]?.toLowerCase();
}

/** The types that Spring reads and writes as XML. */
export function isXml(message: { readonly headers: Headers }): boolean {
  return /^(text\/|application\/(.+\+)?)xml$/.test(mediaTypeOf(message) ?? '');
}

export function mapHeaders(headers: Headers, map: (value: string, name: string) => string): Headers {
  const mapped = { ...headers };
  for (const name in headers) {
    const value = headers[name] as Headers[string];
    mapped[name] = typeof value === 'string' ? map(value, name) : value.map((each) => map(each, name));
  }
  return mapped;
}

export function isJsonOnRequest({ request, response }: Exchange): boolean {
  return mediaTypeOf(response) === 'application/json' && Boolean(headerOf(request, 'accept')?.includes('json'));
}

/** The message with one address in place of another, in its headers and its body. */
export function relocated<T extends Message>(message: T, from: string, to: string): T {
  const replace = (text: string): string => (text.includes(from) ? text.replaceAll(from, () => to) : text);
  return { ...message, headers: mapHeaders(message.headers, replace), body: editText(message.body, replace) };
}
