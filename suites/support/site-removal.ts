import type { ScenarioContext } from 'appng-contract';
import type { ExpectLogged } from './audit-log.js';
import { expectNotServed, expectServed, updatableSite } from './restart.js';
import { inTurn } from './spring-beans.js';
import { type Ask, ENVIRONMENT, loadedSite, PLATFORM_PROPERTIES, type Services } from './stand-in.js';

export interface SiteRemoval {
  readonly services: Services;
  expectRemoved(ask: Ask, expectLogged: ExpectLogged): Promise<void>;
  /** For a site that is left after a failure. From 1.23.0 the API deletes none that is active. */
  retire(): Promise<void>;
}

function removalServices(name: string): Services {
  const setting = (key: string): string => `${PLATFORM_PROPERTIES}.getString('${key}')`;
  const hasFolder = (...parents: string[]): string =>
    `new java.io.File(${[setting('platformRootPath'), ...parents, `'${name}'`].join(" + '/' + ")}).exists()`;
  const traces = {
    'known to the platform': `${loadedSite(name)} != null`,
    'has a folder': hasFolder(setting('repositoryPath')),
    'has a cache': hasFolder("'WEB-INF'", setting('cacheFolder'), setting('cachePlatformFolder')),
  };
  return {
    stopSite: {
      state: inTurn(`#leaving = #coreService.shutdownSite(${ENVIRONMENT}, '${name}')`, '#leaving.state'),
      ...traces,
    },
    deleteSite: {
      state: inTurn(`#coreService.deleteSite(${ENVIRONMENT}, #coreService.getSiteByName('${name}'))`, '#leaving.state'),
      ...traces,
    },
  };
}

/** Makes a site through the API that is about to start. A management application later stops it, and then deletes it. */
export async function prepareSiteRemoval(context: ScenarioContext): Promise<SiteRemoval> {
  const { api, given, expect, contract } = context;
  if (!contract.offers('site-states')) return { services: {}, expectRemoved: async () => {}, retire: async () => {} };
  const site = await updatableSite(context, { active: true, createRepositoryPath: true });
  const { applications } = api.site(site.name);
  // Only a site with an application has a cache.
  const cached = await given.application();
  expect(await applications.activate(cached.name)).toHaveStatus(303);
  let isActive = true;
  const traces = (areLeft: boolean): Record<string, string> => ({
    'known to the platform': String(areLeft),
    'has a folder': String(areLeft),
    'has a cache': String(areLeft),
  });
  const deactivate = async (): Promise<void> => {
    if (!isActive) return;
    isActive = false;
    expect(await applications.deactivate(cached.name)).toHaveStatus(303);
    expect(await api.sites.update(site.name, { ...site, active: false })).toHaveStatus(200);
  };
  return {
    services: removalServices(site.name),
    async expectRemoved(ask, expectLogged) {
      await expectServed(context, site.host);
      expect(await ask('stopSite'), 'a stopped site').toMatch({ state: 'STOPPED', ...traces(true) });
      await expectLogged('a stop', /^INFO Shut down /);
      await expectNotServed(context, site.host);
      await deactivate();
      expect(await ask('deleteSite'), 'a deleted site').toMatch({ state: 'DELETED', ...traces(false) });
      expect(await api.sites.delete(site.name)).toHaveStatus(404);
      await expectNotServed(context, site.host);
    },
    retire: deactivate,
  };
}
