import { scenario } from 'appng-contract';

scenario('an installed application brings its roles, permissions and properties', async ({ api, given, expect }) => {
  const app = await given.application({
    roles: { Editor: ['read'] },
    permissions: ['read'],
    properties: { colour: 'red' },
  });
  const { roles, permissions, properties } = api.application(app.name);
  expect(await api.applications.get(app.name))
    .toHaveStatus(200)
    .toMatch(app);
  expect(await api.applications.list())
    .toHaveStatus(200)
    .toList(app);
  expect(await roles.list())
    .toHaveStatus(200)
    .toMatch([{ name: 'Editor', application: app.name, description: 'Role Editor' }]);
  expect(await roles.get('Editor'))
    .toHaveStatus(200)
    .toMatch({ permissions: [{ name: 'read' }] });
  expect(await permissions.list())
    .toHaveStatus(200)
    .toMatch([{ name: 'read', description: 'Permission read' }]);
  expect(await properties.list())
    .toHaveStatus(200)
    .toMatch([{ name: 'colour', value: 'red', defaultValue: 'red', description: 'Property colour' }]);
});

scenario("an application's display name and flags are changed", async ({ api, given, expect }) => {
  const app = await given.application();
  for (const change of [
    { displayName: 'Zoë <&> "日本"' },
    { privileged: true },
    { hidden: true },
    { fileBased: false },
    {},
  ]) {
    expect(await api.applications.update(app.name, { ...app, ...change })).toHaveStatus(200);
    expect(await api.applications.get(app.name)).toHaveStatus(200);
  }
});

scenario("an update changes neither an application's name nor its version", async ({ api, given, expect }) => {
  const app = await given.application();
  expect(await api.applications.update(app.name, { ...app, name: given.name('other'), version: '9.9.9' }))
    .toHaveStatus(200)
    .toMatch(app);
  expect(await api.applications.get(app.name))
    .toHaveStatus(200)
    .toMatch(app);
});

scenario('an application is uninstalled with all that it brought', async ({ api, given, expect }) => {
  const app = await given.application({ roles: { Editor: [] } });
  const group = await given.group({ roles: [{ name: 'Editor', application: app.name }] });
  expect(await api.applications.delete(app.name))
    .toHaveStatus(204)
    .toHaveHeader('location', api.applications.url());
  expect(await api.applications.get(app.name)).toHaveStatus(404);
  expect(await api.applications.list())
    .toHaveStatus(200)
    .notToList(app.name);
  expect(await api.groups.get(group.name))
    .toHaveStatus(200)
    .toMatch({ roles: [] });
});

scenario('an application on an active site is not uninstalled', async ({ api, given, expect }) => {
  const app = await given.application();
  const site = await given.site({ active: true });
  expect(await api.site(site.name).applications.activate(app.name)).toHaveStatus(303);
  expect(await api.applications.delete(app.name)).toHaveStatus(409);
  expect(await api.applications.get(app.name)).toHaveStatus(200);
});

scenario('an application on an inactive site is uninstalled from it', async ({ api, given, expect }) => {
  const { site, app } = await given.siteWithApplication();
  expect(await api.applications.delete(app.name)).toHaveStatus(204);
  expect(await api.site(site.name).applications.list())
    .toHaveStatus(200)
    .toMatch([]);
});
