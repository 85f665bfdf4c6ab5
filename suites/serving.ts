import { type ScenarioContext, scenario } from 'appng-contract';
import {
  expectNotServed,
  expectServed,
  RESTARTING,
  reloadPlatform,
  updatableSite,
  withShortWaits,
} from './support/restart.js';

const DISPOSABLE = { access: 'disposable' } as const;
const GREETING = 'Served by the application';

async function serveAndChange(context: ScenarioContext): Promise<void> {
  const { api, given, expect, contract, server } = context;
  const app = await given.application({ files: { 'resources/greeting.txt': GREETING } });
  const greeting = `/template_${app.name}/greeting.txt`;
  const shop = await updatableSite(context, { active: true });
  const closing = await updatableSite(context, { active: true });
  const planned = await given.site({ active: false });
  expect(await api.site(shop.name).applications.activate(app.name)).toHaveStatus(303);
  await expectNotServed(context, shop.host);

  await reloadPlatform(context);
  for (const host of [shop.host, closing.host, ...(shop.hostAliases ?? [])]) await expectServed(context, host);
  await expectNotServed(context, planned.host);
  if (contract.is('>=1.21.0')) expect(await server.visit(shop.host, '/health')).toHaveStatus(401);
  const page = await server.visit(shop.host, greeting);
  expect(page).toHaveStatus(200);
  expect(page.text, "the application's file").toMatch(GREETING);
  expect(await server.visit(closing.host, greeting)).toHaveStatus(404);

  const moved = { ...shop, host: `moved.${shop.host}`, hostAliases: shop.hostAliases && [`other.${shop.host}`] };
  const protectsSites = contract.is('>=1.23.0');
  expect(await api.sites.update(shop.name, moved)).toHaveStatus(200);
  expect(await api.site(shop.name).applications.deactivate(app.name)).toHaveStatus(303);
  if (protectsSites) expect(await api.sites.update(closing.name, { ...closing, active: false })).toHaveStatus(200);
  else expect(await api.sites.delete(closing.name)).toHaveStatus(204);

  await reloadPlatform(context);
  for (const host of [moved.host, ...(moved.hostAliases ?? [])]) await expectServed(context, host);
  for (const host of [shop.host, closing.host, ...(shop.hostAliases ?? [])]) await expectNotServed(context, host);
  expect(await server.visit(moved.host, greeting)).toHaveStatus(404);
  if (!protectsSites) return;

  expect(await api.sites.update(shop.name, { ...moved, active: false })).toHaveStatus(200);
  await reloadPlatform(context);
  await expectNotServed(context, moved.host);
}

// One scenario, since each reload takes as long as a boot.
scenario('a reload serves the sites and applications that the API shows', RESTARTING, (context) =>
  withShortWaits(context, () => serveAndChange(context)),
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
  { releases: '>=1.16.0' },
  async ({ api, given, expect }) => {
    const { name } = await given.site();
    for (const value of ['true', 'false']) {
      expect(
        await api.site(name).properties.update('supportReloadFile', { name: 'supportReloadFile', value }),
      ).toHaveStatus(200);
      const { links = [] } = (await api.sites.get(name)).data;
      expect(
        links.some((link) => link.name === 'reload'),
        `that it links to its reload with ${value}`,
      ).toMatch(value === 'true');
    }
  },
);
