import { type HttpRequest, plainGet } from './exchange.js';

/**
 * A probe looks at what the API has brought about: a page of the platform, a file of the server or its log. It is recorded as
 * an exchange under one of these paths, which no operation has.
 */
export const PLATFORM_PROBE = '/_platform_';
export const FILE_PROBE = '/_files_';
export const LOG_PROBE = '/_log_';
/** The status that a live server is given time to reach. */
export const AWAITED_STATUS = 'x-appng-contract-await';

export function isProbe({ path }: Pick<HttpRequest, 'path'>): boolean {
  return [PLATFORM_PROBE, FILE_PROBE, LOG_PROBE].some((kind) => path.startsWith(`${kind}/`));
}

export function probeOf(kind: string, path: string, headers: HttpRequest['headers'], awaited?: number): HttpRequest {
  if (!/^\/[!-~]*$/.test(path) || /(^|\/)(\.|%2e){2}(\/|$)|\\/i.test(path))
    throw new TypeError(`${path} is not an encoded path that starts with a slash and stays below it`);
  const waiting = awaited === undefined ? {} : { [AWAITED_STATUS]: String(awaited) };
  return plainGet(kind + path, { ...headers, ...waiting } as HttpRequest['headers']);
}
