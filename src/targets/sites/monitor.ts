import { z } from 'zod';
import { pathOf } from '../../contract/route.js';
import { TargetError, TimedOut } from '../../util/errors.js';
import type { Connection } from '../../util/http/connection.js';
import { isTomcatsPage } from '../../util/http/error-page.js';
import { type Headers, type HttpResponse, headerOf, plainGet } from '../../util/http/exchange.js';
import { LiveTransport } from '../../util/http/live-transport.js';
import { childOf, type Element } from '../../util/xml/tree.js';
import { afterRedirects } from './redirects.js';
import type { RunCheck } from './run-check.js';

const REALM = 'appNG Health Monitoring';
const HEALTH = z.object({ name: z.string(), applications: z.record(z.string(), z.unknown()).nullish() });

/** What a server shows of its sites to someone who only reads. */
export interface Monitored {
  readonly checks: readonly RunCheck[];
  /** How many active sites could not be reached by their host names, and how many do not tell their applications. */
  readonly unreached: number;
  readonly untold: number;
}

const textOf = (parent: Element | undefined, name: string): string | undefined => childOf(parent, name)?.text.trim();

function orNothing(error: unknown): undefined {
  if (!(error instanceof TargetError)) throw error;
}

function healthIn(answer: HttpResponse | undefined): z.infer<typeof HEALTH> | undefined {
  try {
    return HEALTH.parse(JSON.parse(answer?.body.toString() ?? ''));
  } catch {
    return undefined;
  }
}

interface StartPage {
  /** With `not-started`, appNG knows no running site of that host. */
  readonly state: 'answers' | 'fails' | 'not-started' | 'unreached';
  readonly status?: number;
}

/** A site that runs redirects to its start page, which may well be missing or closed. */
function startPageIn(answer: HttpResponse, wasRedirected: boolean): StartPage {
  const { status, body } = answer;
  if (status >= 500) return { state: 'fails', status };
  if (status < 400 || wasRedirected || isTomcatsPage(answer)) return { state: 'answers', status };
  if (body.length > 0) return { state: 'unreached', status };
  const isPlatforms = status === 404 && headerOf(answer, 'set-cookie')?.includes('JSESSIONID');
  return { state: isPlatforms ? 'not-started' : 'answers', status };
}

/** Asks the target's own address for each active site, by the site's host name. It signs nobody in, since that writes. */
export async function monitor(connection: Connection): Promise<Monitored> {
  const { address, innerBase, secret } = connection;
  const transport = new LiveTransport(new URL(address.base.href.replace(/[^/]+$/, '')));
  const get = (path: string, headers: Headers): Promise<HttpResponse> =>
    transport.send(plainGet(path, { ...(address.basic && { authorization: address.basic }), ...headers }));
  const ask = (path: string, headers: Headers): Promise<HttpResponse | undefined> =>
    get(path, headers).catch(orNothing);
  async function startPageOf(host: string): Promise<StartPage> {
    const statuses: number[] = [];
    try {
      const answer = await afterRedirects(host, '/', async (path) => {
        const each = await get(path, { host });
        statuses.push(each.status);
        return each;
      });
      return startPageIn(answer, statuses.length > 1);
    } catch (error) {
      orNothing(error);
      // A gateway closes the connection for a host that it does not know, but only a site keeps one waiting.
      return { state: error instanceof TimedOut || statuses.length > 0 ? 'fails' : 'unreached' };
    }
  }
  // The scenarios tell of an answer that is wrong.
  const show = (path: string): Promise<Element | undefined> => connection.show(path).catch(orNothing);
  const property = async (name: string): Promise<string | undefined> =>
    textOf(await show(`/platform/property/${name}/`), 'value');
  const sites = (await show('/site/'))?.children.filter((site) => textOf(site, 'active') === 'true') ?? [];
  // A gateway that replaces the host name hides the sites, and so does a platform that goes by addresses.
  if (
    sites.length === 0 ||
    (innerBase && innerBase.hostname !== address.base.hostname) ||
    (await property('vHostMode')) === 'IP_BASED'
  )
    return { checks: [], unreached: sites.length, untold: 0 };
  const healthPath = await property('monitoringPath');

  async function loadedOn(name: string, host: string): Promise<string[] | undefined> {
    if (!healthPath || !/^\/[\w/-]+$/.test(healthPath)) return undefined;
    // The secret goes only to what has shown itself to be appNG's monitoring.
    const challenge = await ask(healthPath, { host });
    if (!challenge || !headerOf(challenge, 'www-authenticate')?.includes(REALM)) return undefined;
    const authorization = `Basic ${Buffer.from(`monitoring:${secret}`).toString('base64')}`;
    const health = healthIn(await ask(`${healthPath}?details=true`, { host, authorization }));
    return health?.name === name && health.applications ? Object.keys(health.applications) : undefined;
  }

  const seen = { checks: [] as RunCheck[], unreached: 0, untold: 0 };
  try {
    for (const site of sites) {
      const [name = '', host = ''] = [site.attributes.name, textOf(site, 'host')];
      const { state, status } = await startPageOf(host);
      const loaded = status === undefined ? undefined : await loadedOn(name, host);
      // The monitoring shows the site's name, so the host name does lead there.
      const works = state === 'answers' || (state !== 'fails' && loaded !== undefined);
      if (!works && (state === 'unreached' || (state === 'not-started' && innerBase))) {
        seen.unreached++;
        continue;
      }
      seen.checks.push({ check: 'site', resource: pathOf(['site', name]), works, status });
      seen.untold += Number(works && !loaded);
      const activated = loaded ? await show(`${pathOf(['site', name, 'application'])}/`) : undefined;
      for (const application of activated?.children.flatMap(({ attributes }) => attributes.name ?? []) ?? [])
        seen.checks.push({
          check: 'application',
          resource: pathOf(['site', name, 'application', application]),
          works: loaded?.includes(application) === true,
        });
    }
  } finally {
    await transport.close();
  }
  return seen;
}
