import type { ScenarioContext, Site } from 'appng-contract';
import { activationEntry, type ExpectLogged } from './audit-log.js';
import { inTurn } from './spring-beans.js';
import {
  type Ask,
  ENVIRONMENT,
  loadedSite,
  PLATFORM_PROPERTIES,
  parameter,
  type Services,
  SITE,
  type StandIn,
  scope,
} from './stand-in.js';

export function siteRestartServices(site: Site): Services {
  const running = loadedSite(site.name);
  return {
    // It is the event that the API's reload sends through a cluster. The way through the reload file fails by chance.
    restart: {
      state: inTurn(
        `#replaced = ${running}`,
        `new org.appng.core.controller.messaging.ReloadSiteEvent('${site.name}').perform(${ENVIRONMENT}, #replaced)`,
        `${running}.state`,
      ),
      'state of the replaced site': '#replaced.state',
      'the replaced site has a start time': '#replaced.startupTime != null',
    },
    count: { visits: inTurn('#visits = (#visits ?: 0) + 1', '#visits') },
    remember: { value: `${ENVIRONMENT}.setAttribute(${scope('SITE')}, 'note', ${SITE}.name)` },
    recall: { value: `${ENVIRONMENT}.getAttribute(${scope('SITE')}, 'note') == ${SITE}.name` },
    pending: {
      'needs a reload': `#coreService.getSiteApplication('${site.name}', ${parameter('application')}).reloadRequired`,
      'applications that wait for a reload': `${SITE}.siteApplications.?[reloadRequired].size()`,
      'has files in the cache': `new org.appng.core.model.CacheProvider(${PLATFORM_PROPERTIES}).getPlatformCache(${running}, #coreService.findApplicationByName(${parameter('application')})).list().length > 0`,
    },
  };
}

export async function setPageCache(
  { api, expect, contract }: ScenarioContext,
  site: Site,
  isOn: boolean,
): Promise<void> {
  const name = contract.offers('cache-properties') ? 'cacheEnabled' : 'ehcacheEnabled';
  expect(await api.site(site.name).properties.update(name, { name, value: String(isOn) })).toHaveStatus(200);
}

/** Each of the functions below does what comes before the restart, and returns what checks the time after it. */
type Afterwards = () => Promise<void>;

async function fillPageCache({ expect }: ScenarioContext, restarting: Ask, neighbour: Ask): Promise<Afterwards> {
  const expectVisits = async (ask: Ask, page: string, visits: string, what: string): Promise<void> =>
    expect(await ask('count', { page }), what).toMatch({ visits });
  await expectVisits(neighbour, 'first', '1', 'a first page');
  await expectVisits(restarting, 'first', '1', 'a first page');
  await expectVisits(restarting, 'second', '2', 'a second page');
  await expectVisits(restarting, 'second', '2', 'a page from the cache');
  return async () => {
    await expectVisits(restarting, 'second', '1', 'a page after the restart');
    await expectVisits(neighbour, 'first', '2', 'a page of the other site');
  };
}

async function fillSiteScope(
  { expect, contract }: ScenarioContext,
  restarting: Ask,
  neighbour: Ask,
): Promise<Afterwards> {
  const expectKept = async (ask: Ask, time: string, isKept: boolean): Promise<void> =>
    expect((await ask('recall', { time })).value, 'that a site keeps a value of its application').toMatch(`${isKept}`);
  for (const ask of [restarting, neighbour]) await ask('remember');
  await expectKept(restarting, 'before', true);
  return async () => {
    await expectKept(restarting, 'after', !contract.offers('scope-cleared-on-restart'));
    await expectKept(neighbour, 'after', true);
  };
}

async function activateOnRunningSite(
  { api, given, expect, server }: ScenarioContext,
  site: Site,
  neighbour: Ask,
  expectLogged: ExpectLogged,
): Promise<Afterwards> {
  // Two files, since Tomcat remembers for five seconds that one was missing.
  const { name } = await given.application({
    files: { 'resources/before.txt': 'Early', 'resources/after.txt': 'Late' },
  });
  const expectPending = async (isPending: boolean): Promise<void> =>
    expect(await neighbour('pending', { application: name }), 'the note for the operator').toMatch({
      'needs a reload': String(isPending),
      'applications that wait for a reload': '0',
      'has files in the cache': String(!isPending),
    });
  const { applications } = api.site(site.name);
  const namesBoth = activationEntry('INFO', name, site.name);
  expect(await applications.activate(name)).toHaveStatus(303);
  await expectLogged('an activation', namesBoth);
  await expectPending(true);
  expect(await server.visit(site.host, `/template_${name}/before.txt`)).toHaveStatus(404);
  return async () => {
    expect(await server.visit(site.host, `/template_${name}/after.txt`)).toHaveStatus(200);
    await expectPending(false);
    expect(await applications.deactivate(name)).toHaveStatus(303);
    await expectLogged('a deactivation', namesBoth);
  };
}

/** One site restarts with what the API has changed, and with no page or state from before. `neighbour` keeps running. */
export async function expectSiteRestart(
  context: ScenarioContext,
  site: Site,
  standIn: StandIn,
  neighbour: Ask,
  expectLogged: ExpectLogged,
): Promise<void> {
  const restarting = standIn.on(site);
  const checks = [
    await fillPageCache(context, restarting, neighbour),
    await fillSiteScope(context, restarting, neighbour),
    await activateOnRunningSite(context, site, neighbour, expectLogged),
  ];
  context.expect(await neighbour('restart'), 'the site').toMatch({
    state: 'STARTED',
    'state of the replaced site': 'STOPPED',
    'the replaced site has a start time': 'false',
  });
  await expectLogged('a restart', /^INFO Shut down /, /^INFO Loaded /);
  for (const check of checks) await check();
}
