import { type Permission, scenario } from 'appng-contract';
import { describeLifeCycle, type Kind } from './support/collection.js';
import { describeAllowedNames, describeForbiddenName, describeRenaming } from './support/naming.js';
import { SHOWS_A_SET } from './support/row-ids.js';

const permissions: Kind<Permission> = {
  noun: 'a permission',
  root: 'permission',
  created: 200,
  omitsLocation: true,
  async open({ api, given }) {
    const app = await given.application();
    return {
      collection: api.application(app.name).permissions,
      draft: (name) => ({ name, application: app.name, description: 'A permission' }),
    };
  },
  change: (permission) => ({ ...permission, description: 'Changed' }),
};

describeLifeCycle(permissions);
describeRenaming(permissions);
describeAllowedNames(permissions, { 'a dot': 'page.edit' });
describeForbiddenName(permissions, 'two words');

scenario('a permission belongs to the application in its path', async ({ api, given, expect }) => {
  const { name: application } = await given.application();
  const collection = api.application(application).permissions;
  expect(await collection.create({ name: 'read' }))
    .toHaveStatus(200)
    .toMatch({ application });
  expect(await collection.update('read', { name: 'read' }))
    .toHaveStatus(200)
    .toMatch({ application });
  expect(await collection.get('read'))
    .toHaveStatus(200)
    .toMatch({ application });
  expect(await collection.list())
    .toHaveStatus(200)
    .toMatch([{ name: 'read', application }]);
});

scenario('a permission is not found under another application', async ({ api, given, expect }) => {
  const [owner, other] = [await given.application({ permissions: ['read'] }), await given.application()];
  const wrong = api.application(other.name).permissions;
  expect(await wrong.get('read')).toHaveStatus(404);
  expect(await wrong.update('read', { name: 'read' })).toHaveStatus(404);
  expect(await wrong.delete('read')).toHaveStatus(404);
  expect(await wrong.list())
    .toHaveStatus(200)
    .toMatch([]);
  expect(await api.application(owner.name).permissions.get('read')).toHaveStatus(200);
});

scenario('a permission that is deleted leaves its roles', SHOWS_A_SET, async ({ api, given, expect }) => {
  const app = api.application(
    (await given.application({ roles: { Editor: ['read', 'write'] }, permissions: ['read', 'write'] })).name,
  );
  expect(await app.permissions.delete('write')).toHaveStatus(204);
  expect(await app.roles.get('Editor'))
    .toHaveStatus(200)
    .toMatch({ permissions: [{ name: 'read' }] });
});
