import { setTimeout as sleep } from 'node:timers/promises';
import { Skip } from '../scenarios/signals.js';
import type { StartedServer } from '../server/started.js';
import { hasGateway, type ServerAddress } from '../util/http/address.js';
import { type HttpRequest, type HttpResponse, headerOf, NO_BODY, plainGet } from '../util/http/exchange.js';
import { LiveTransport } from '../util/http/live-transport.js';
import { AWAITED_STATUS, FILE_PROBE, PLATFORM_PROBE } from '../util/http/probe.js';
import { proxyFor } from '../util/http/proxy-agent.js';

/** A site starts in the background, and nothing in the API tells when it has. */
const PATIENCE_MS = 30_000;
const POLL_MS = 100;
const LONGEST_TEXT = 1_000;

/** A page is the template's or Tomcat's, and differs from run to run. */
function essentialsOf({ status, headers, body }: HttpResponse): HttpResponse {
  const isOwnText = status === 200 && body.length <= LONGEST_TEXT;
  return { status, headers: headers.location ? { location: headers.location } : {}, body: isOwnText ? body : NO_BODY };
}

async function visit({ path, headers }: HttpRequest, address: ServerAddress): Promise<HttpResponse> {
  const { base } = address;
  if (hasGateway(address) || proxyFor(base))
    throw new Skip("needs the server's own address: a gateway or proxy would send a site's host elsewhere");
  const transport = new LiveTransport(new URL(base.origin));
  const host = headerOf({ headers }, 'host') ?? '';
  const request = plainGet(path.slice(PLATFORM_PROBE.length), { host });
  return essentialsOf(await transport.send(request).finally(() => transport.close()));
}

async function lookFor({ path }: HttpRequest, server: StartedServer | undefined): Promise<HttpResponse> {
  if (!server) throw new Skip('needs a server that the harness starts');
  const isThere = await server.hasFile(decodeURIComponent(path.slice(FILE_PROBE.length + 1)));
  return { status: isThere ? 200 : 404, headers: {}, body: NO_BODY };
}

/** Asks until the awaited status comes or the time is over, and gives the last answer. */
export async function answerProbe(
  request: HttpRequest,
  address: ServerAddress,
  server: StartedServer | undefined,
): Promise<HttpResponse> {
  const awaited = headerOf(request, AWAITED_STATUS);
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const answer = await (request.path.startsWith(FILE_PROBE) ? lookFor(request, server) : visit(request, address));
    if (awaited === undefined || String(answer.status) === awaited || Date.now() > deadline) return answer;
    if (await server?.hasGivenUp()) throw await server?.failure('has stopped');
    await sleep(POLL_MS);
  }
}
