import { setTimeout as sleep } from 'node:timers/promises';
import { ACTIVATION } from '../../contract/resources.js';
import { pathOf } from '../../contract/route.js';
import type { SiteState, ThrowAwayServer } from '../../server/installation.js';
import { causeInLog } from '../../server/log.js';
import { entriesAt, type Resources } from '../../snapshots/snapshot.js';
import type { RunCheck } from '../../targets/sites/run-check.js';
import { NoAnswer } from '../../util/errors.js';
import type { Progress } from '../../util/progress.js';
import { escapeRegExp } from '../../util/text.js';
import { VISITOR, Visit } from './visitor.js';

const STARTING_LIMIT_MS = 300_000;
/** A site is listed as soon as it begins to start. */
const UNLISTED_LIMIT_MS = 5_000;

/** Later releases start their sites in the background. */
export async function startedSites(server: ThrowAwayServer, active: readonly string[]): Promise<SiteState[]> {
  let [seen, since] = ['', Date.now()];
  for (;;) {
    const sites = await server.sites();
    const picture = JSON.stringify(sites);
    if (picture !== seen) [seen, since] = [picture, Date.now()];
    const isUnlisted = active.some((name) => !sites.some((site) => site.name === name));
    const limit = sites.some(({ state }) => state === 'STARTING')
      ? STARTING_LIMIT_MS
      : isUnlisted
        ? UNLISTED_LIMIT_MS
        : 0;
    if (Date.now() - since >= limit) return sites;
    await sleep(200);
  }
}

class Survey {
  /** A form that lets a stranger in, or redirects everyone, shows nothing by its redirect. */
  private refusesStrangers?: boolean;

  constructor(
    private readonly server: ThrowAwayServer,
    private readonly resources: Resources,
    private readonly password: string | undefined,
  ) {}

  async site(name: string, state: SiteState | undefined, applications: readonly string[]): Promise<RunCheck[]> {
    const resource = pathOf(['site', name]);
    if (state?.state !== 'STARTED') {
      const cause =
        this.cause(`loading site ${escapeRegExp(name)}$|Failed loading site`) ??
        `its state is ${state?.state ?? 'unknown'}`;
      return [{ check: 'site', resource, works: false, cause }];
    }
    const loaded = applications.map((application): RunCheck => {
      const works = state.applications.includes(application);
      const [site, app] = [name, application].map(escapeRegExp);
      const about = `(\\[${site}\\] |: )(Error while loading|Failed to initialize|Failed to start) application:? '?${app}(['.,]|$)`;
      return {
        check: 'application',
        resource: pathOf(['site', name, 'application', application]),
        works,
        cause: works ? undefined : this.cause(about),
      };
    });
    // A request reaches such a site only by the real machine's address.
    if (this.property('/platform', 'vHostMode') === 'IP_BASED')
      return [{ check: 'site', resource, works: true, isUnvisited: true }, ...loaded];
    const page = await this.visiting(resource, (visit) => visit.open('/'));
    const answered: RunCheck = { check: 'site', resource, works: (page.status ?? 500) < 500, ...page };
    return [answered, ...loaded, ...(await this.signIn(name, state))];
  }

  private async signIn(name: string, { applications }: SiteState): Promise<RunCheck[]> {
    const [site, password] = [pathOf(['site', name]), this.password];
    const application = this.property(site, 'authApplication');
    if (password === undefined || !applications.includes(application)) return [];
    const page =
      this.property(site, 'manager-path') + pathOf([name, application, this.property(site, 'authLoginPage')]);
    const attempt = (user: string): ReturnType<Survey['visiting']> =>
      this.visiting(site, (visit) => visit.signIn(page, user, password));
    const outcome = await attempt(VISITOR);
    if (outcome.status === 302) this.refusesStrangers ??= (await attempt(`${VISITOR}-unknown`)).status !== 302;
    const works = outcome.status === 302 && this.refusesStrangers === true;
    const cause = outcome.status === 302 && !works ? 'the form redirects an unknown user too' : outcome.cause;
    return [
      {
        check: 'sign-in',
        resource: `${site}${pathOf(['application', application])}`,
        works,
        status: outcome.status,
        cause: works ? undefined : cause,
      },
    ];
  }

  private async visiting(
    site: string,
    act: (visit: Visit) => Promise<number>,
  ): Promise<Pick<RunCheck, 'status' | 'cause'>> {
    const visit = new Visit(new URL(this.server.url).origin, String(this.resources.get(site)?.host));
    await this.server.takeLog(false);
    try {
      const status = await act(visit);
      return { status, cause: causeInLog(await this.server.takeLog(status >= 500), /./) };
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      return { cause: error.message };
    } finally {
      await visit.close();
    }
  }

  private cause(about: string): string | undefined {
    return causeInLog(this.server.installation.log(), new RegExp(about));
  }

  private property(owner: string, name: string): string {
    return String(this.resources.get(`${owner}/property/${name}`)?.value ?? '');
  }
}

export const activeSitesIn = (resources: Resources): string[] =>
  entriesAt(resources, '/site/{site}').flatMap(({ names, fields }) => (fields.active ? (names.site ?? []) : []));

/** Checks each site that `resources` have as active, with its applications and its sign-in. */
export async function survey(
  server: ThrowAwayServer,
  resources: Resources,
  password: string | undefined,
  progress: Progress,
): Promise<RunCheck[]> {
  const [active, activations] = [activeSitesIn(resources), entriesAt(resources, ACTIVATION)];
  const [states, own] = [await startedSites(server, active), new Survey(server, resources, password)];
  const checks: RunCheck[] = [];
  for (const [index, name] of active.entries()) {
    progress.status(`Visiting site ${index + 1} of ${active.length}`);
    const applications = activations.flatMap(({ names }) => (names.site === name ? (names.app ?? []) : []));
    checks.push(
      ...(await own.site(
        name,
        states.find((site) => site.name === name),
        applications,
      )),
    );
  }
  progress.status('');
  return checks;
}
