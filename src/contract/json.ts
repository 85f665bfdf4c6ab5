import { type Exchange, headerOf, mediaTypeOf } from '../base/http/exchange.js';

/** Until appNGizer joined appNG's own WAR, Spring found a JSON library beside it. The manual never promised that. */
export const JSON_RELEASES = '<1.22.0';

export function isJsonOnRequest({ request, response }: Exchange): boolean {
  return mediaTypeOf(response) === 'application/json' && Boolean(headerOf(request, 'accept')?.includes('json'));
}
