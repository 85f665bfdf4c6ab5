import { Outage, TargetError } from '../errors.js';
import { shorten } from '../text.js';
import type { Connection } from './connection.js';
import { isTomcatsPage } from './error-page.js';
import { type Exchange, isXml, mediaTypeOf } from './exchange.js';

/** Neither appNG nor Tomcat gives these. */
const isOfGateway = (status: number): boolean => [407, 429, 502, 504].includes(status) || status > 505;

function outage(what: string): Outage {
  return new Outage(
    `The server's answers no longer come from appNGizer: ${what}.`,
    'Run it again once the server is back.',
  );
}

/** What an answer shows by its looks alone. A gateway may well put its own page on a refusal of appNG's. */
export function outageIn({ request, response }: Exchange): Outage | undefined {
  const { status, body } = response;
  const answered = `${request.method} ${shorten(request.path, 200)} got ${status}`;
  if (isOfGateway(status) || (status === 503 && !isTomcatsPage(response))) return outage(`${answered} from a gateway`);
  const isPage =
    mediaTypeOf(response) === 'text/html' && body.length > 0 && !body.includes('appng.org/schema/appngizer');
  const isRefusal = status >= 300 && status < 500;
  return isPage && !isRefusal && !isTomcatsPage(response)
    ? outage(`${answered} with a page that is not appNG's`)
    : undefined;
}

/** Throws unless appNGizer still shows its home. */
export async function demandHome(connection: Connection): Promise<void> {
  try {
    await connection.release();
  } catch (error) {
    throw error instanceof TargetError ? outage(error.message.replace(/\.$/, '')) : error;
  }
}

/** Two places, since appNG may wrongly refuse one. */
async function isSessionLost(connection: Connection): Promise<boolean> {
  for (const path of ['/platform', '/site'])
    if (![302, 401, 403].includes((await connection.read(path)).status)) return false;
  return true;
}

/**
 * Throws unless a running server's answer is appNGizer's own. Where its looks do not tell, other requests do.
 * The request must be masked. `inSession` tells that it was sent in the session of the connection's login.
 */
export async function demandOwnAnswer(connection: Connection, exchange: Exchange, inSession: boolean): Promise<void> {
  const { request, response } = exchange;
  const { status, body } = response;
  const seen = outageIn(exchange);
  if (seen) throw seen;
  const isUsual = [200, 201, 204, 303, 404, 409].includes(status) && (body.length === 0 || isXml(response));
  if (isUsual) return;
  await demandHome(connection);
  if (!inSession || ![302, 401, 403].includes(status)) return;
  if (await isSessionLost(connection)) {
    // So that what the scenario has made can still be removed.
    await connection.logIn().catch(() => {});
    throw outage(`the session is lost, so ${request.method} ${shorten(request.path, 200)} and all else get ${status}`);
  }
  if (mediaTypeOf(response) === 'text/html' && !isTomcatsPage(response))
    throw outage(`${request.method} ${shorten(request.path, 200)} got ${status} with a page that is not appNG's`);
}
