import { type ScenarioContext, scenario } from 'appng-contract';

const DISPOSABLE = { access: 'disposable' } as const;
/** Sites start in the background from 1.24.0, and nothing in the API tells when they have. */
const SITE_START_MS = 5_000;

async function reloadPlatform({ api, expect, contract, server }: ScenarioContext): Promise<void> {
  const reload = expect(await api.platform.reload());
  if (contract.is('>=1.22.0')) reload.toRedirectTo(api.platform.url());
  else reload.toHaveStatus(200);
  await server.awaitRestart();
}

scenario('a site is reloaded through its reload file', DISPOSABLE, async ({ api, given, expect, contract }) => {
  const { name } = await given.site();
  const site = api.site(name);
  const property = { name: 'supportReloadFile', value: 'true', defaultValue: 'false' };
  const hasFile = contract.is('>=1.16.0');
  if (!hasFile) expect(await site.properties.create(property)).toHaveStatus(201);
  const support = async (value: string): Promise<unknown> =>
    expect(await site.properties.update(property.name, { ...property, value })).toHaveStatus(200);
  await support('true');
  const { links = [] } = (await api.sites.get(name)).data;
  expect(
    links.some((link) => link.name === 'reload'),
    'that the site links to its reload',
  ).toMatch(hasFile);
  expect(await site.reload()).toHaveStatus(hasFile ? 200 : 404);
  await support('false');
  expect(await site.reload()).toHaveStatus(hasFile ? 405 : 404);
});

scenario('a platform reload starts an active site and keeps all data', DISPOSABLE, async (context) => {
  const { api, given, expect, contract, server } = context;
  const app = await given.application();
  const draft = given.draft.site({ active: true, createRepositoryPath: true });
  const site = await given.site(contract.is('>=1.25.0') ? { ...draft, hostAliases: [`alias.${draft.host}`] } : draft);
  expect(await api.site(site.name).applications.activate(app.name)).toHaveStatus(303);

  await reloadPlatform(context);
  expect(await api.sites.get(site.name)).toHaveStatus(200);
  expect(await api.site(site.name).applications.list())
    .toHaveStatus(200)
    .toList(app);

  const isProtected = contract.is('>=1.23.0');
  if (isProtected) await server.pause(SITE_START_MS);
  expect(await api.sites.delete(site.name)).toHaveStatus(isProtected ? 403 : 204);
  if (!isProtected) return;
  expect(await api.sites.update(site.name, { ...site, active: false })).toHaveStatus(200);
  await reloadPlatform(context);
  expect(await api.sites.delete(site.name)).toHaveStatus(204);
});

scenario('a platform reload needs credentials', DISPOSABLE, async ({ api, expect, server }) => {
  expect(await api.with({ credentials: 'none' }).platform.reload()).toHaveStatus(403);
  // Some releases restart all the same.
  await server.awaitRestart();
  expect(await api.platform.get()).toHaveStatus(200);
});

scenario(
  'a platform reload is answered only as XML',
  { ...DISPOSABLE, releases: '<1.22.0 || >=1.23.0' },
  async ({ api, expect, server }) => {
    expect(await api.with({ headers: { accept: 'image/png' } }).platform.reload()).toHaveStatus(406);
    await server.awaitRestart();
  },
);
