import { scenario } from 'appng-contract';
import { expectRootDatabase } from './support/database.js';

const DISPOSABLE = { access: 'disposable' } as const;
const MANAGEABLE = { ...DISPOSABLE, feature: 'managed-databases' } as const;

scenario("the platform's database is connected and migrated", { access: 'read' }, async ({ api, expect, contract }) => {
  expectRootDatabase(expect, await api.platform.database.get(), contract.offers('managed-databases'));
});

scenario(
  "the platform's database is not shown under an unknown site",
  { access: 'read', feature: 'managed-databases' },
  async ({ api, given, expect }) => {
    const root = await api.platform.database.get();
    expect(root).toHaveStatus(200).toMatch({ id: /^\d+$/ });
    expect(await api.site(given.name('unknown')).databases.get(root.data.id ?? 0)).toHaveStatus(404);
  },
);

scenario('initializing a migrated database changes nothing', DISPOSABLE, async ({ api, expect, contract }) => {
  const { id, user, url, dbVersion, versions } = (await api.platform.database.get()).data;
  const initialized = await api.platform.database.initialize();
  expectRootDatabase(expect, initialized, contract.offers('managed-databases'));
  expect(initialized).toMatch({ id, user, url, dbVersion, versions });
});

scenario('an update sets only whether databases are managed', MANAGEABLE, async ({ api, expect }) => {
  const { database } = api.platform;
  const before = (await database.get()).data;
  for (const managed of [!before.managed, before.managed]) {
    const updated = await database.update({ ...before, user: 'someone-else', managed });
    expectRootDatabase(expect, updated, true);
    expect(updated).toMatch({ ...before, managed });
    expect(await database.get())
      .toHaveStatus(200)
      .toMatch({ managed, user: before.user, id: /^\d+$/ });
  }
});

scenario('initializing sets whether databases are managed', MANAGEABLE, async ({ api, expect }) => {
  for (const managed of [true, false]) {
    expect(await api.platform.database.initialize({ managed }))
      .toHaveStatus(200)
      .toMatch({ managed });
    expect(await api.platform.database.get())
      .toHaveStatus(200)
      .toMatch({ managed });
  }
  expect(await api.send('POST', '/platform/database/initialize?managed=perhaps')).toHaveStatus(400);
});

const ELSEWHERE = { user: 'none', password: '', dbVersion: '', driver: 'none', url: '', ok: true };

scenario('a database of an unknown type is refused', MANAGEABLE, async ({ api, expect }) => {
  expect(await api.platform.database.update({ ...ELSEWHERE, type: 'PAPER' })).toHaveStatus(400, 404);
});
