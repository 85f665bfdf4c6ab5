import { isUtf8 } from 'node:buffer';
import { STATUS_CODES } from 'node:http';
import { SOME_TIME } from '../mask/treatments.js';
import { BASE_URL, type Exchange, type Headers, headerOf } from '../util/http/exchange.js';
import { PACKAGE_VERSION } from '../util/package-info.js';

const pairsOf = (headers: Headers): object[] =>
  Object.entries(headers).flatMap(([name, values]) => [values].flat().map((value) => ({ name, value })));

/** HAR 1.2 has base64 for answers only; for a request it is the custom field `_encoding`. */
function contentOf(message: { headers: Headers; body: Buffer }, encodingKey: string): object {
  const { body } = message;
  const mimeType = headerOf(message, 'content-type') ?? '';
  return isUtf8(body)
    ? { mimeType, text: body.toString() }
    : { mimeType, text: body.toString('base64'), [encodingKey]: 'base64' };
}

function entryOf(pageref: string, { request, response }: Exchange): object {
  const url = BASE_URL + request.path;
  const common = { httpVersion: 'HTTP/1.1', cookies: [], headersSize: -1 };
  return {
    pageref,
    startedDateTime: SOME_TIME,
    time: 0,
    request: {
      method: request.method,
      url,
      ...common,
      headers: pairsOf(request.headers),
      queryString: [...new URL(url).searchParams].map(([name, value]) => ({ name, value })),
      postData: request.body.length > 0 ? contentOf(request, '_encoding') : undefined,
      bodySize: request.body.length,
    },
    response: {
      status: response.status,
      statusText: STATUS_CODES[response.status] ?? '',
      ...common,
      headers: pairsOf(response.headers),
      content: { size: response.body.length, ...contentOf(response, 'encoding') },
      redirectURL: headerOf(response, 'location') ?? '',
      bodySize: response.body.length,
    },
    cache: {},
    timings: { send: 0, wait: 0, receive: 0 },
  };
}

/** A page for each scenario. A recording holds no times, so all are constants. */
export function harOf(cassettes: ReadonlyMap<string, readonly Exchange[]>, comment: string = ''): string {
  const log = {
    version: '1.2',
    creator: { name: 'appng-contract', version: PACKAGE_VERSION },
    comment: comment || undefined,
    pages: [...cassettes.keys()].map((id) => ({ id, title: id, startedDateTime: SOME_TIME, pageTimings: {} })),
    entries: [...cassettes].flatMap(([id, exchanges]) => exchanges.map((exchange) => entryOf(id, exchange))),
  };
  return `${JSON.stringify({ log }, null, 1)}\n`;
}
