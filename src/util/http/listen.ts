import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import type { Duplex } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf, UsageError } from '../errors.js';
import { type Headers, type HttpRequest, type HttpResponse, type Method, NO_BODY } from './exchange.js';
import { type Arriving, bodyOf, TooLarge } from './request-body.js';

/** They belong to one connection, and the next hop sets its own. */
const OF_THE_CONNECTION =
  /^(host|connection|keep-alive|content-length|transfer-encoding|accept-encoding|expect|te|upgrade|proxy-.*)$/;

/** A request as a client sent it. `path` is whole, with its `/appNGizer`. */
export interface Incoming extends HttpRequest {
  /** The server's, as the client calls it. */
  readonly origin: string;
  /** In place of a large body. */
  readonly arriving?: Arriving;
}

/** A response, and what a test wants to go wrong with it. */
export interface Answer extends HttpResponse {
  readonly delayMs?: number;
  readonly isDropped?: boolean;
}

export type Handler = (request: Incoming) => Answer | Promise<Answer>;

/** An answer of the harness's own, which nobody can take for appNG's. */
export function ownAnswer(status: number, kind: string, text: string): HttpResponse {
  const headers = {
    'content-type': 'text/plain; charset=utf-8',
    'x-content-type-options': 'nosniff',
    'x-appng-contract': kind,
  };
  return { status, headers, body: Buffer.from(`appng-contract: ${text}\n`) };
}

export function endToEnd(headers: Readonly<Record<string, string | readonly string[] | undefined>>): Headers {
  const kept = Object.entries(headers).filter(([name, value]) => value !== undefined && !OF_THE_CONNECTION.test(name));
  return Object.fromEntries(kept) as Headers;
}

/** The path below `/appNGizer`; nothing for one that lies, or could climb, outside. */
export function belowBase(path: string): string | undefined {
  const [, rest] = /^\/appNGizer(?=[/?]|$)\/?(.*)$/s.exec(path) ?? [];
  return rest === undefined || /(^|[/\\]|%2f|%5c)(\.|%2e){2}([/\\;?]|%2f|%5c|$)/i.test(rest.replace(/\?.*/s, ''))
    ? undefined
    : `/${rest}`;
}

async function answerTo(message: IncomingMessage, handle: Handler, streams: boolean): Promise<Answer> {
  const { method, url: path = '/', headers } = message;
  const content = await bodyOf(message, streams);
  const [body, arriving] = Buffer.isBuffer(content) ? [content] : [NO_BODY, content];
  const origin = `http://${headers.host}`;
  return handle({ method: method as Method, path, headers: endToEnd(headers), origin, body, arriving });
}

/** Node would answer without a word of why. */
export function refuseUnreadable({ code }: NodeJS.ErrnoException, socket: Duplex): void {
  if (!socket.writable || !code?.startsWith('HPE_') || code === 'HPE_INVALID_EOF_STATE') return void socket.destroy();
  const [status, text] =
    code === 'HPE_HEADER_OVERFLOW' ? [431, 'the headers of a request may have 16 KiB'] : [400, 'this is not HTTP'];
  socket.end(
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\nx-appng-contract: refusal\r\n\r\nappng-contract: ${text}\n`,
  );
}

export interface Listening {
  /** A large request is handled as it arrives. */
  readonly streams?: boolean;
  /** Hears of each request that is refused for its size, or fails in the handler. */
  onRefusal?(): void;
}

/** `onError` hears of a request that could not be read or handled. */
export function serverFor(
  handle: Handler,
  onError: (message: string) => void,
  { streams = false, onRefusal }: Listening = {},
): Server {
  const server = createServer(async (message: IncomingMessage, response: ServerResponse) => {
    const answer: Answer = await answerTo(message, handle, streams).catch((error) => {
      if (error instanceof TooLarge || message.complete) onRefusal?.();
      if (error instanceof TooLarge) return ownAnswer(413, 'refusal', error.message);
      onError(
        `${message.method} ${message.url?.replace(/[?;].*/s, '')}: ${message.complete ? reasonOf(error) : 'the client hung up before its request was whole'}`,
      );
      return ownAnswer(500, 'error', reasonOf(error));
    });
    if (answer.delayMs) await sleep(answer.delayMs, undefined, { ref: false });
    if (answer.isDropped) return void response.destroy();
    response.statusCode = answer.status;
    for (const [name, value] of Object.entries(answer.headers)) response.setHeader(name, value);
    if (answer.declaredLength) response.setHeader('content-length', answer.declaredLength);
    response.end(answer.body);
  });
  server.on('clientError', ({ code }: NodeJS.ErrnoException) => code === 'HPE_HEADER_OVERFLOW' && onRefusal?.());
  // A client may close its own side once it has sent its request. Node would then drop the answer, and Tomcat does not.
  return Object.assign(server, { httpAllowHalfOpen: true }).on('clientError', refuseUnreadable);
}

/**
 * A page in a browser can make its own host name lead to loopback, and must not be served. `host` lifts that: an IP
 * address for every name, and a name for itself and for addresses.
 */
export function onlyLocal(handle: Handler, host?: string): Handler {
  const isAllowed = (origin: string): boolean => {
    const name = /^http:\/\/([\w.-]+|\[[\da-f:.]+\])(:\d+)?$/i.exec(origin)?.[1]?.toLowerCase();
    if (name === undefined) return false;
    if (/^(127\.0\.0\.1|([\w-]+\.)*localhost)$/.test(name)) return true;
    return (
      host !== undefined && (isIP(host) > 0 || name === host.toLowerCase() || isIP(name.replace(/[[\]]/g, '')) > 0)
    );
  };
  const refusal = `call it as 127.0.0.1 or ${host ?? 'localhost; serve takes other names with --host'}`;
  return (request) => (isAllowed(request.origin) ? handle(request) : ownAnswer(421, 'refusal', refusal));
}

/** Where to listen for `--host`. A name is the clients' for this machine, and says nothing about its interfaces. */
export function addressFor(host: string = '127.0.0.1'): string {
  return isIP(host) ? host : host === 'localhost' ? '127.0.0.1' : '0.0.0.0';
}

/** Returns the URL of `/appNGizer/` for this machine. */
export async function listen(server: Server, port: number, address: string = '127.0.0.1'): Promise<string> {
  try {
    await once(server.listen(port, address), 'listening');
  } catch (error) {
    const isTaken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new UsageError(
      isTaken ? `Port ${port} is in use.` : `Cannot listen on port ${port} of ${address}: ${reasonOf(error)}`,
      (error as NodeJS.ErrnoException).code === 'EADDRNOTAVAIL'
        ? 'Give --host an address of this machine, or 0.0.0.0.'
        : 'Give another --port, or 0 for a free one.',
    );
  }
  const name = /^(0\.0\.0\.0|::)$/.test(address) ? '127.0.0.1' : isIP(address) === 6 ? `[${address}]` : address;
  return `http://${name}:${(server.address() as AddressInfo).port}/appNGizer/`;
}

export function stop(server: Server): void {
  server.close();
  server.closeAllConnections();
}
