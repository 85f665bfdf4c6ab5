import type { HttpResponse } from '../../util/http/exchange.js';
import { headerOf } from '../../util/http/exchange.js';

const MOST_REDIRECTS = 5;

function redirectIn(answer: HttpResponse, host: string, from: string): string | undefined {
  const [location, base] = [headerOf(answer, 'location'), `http://${host}${from}`];
  const url = location !== undefined && URL.canParse(location, base) ? new URL(location, base) : undefined;
  return url?.hostname === host.toLowerCase() ? url.pathname + url.search : undefined;
}

/** The answer at the end of a site's own redirects. `get` is given only paths, so no redirect leads to another server. */
export async function afterRedirects(
  host: string,
  start: string,
  get: (path: string) => Promise<HttpResponse>,
): Promise<HttpResponse> {
  let path = start;
  for (let hops = 0; ; hops++) {
    const answer = await get(path);
    const next = redirectIn(answer, host, path);
    if (next === undefined || next === path || hops === MOST_REDIRECTS) return answer;
    path = next;
  }
}
