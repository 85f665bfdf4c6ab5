import { type Application, type ScenarioContext, scenario } from 'appng-contract';
import { hasLink } from './support/links.js';
import { usesMessaging } from './support/messaging.js';
import {
  expectNotServed,
  expectServed,
  RESTARTING,
  reloadPlatform,
  updatableSite,
  withPlatformProperties,
} from './support/restart.js';
import { configureApplication } from './support/running-application.js';
import { prepareOperation } from './support/running-platform.js';
import { signInRules } from './support/sign-in.js';

const DISPOSABLE = { access: 'disposable' } as const;
const GREETING = 'Served by the application';
const FIRST_FILES = { 'resources/greeting.txt': GREETING, 'resources/retired.txt': 'Only in the first version' };
const REVISED = 'Served by the next version';
/** A reload makes each default property again that the platform lacks. */
const DEFAULT_PROPERTY = 'formatOutput';
/** A visitor of a site that does not run is otherwise kept waiting for 30 s. */
const SHORT_WAITS = { maxWaitTime: '0' };

/** One application keeps its files in a folder, and the other in the database. */
async function activateBothKinds({ api, given, expect }: ScenarioContext, site: string): Promise<Application[]> {
  const apps = [await given.application({ files: FIRST_FILES }), await given.application({ files: FIRST_FILES })];
  for (const [place, app] of apps.entries()) {
    if (place > 0) expect(await api.applications.update(app.name, { ...app, fileBased: false })).toHaveStatus(200);
    expect(await api.site(site).applications.activate(app.name)).toHaveStatus(303);
  }
  return apps;
}

async function upgrade({ api, given, expect }: ScenarioContext, name: string): Promise<void> {
  const files = { 'resources/greeting.txt': REVISED };
  const newer = await given.package({ name, version: '1.1.0', timestamp: '20200202-1200', files });
  expect(await api.repository(newer.repository).install(newer)).toHaveStatus(200);
}

async function expectFiles(
  { expect, server }: ScenarioContext,
  host: string,
  name: string,
  greeting: string,
): Promise<void> {
  const page = await server.visit(host, `/template_${name}/greeting.txt`);
  expect(page).toHaveStatus(200);
  expect(page.text, "the application's file").toMatch(greeting);
  expect(await server.visit(host, `/template_${name}/retired.txt`)).toHaveStatus(greeting === GREETING ? 200 : 404);
}

async function serveAndChange(context: ScenarioContext): Promise<void> {
  const { api, given, expect, contract, server } = context;
  const app = await given.application({ files: FIRST_FILES });
  const greeting = `/template_${app.name}/greeting.txt`;
  const shop = await updatableSite(context, { active: true });
  const closing = await updatableSite(context, { active: true });
  const planned = await given.site({ active: false });
  expect(await api.site(shop.name).applications.activate(app.name)).toHaveStatus(303);
  const upgraded = await activateBothKinds(context, shop.name);
  const running = await configureApplication(context, shop.name);
  const expectOperation = await prepareOperation(context, shop, closing);
  const uploaded = await given.package();
  await expectNotServed(context, shop.host);
  expect(await api.platform.properties.delete(DEFAULT_PROPERTY)).toHaveStatus(204);

  await withPlatformProperties(context, signInRules(context), () => reloadPlatform(context));
  // Before any list, which would make the repository read its folder.
  expect(await api.repository(uploaded.repository).version(uploaded)).toHaveStatus(200);
  expect(await api.platform.properties.get(DEFAULT_PROPERTY))
    .toHaveStatus(200)
    .toMatch({ value: 'false', defaultValue: 'false' });
  for (const host of [shop.host, closing.host, ...(shop.hostAliases ?? [])]) await expectServed(context, host);
  await expectNotServed(context, planned.host);
  if (contract.offers('site-states')) expect(await server.visit(shop.host, '/health')).toHaveStatus(401);
  for (const { name } of [app, ...upgraded]) await expectFiles(context, shop.host, name, GREETING);
  expect(await server.visit(closing.host, greeting)).toHaveStatus(404);
  await running.expectStarted(shop.host);
  await expectOperation();

  const moved = { ...shop, host: `moved.${shop.host}`, hostAliases: shop.hostAliases && [`other.${shop.host}`] };
  const protectsSites = contract.offers('protected-running-sites');
  expect(await api.sites.update(shop.name, moved)).toHaveStatus(200);
  for (const { name } of [app, running])
    expect(await api.site(shop.name).applications.deactivate(name)).toHaveStatus(303);
  for (const { name } of upgraded) await upgrade(context, name);
  if (protectsSites) expect(await api.sites.update(closing.name, { ...closing, active: false })).toHaveStatus(200);
  else expect(await api.sites.delete(closing.name)).toHaveStatus(204);

  await reloadPlatform(context);
  for (const host of [moved.host, ...(moved.hostAliases ?? [])]) await expectServed(context, host);
  for (const host of [shop.host, closing.host, ...(shop.hostAliases ?? [])]) await expectNotServed(context, host);
  expect(await server.visit(moved.host, greeting)).toHaveStatus(404);
  await running.expectStopped(moved.host);
  for (const { name } of upgraded) await expectFiles(context, moved.host, name, REVISED);
  if (!protectsSites) return;

  expect(await api.sites.update(shop.name, { ...moved, active: false })).toHaveStatus(200);
  await reloadPlatform(context);
  await expectNotServed(context, moved.host);
}

// One scenario, since each reload takes as long as a boot.
scenario('a reload serves the sites and applications that the API shows', RESTARTING, (context) =>
  withPlatformProperties(context, SHORT_WAITS, () => serveAndChange(context)),
);

scenario(
  "a site's folder is made on request, and removed with the site",
  DISPOSABLE,
  async ({ api, given, expect, server }) => {
    const [without, site] = [await given.site(), await given.site({ createRepositoryPath: true })];
    expect(await server.file(`/repository/${without.name}`)).toHaveStatus(404);
    expect(await server.file(`/repository/${site.name}`)).toHaveStatus(200);
    expect(await api.sites.delete(site.name)).toHaveStatus(204);
    expect(await server.file(`/repository/${site.name}`)).toHaveStatus(404);
  },
);

scenario(
  "an application's files follow its setting, and go with it",
  DISPOSABLE,
  async ({ api, given, expect, server }) => {
    const app = await given.application({ files: { 'resources/greeting.txt': GREETING } });
    const file = `/applications/${app.name}/resources/greeting.txt`;
    expect(await server.file(file)).toHaveStatus(200);
    for (const fileBased of [false, true]) {
      expect(await api.applications.update(app.name, { ...app, fileBased })).toHaveStatus(200);
      expect(await server.file(file)).toHaveStatus(fileBased ? 200 : 404);
    }
    expect(await api.applications.delete(app.name)).toHaveStatus(204);
    expect(await server.file(`/applications/${app.name}`)).toHaveStatus(404);
  },
);

scenario(
  'a site links to its reload only where it has a reload file',
  { feature: 'reload-file' },
  async ({ api, given, expect }) => {
    const { name } = await given.site();
    for (const value of ['true', 'false']) {
      expect(
        await api.site(name).properties.update('supportReloadFile', { name: 'supportReloadFile', value }),
      ).toHaveStatus(200);
      const isLinked = hasLink((await api.sites.get(name)).data, 'reload');
      const canReload = value === 'true' || (isLinked && (await usesMessaging(api)));
      expect(isLinked, `that it links to its reload with ${value}`).toMatch(canReload);
    }
  },
);

// A running site deletes the file as appNG writes it, so its reload can give 500 by chance. This site does not run.
scenario(
  "a site's reload leaves the file that a running site watches for",
  { ...DISPOSABLE, feature: 'reload-file' },
  async ({ api, given, expect, server }) => {
    const { name } = await given.site({ createRepositoryPath: true });
    const property = { name: 'supportReloadFile', value: 'true' };
    const file = `/repository/${name}/.reload`;
    expect(await api.site(name).properties.update(property.name, property)).toHaveStatus(200);
    expect(await server.file(file)).toHaveStatus(404);
    expect(await api.site(name).reload()).toHaveStatus(200);
    expect(await server.file(file)).toHaveStatus(200);
  },
);
