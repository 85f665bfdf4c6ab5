import { type HttpRequest, NO_BODY } from '../../base/http/exchange.js';
import { SESSION } from '../../connect/mask/placeholders.js';
import { routeOf } from '../../contract/route.js';

/** The trailing slash keeps releases up to 1.22.2 from cutting the name at its last dot. */
export function removalOf(path: string, cookie: string = SESSION): HttpRequest {
  return { method: 'DELETE', path: `${path}/`, headers: { accept: '*/*', cookie }, body: NO_BODY };
}

/** The statuses after which the resource is gone, or never was. */
export function statusesOfRemoval(path: string): number[] {
  const outcomes = routeOf({ method: 'DELETE', path })?.operation.outcomes ?? [];
  return [...outcomes.map(({ status }) => status).filter((status) => status < 400), 404];
}
