import { unescape as percentDecoded } from 'node:querystring';
import { UsageError } from '../errors.js';

export interface ServerAddress {
  /** Ends in `/appNGizer` and holds no credentials. */
  readonly base: URL;
  /** The Authorization header for a gateway in front of appNG. */
  readonly basic?: string;
}

/** Takes a URL as people type it: with or without `/appNGizer` and the trailing slash. */
export function parseServerUrl(text: string): ServerAddress {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new UsageError('That is not the URL of a server.', 'Give one like https://HOST/appNGizer/.');
  }
  const url = new URL(text);
  const prefix = url.pathname.replace(/\/+$/, '').replace(/\/appNGizer(\/(?!.*appNGizer).*)?$/i, '');
  const pair = url.username ? percentDecoded(`${url.username}:${url.password}`) : process.env.APPNG_BASIC_AUTH;
  return {
    base: new URL(`${url.origin}${prefix}/appNGizer`),
    basic: pair ? `Basic ${Buffer.from(pair).toString('base64')}` : undefined,
  };
}

/** TLS, a prefix or a password is the sign of one. */
export function hasGateway({ base, basic }: ServerAddress): boolean {
  return base.protocol === 'https:' || base.pathname !== '/appNGizer' || basic !== undefined;
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[?::1\]?)$/i.test(host);
}
