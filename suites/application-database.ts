import { type Application, type ScenarioBody, type ScenarioContext, type Site, scenario } from 'appng-contract';
import { expectMigrated } from './support/database.js';

function withManagedDatabases(
  title: string,
  body: (context: ScenarioContext, own: { site: Site; app: Application }) => Promise<void>,
): void {
  const managed: ScenarioBody = async (context) => {
    const { api, given, expect, contract } = context;
    const root = await api.platform.database.initialize({ managed: true });
    expect(root).toHaveStatus(200);
    try {
      await body(
        context,
        await given.siteWithApplication({ database: root.data.type === 'MYSQL' ? 'mysql' : 'postgresql' }),
      );
    } finally {
      // Before the site goes, appNG must still be allowed to drop the database.
      if (contract.is('>=1.17.0')) {
        await api.site(given.name('site')).applications.deactivate(given.name('app'));
        await api.platform.database.initialize({ managed: false });
      }
    }
  };
  scenario(title, { access: 'disposable', needs: ['database-server'] }, managed);
}

const CONNECTED = {
  ok: true,
  id: /^\d+$/,
  type: /^(MYSQL|POSTGRESQL)$/,
  user: /./,
  dbVersion: /\d/,
  driver: /Driver$/,
  url: /./,
};

withManagedDatabases('an application gets a database of its own on a site', async ({ api, expect }, { site, app }) => {
  const { databases, applications } = api.site(site.name);
  const own = await api.site(site.name).application(app.name).database.get();
  expect(own).toHaveStatus(200).toMatch(CONNECTED);
  expectMigrated(expect, own.data);
  const { id = 0, user } = own.data;
  expect(await databases.list())
    .toHaveStatus(200)
    .toMatch([{ ...CONNECTED, id, user }]);
  expect(await databases.get(id))
    .toHaveStatus(200)
    .toMatch({ ...CONNECTED, id, user });
  const { links = [] } = (await applications.get(app.name)).data;
  expect(
    links.some(({ name }) => name === 'database'),
    'that the application links to its database',
  ).toMatch(true);

  expect(await applications.deactivate(app.name)).toHaveStatus(303);
  expect(await databases.list())
    .toHaveStatus(200)
    .toMatch([]);
  expect(await databases.get(id)).toHaveStatus(404);
});

for (const by of ['application', 'id']) {
  withManagedDatabases(
    `a connection is changed by its ${by}, and changed back`,
    async ({ api, expect }, { site, app }) => {
      const { database } = api.site(site.name).application(app.name);
      const { databases } = api.site(site.name);
      // An empty password keeps the old one.
      const before = { ...(await database.get()).data, password: '' };
      const { id = 0, url, driver } = before;
      for (const [user, ok] of [
        ['stranger', false],
        [before.user, true],
      ] as const) {
        const changed = { ...before, user };
        expect(await (by === 'id' ? databases.update(id, changed) : database.update(changed)))
          .toHaveStatus(200)
          .toMatch({ id, user, ok, url, driver });
        expect(await database.get())
          .toHaveStatus(200)
          .toMatch({ user, ok });
      }
    },
  );
}

withManagedDatabases('a database is not found under another site', async ({ api, given, expect }, { site, app }) => {
  const own = (await api.site(site.name).application(app.name).database.get()).data;
  const { databases } = api.site((await given.site()).name);
  expect(await databases.list())
    .toHaveStatus(200)
    .toMatch([]);
  expect(await databases.get(own.id ?? 0)).toHaveStatus(404);
  expect(await databases.update(own.id ?? 0, { ...own, password: '' })).toHaveStatus(404);
});

withManagedDatabases('a database is shown only as XML', async ({ api, expect, contract }, { site, app }) => {
  const own = { ...(await api.site(site.name).application(app.name).database.get()).data, password: '' };
  const picky = api.with({ headers: { accept: 'image/png' } }).site(site.name);
  const { database } = picky.application(app.name);
  const status = contract.is('>=1.22.0') ? 406 : 200;
  expect(await database.get()).toHaveStatus(status);
  expect(await database.update(own)).toHaveStatus(status);
  expect(await picky.databases.get(own.id ?? 0)).toHaveStatus(status);
  expect(await picky.databases.update(own.id ?? 0, own)).toHaveStatus(status);
});
