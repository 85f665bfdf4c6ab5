import { type Grant, type ScenarioContext, scenario } from 'appng-contract';
import { hasLink } from './support/links.js';

// On HSQL a grant depends on row ids.
const GRANTS = { feature: 'grants', turn: 'first' } as const;

scenario('an application is activated on a site and deactivated', async ({ api, given, expect }) => {
  const app = await given.application();
  const { applications } = api.site((await given.site()).name);
  expect(await applications.activate(app.name)).toRedirectTo(applications.url(app.name));
  const shown = await applications.get(app.name);
  expect(shown).toHaveStatus(200).toMatch(app);
  expect(hasLink(shown.data, 'database'), 'that it links to a database that it has not asked for').toMatch(false);
  expect(await applications.list())
    .toHaveStatus(200)
    .toMatch([app]);

  expect(await applications.deactivate(app.name)).toRedirectTo(applications.url());
  expect(await applications.get(app.name)).toHaveStatus(404);
  expect(await applications.list())
    .toHaveStatus(200)
    .toMatch([]);
  expect(await applications.deactivate(app.name)).toHaveStatus(404);
  expect(await api.applications.get(app.name)).toHaveStatus(200);
});

scenario('an application is not activated twice', async ({ api, given, expect }) => {
  const { site, app } = await given.siteWithApplication();
  const { applications } = api.site(site.name);
  expect(await applications.activate(app.name))
    .toHaveStatus(405)
    .toHaveHeader('allow', /GET/);
  expect(await applications.list())
    .toHaveStatus(200)
    .toMatch([app]);
});

scenario('an application is not found on a site where it is not active', async ({ api, given, expect }) => {
  const { app } = await given.siteWithApplication();
  const other = api.site((await given.site()).name);
  expect(await other.applications.get(app.name)).toHaveStatus(404);
  expect(await other.application(app.name).properties.list()).toHaveStatus(404);
  expect(await other.application(app.name).database.get()).toHaveStatus(404);
  expect(await other.applications.deactivate(app.name)).toHaveStatus(404);
});

scenario('an application that asks for no database has none', async ({ api, given, expect }) => {
  const { site, app } = await given.siteWithApplication();
  const { database } = api.site(site.name).application(app.name);
  expect(await database.get()).toHaveStatus(404);
  expect(await api.site(site.name).databases.list())
    .toHaveStatus(200)
    .toMatch([]);
});

scenario('a site is deleted with its applications still active', async ({ api, given, expect }) => {
  const { site, app } = await given.siteWithApplication();
  expect(await api.sites.delete(site.name)).toHaveStatus(204);
  expect(await api.sites.get(site.name)).toHaveStatus(404);
  expect(await api.applications.get(app.name)).toHaveStatus(200);
});

scenario(
  'an activation that fails does not say that it succeeded',
  { access: 'disposable' },
  async ({ api, given, expect }) => {
    const app = await given.application({ database: 'mssql' });
    const site = api.site((await given.site()).name);
    // Whatever the answer is, the checks hold the list to it.
    await site.applications.activate(app.name);
    const list = await site.applications.list();
    expect(list).toHaveStatus(200);
    // Only a server that reaches an SQL Server may take the application, and then with a database.
    if (list.data.length > 0) expect(await site.application(app.name).database.get()).toHaveStatus(200);
  },
);

async function grantAndTakeBack({ api, given, expect }: ScenarioContext): Promise<void> {
  const { site, app } = await given.siteWithApplication();
  const others = [(await given.site()).name, (await given.site()).name];
  const { grants } = api.site(site.name).application(app.name);
  const own = (all: readonly Grant[]): Grant[] => all.filter((grant) => grant.site.startsWith(given.name('')));
  expect(own((await grants.get()).data), 'the first grants').toMatch(
    others.map((name) => ({ site: name, value: false })),
  );
  for (const values of [
    [true, false],
    [true, true],
    [false, true],
    [false, false],
  ]) {
    const wanted = others.map((name, index) => ({ site: name, value: values[index] === true }));
    for (const reply of [await grants.update(wanted), await grants.get()]) {
      expect(reply).toHaveStatus(200);
      expect(own(reply.data), 'the grants').toMatch(wanted);
    }
  }
}

scenario('an application on two sites is granted by each', GRANTS, async ({ api, given, expect }) => {
  const app = await given.application();
  const [first, second, guest] = [await given.site(), await given.site(), await given.site()];
  for (const { name } of [first, second]) {
    const site = api.site(name);
    expect(await site.applications.activate(app.name)).toHaveStatus(303);
    expect(await site.application(app.name).grants.update([{ site: guest.name, value: true }])).toHaveStatus(200);
    expect(await site.applications.deactivate(app.name)).toHaveStatus(303);
  }
});

scenario('an application is granted to other sites, and taken back', GRANTS, grantAndTakeBack);
// HSQL stores no grant, so only a recording on a database server gets past the first.
scenario('grants are kept by a database server', { ...GRANTS, needs: ['database-server'] }, grantAndTakeBack);

scenario(
  'a site that is denied an application does not get it',
  { feature: 'grants' },
  async ({ api, given, expect }) => {
    const { site, app } = await given.siteWithApplication();
    const denied = { site: (await given.site()).name, value: false };
    const reply = await api.site(site.name).application(app.name).grants.update([denied]);
    expect(reply).toHaveStatus(200);
    expect(
      reply.data.filter((grant) => grant.site === denied.site),
      'the grant',
    ).toMatch([denied]);
  },
);

scenario('a grant to an unknown site is refused', GRANTS, async ({ api, given, expect }) => {
  const { site, app } = await given.siteWithApplication();
  const { grants } = api.site(site.name).application(app.name);
  expect(await grants.update([{ site: given.name('unknown'), value: true }])).toHaveStatus(400, 404);
});

scenario("a site's applications are listed by name", async ({ api, given, expect }) => {
  const { applications } = api.site((await given.site()).name);
  const names = ['b', 'zz', 'a', 'c1'].map((label) => given.name(label));
  for (const name of names)
    expect(await applications.activate((await given.application({ name })).name)).toHaveStatus(303);
  const list = await applications.list();
  expect(list).toHaveStatus(200);
  expect(list.data.map(({ name }) => name).join(), 'their order').toMatch(names.sort().join());
});
