import Negotiator from 'negotiator';
import { type HttpRequest, headerOf } from './exchange.js';

/** The media ranges that a request accepts, in lower case, the most wanted first. */
export function acceptedRanges(request: HttpRequest): string[] {
  const accept = headerOf(request, 'accept')?.toLowerCase() || undefined;
  return new Negotiator({ headers: { accept } }).mediaTypes();
}

export const acceptsXml = (request: HttpRequest): boolean =>
  acceptedRanges(request).some((range) => /xml$|^(\*|text|application)\/\*$/.test(range));
