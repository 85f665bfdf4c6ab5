import { type Application, type ScenarioBody, type ScenarioContext, type Site, scenario } from 'appng-contract';
import { JDBC_URL } from './support/database.js';
import { hasLink } from './support/links.js';

function withManagedDatabases(
  title: string,
  body: (context: ScenarioContext, own: { site: Site; app: Application }) => Promise<void>,
): void {
  const managed: ScenarioBody = async (context) => {
    const { api, given, expect, contract } = context;
    const root = await api.platform.database.initialize({ managed: true });
    expect(root).toHaveStatus(200);
    // In these only an update stores the flag.
    const needsUpdate = contract.offers('managed-databases') && !contract.offers('stored-initialization');
    if (needsUpdate) expect(await api.platform.database.update(root.data)).toHaveStatus(200);
    try {
      await body(
        context,
        await given.siteWithApplication({ database: root.data.type === 'MYSQL' ? 'mysql' : 'postgresql' }),
      );
    } finally {
      // Before the site goes, appNG must still be allowed to drop the database.
      if (contract.offers('managed-databases')) {
        await api.site(given.name('site')).applications.deactivate(given.name('app'));
        const { database } = api.platform;
        await (needsUpdate
          ? database.update({ ...root.data, managed: false })
          : database.initialize({ managed: false }));
      }
    }
  };
  scenario(title, { access: 'disposable', needs: ['database-server'] }, managed);
}

const NOTED = { id: /^\d+$/, type: /^(MYSQL|POSTGRESQL)$/, user: /./, driver: /Driver$/, url: JDBC_URL };
// Flyway says Future of a migration whose script it has not seen, and the scripts come with the site's start.
const MIGRATION = {
  version: '1.0',
  description: 'init',
  state: /^(Success|Future)$/,
  checksum: /\d/,
  installed: /^\d{4}-/,
};

withManagedDatabases(
  'an application gets a database of its own on a site',
  async ({ api, expect, contract }, { site, app }) => {
    const connection = contract.offers('managed-databases')
      ? { ...NOTED, ok: true, dbVersion: /\d/, versions: [MIGRATION] }
      : { ...NOTED, ok: false };
    const { databases, applications } = api.site(site.name);
    const own = await api.site(site.name).application(app.name).database.get();
    expect(own).toHaveStatus(200).toMatch(connection);
    const { id = 0, self, versions, ...same } = own.data;
    const list = await databases.list();
    expect(list)
      .toHaveStatus(200)
      .toMatch([{ ...same, id }]);
    expect(list.data[0], 'the database').toMatch({ versions });
    expect(await databases.get(id))
      .toHaveStatus(200)
      .toMatch({ ...same, id, versions });
    expect(
      hasLink((await applications.get(app.name)).data, 'database'),
      'that the application links to its database',
    ).toMatch(true);

    expect(await applications.deactivate(app.name)).toHaveStatus(303);
    expect(await databases.list())
      .toHaveStatus(200)
      .toMatch([]);
    expect(await databases.get(id)).toHaveStatus(404);
  },
);

for (const by of ['application', 'id']) {
  withManagedDatabases(
    `a connection is changed by its ${by}, and changed back`,
    async ({ api, expect, contract }, { site, app }) => {
      const { database } = api.site(site.name).application(app.name);
      const { databases } = api.site(site.name);
      // An empty password keeps the old one.
      const before = { ...(await database.get()).data, password: '' };
      const { id = 0, type, url, driver, links, dbVersion, versions } = before;
      for (const [user, ok] of [
        ['stranger', false],
        [before.user, contract.offers('managed-databases')],
      ] as const) {
        const changed = { ...before, user };
        expect(await (by === 'id' ? databases.update(id, changed) : database.update(changed)))
          .toHaveStatus(200)
          .toMatch({ id, type, user, ok, url, driver, links, ...(ok ? { dbVersion, versions } : {}) });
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

withManagedDatabases('a database is refused to a stranger', async ({ api, expect }, { site, app }) => {
  const own = { ...(await api.site(site.name).application(app.name).database.get()).data, password: '' };
  const { databases } = api.with({ credentials: 'none' }).site(site.name);
  expect(await databases.get(own.id ?? 0)).toHaveStatus(403);
  expect(await databases.update(own.id ?? 0, own)).toHaveStatus(403);
});

withManagedDatabases('a database is shown only as XML', async ({ api, expect }, { site, app }) => {
  const own = { ...(await api.site(site.name).application(app.name).database.get()).data, password: '' };
  const picky = api.with({ headers: { accept: 'image/png' } }).site(site.name);
  const { database } = picky.application(app.name);
  expect(await database.get()).toHaveStatus(406);
  expect(await database.update(own)).toHaveStatus(406);
  expect(await picky.databases.get(own.id ?? 0)).toHaveStatus(406);
  expect(await picky.databases.update(own.id ?? 0, own)).toHaveStatus(406);
});
