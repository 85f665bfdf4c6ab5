import { scenario } from 'appng-contract';
import { hasLink } from './support/links.js';
import { usesMessaging } from './support/messaging.js';
import { expectServed, RESTARTING, reloadPlatform, updatableSite } from './support/restart.js';

const DISPOSABLE = { access: 'disposable' } as const;
scenario('a site is reloaded through its reload file', DISPOSABLE, async ({ api, given, expect, contract }) => {
  const { name } = await given.site();
  const site = api.site(name);
  const property = { name: 'supportReloadFile', value: 'true', defaultValue: 'false' };
  const hasFile = contract.offers('reload-file');
  if (!hasFile) expect(await site.properties.create(property)).toHaveStatus(201);
  const support = async (value: string): Promise<unknown> =>
    expect(await site.properties.update(property.name, { ...property, value })).toHaveStatus(200);
  await support('true');
  expect(hasLink((await api.sites.get(name)).data, 'reload'), 'that the site links to its reload').toMatch(hasFile);
  const expectRefusedWithoutMessaging = async (): Promise<void> => {
    const reload = await site.reload();
    if (reload.status === 200 && (await usesMessaging(api))) expect(reload).toHaveStatus(200);
    else expect(reload).toHaveStatus(hasFile ? 405 : 404);
  };
  if (hasFile) expect(await site.reload()).toHaveStatus(200);
  else await expectRefusedWithoutMessaging();
  await support('false');
  await expectRefusedWithoutMessaging();
});

scenario('a platform reload starts an active site and keeps all data', RESTARTING, async (context) => {
  const { api, given, expect, contract } = context;
  const app = await given.application();
  const site = await updatableSite(context, { active: true, createRepositoryPath: true });
  expect(await api.site(site.name).applications.activate(app.name)).toHaveStatus(303);

  await reloadPlatform(context);
  expect(await api.sites.get(site.name)).toHaveStatus(200);
  expect(await api.site(site.name).applications.list())
    .toHaveStatus(200)
    .toList(app);

  const isProtected = contract.offers('protected-running-sites');
  await expectServed(context, site.host);
  expect(await api.sites.delete(site.name)).toHaveStatus(isProtected ? 403 : 204);
  if (!isProtected) return;
  expect(await api.sites.update(site.name, { ...site, active: false })).toHaveStatus(200);
  await reloadPlatform(context);
  expect(await api.sites.delete(site.name)).toHaveStatus(204);
});

scenario('a platform reload needs credentials', RESTARTING, async ({ api, expect, server }) => {
  expect(await api.with({ credentials: 'none' }).platform.reload()).toHaveStatus(403);
  // Some releases restart all the same.
  await server.awaitRestart();
  expect(await api.platform.get()).toHaveStatus(200);
});

scenario(
  'a platform reload is answered only as XML',
  { ...RESTARTING, feature: 'reload-negotiation' },
  async ({ api, expect, server }) => {
    expect(await api.with({ headers: { accept: 'image/png' } }).platform.reload()).toHaveStatus(406);
    await server.awaitRestart();
  },
);
