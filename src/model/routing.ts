import { isParameter, type Parameters, partsOfPath, type Route, routeOf, segmentsOf } from '../contract/route.js';
import { acceptedRanges } from '../util/http/accept.js';
import type { HttpRequest } from '../util/http/exchange.js';
import { unique } from '../util/lists.js';
import type { Edition } from './edition.js';
import { DATA_ENDINGS, OTHER_ENDINGS } from './file-endings.js';
import { NotModelled, Refusal } from './outcome.js';

const METHODS = ['DELETE', 'GET', 'POST', 'PUT'] as const;
/** Later releases take these names whole. */
const WHOLE_NAMES = ['subject', 'group', 'role'];

/** Spring takes what follows the last dot of a path for a file's extension, unless a slash ends the path. */
function asSpringReads(edition: Edition, { operation, parameters }: Route, path: string): Parameters {
  const last = partsOfPath(operation.path).at(-1) ?? '';
  const parameter = last.slice(1, -1);
  const isWhole = WHOLE_NAMES.includes(parameter) && !edition.has('name-cut-at-dot');
  if (!isParameter(last) || isWhole || path.endsWith('/')) return parameters;
  return { ...parameters, [parameter]: parameters[parameter]?.replace(/(?<=.)\.[^.]*$/, '') ?? '' };
}

function refuse(edition: Edition, request: HttpRequest, path: string): never {
  const { contract } = edition.standard;
  const allowed = METHODS.filter((method) => {
    const route = routeOf({ method, path });
    return route && !route.wrongMethod && contract.has(route.operation.id);
  });
  if (request.method === 'OPTIONS') throw new NotModelled('OPTIONS');
  if (allowed.length > 0)
    throw new Refusal({
      status: 405,
      page: 'The path has no such method.',
      headers: { allow: unique(allowed).join(', ') },
    });
  if (/\.[^/]*$/.test(path)) throw new NotModelled('a path with a file extension');
  throw new Refusal(
    edition.offers('not-found-page') ? { status: 404, page: 'There is no such path.' } : { status: 404 },
  );
}

/** The operation that appNG gives a request to, with the names that it reads from the path. */
export function routed(edition: Edition, request: HttpRequest): Route & { readonly defects: string[] } {
  // The vendor's Python client doubles the first slash, and Spring skips an empty segment.
  const path = request.path
    .replace(/\?.*/s, '')
    .replace(/;[^/]*/g, '')
    .replace(/^\/\//, '/');
  if (/%(2f|5c|00|25|3b|7b|7d)|%(?![\da-f]{2})|[^!-~]|[\\"<>^`{|}[\]]|\/\//i.test(path))
    throw new NotModelled('a path with characters that Tomcat or Spring treat in a way of their own');
  // From one release on, the bytes of a path are read as Latin-1.
  const misread = (_: string, hex: string): string => encodeURIComponent(String.fromCharCode(Number.parseInt(hex, 16)));
  const read = edition.has('non-ascii-name-unreachable') ? path.replace(/%([89a-f][\da-f])/gi, misread) : path;
  if (!segmentsOf(read)) throw new NotModelled('a path that is not in UTF-8');
  const route = routeOf({ method: request.method === 'HEAD' ? 'GET' : request.method, path: read });
  if (!route || route.wrongMethod || !edition.standard.contract.has(route.operation.id)) refuse(edition, request, path);
  const parameters = asSpringReads(edition, route, path);
  const cut = Object.keys(parameters).filter((name) => parameters[name] !== route.parameters[name]);
  return {
    ...route,
    parameters,
    defects: cut.map((name) => (WHOLE_NAMES.includes(name) ? 'name-cut-at-dot' : 'other-names-cut-at-dot')),
  };
}

/** The media type in which an answer is written; nothing if the client accepts no XML. */
export function negotiated(edition: Edition, request: HttpRequest): string | undefined {
  const [, ending = ''] = /\.([^./;]*)(;[^/]*)?$/.exec(request.path.replace(/\?.*/s, '').toLowerCase()) ?? [];
  if (DATA_ENDINGS.has(ending)) throw new NotModelled(`a path that ends in .${ending}`);
  if (OTHER_ENDINGS.has(ending)) return undefined;
  // Spring prefers any exact type to a range, whatever their qualities.
  const ranges = acceptedRanges(request).sort(
    (left, right) => Number(left.includes('*')) - Number(right.includes('*')),
  );
  if (/json/.test(ranges.join()) && !edition.offers('one-war')) throw new NotModelled('an answer in JSON');
  const offered = unique([edition.standard.contract.mediaType, 'application/xml', 'text/xml']);
  for (const range of ranges) {
    if (range.endsWith('+xml') && !edition.offers('early-negotiation')) throw new NotModelled(`an answer as ${range}`);
    const type = offered.find((each) => range === '*/*' || range === each || range === each.replace(/xml$/, '*'));
    if (type) return type;
  }
  return undefined;
}
