import { type Permission, type Role, scenario } from 'appng-contract';
import { describeLifeCycle, type Kind } from './support/collection.js';
import { describeAllowedNames, describeFixedName, describeForbiddenName } from './support/naming.js';
import { SHOWS_A_SET } from './support/row-ids.js';

const roles: Kind<Role> = {
  noun: 'a role',
  root: 'role',
  async open({ api, given }) {
    const app = await given.application();
    return {
      collection: api.application(app.name).roles,
      draft: (name) => ({ name, application: app.name, description: 'A role', permissions: [] }),
    };
  },
  change: (role) => ({ ...role, description: 'Changed' }),
};

describeLifeCycle(roles);
describeFixedName(roles);
describeAllowedNames(roles, { 'a space': 'two words', 'a dot': 'role.one' });
describeForbiddenName(roles, 'a!b');

scenario('a role gains, changes and loses permissions', SHOWS_A_SET, async ({ api, given, expect }) => {
  const app = await given.application({ permissions: ['read', 'write', 'own'] });
  const collection = api.application(app.name).roles;
  const permissions = (...names: string[]): Permission[] =>
    names.map((name) => ({ name, application: app.name, description: `Permission ${name}` }));
  const role = { name: 'Editor', application: app.name, permissions: permissions('read') };
  expect(await collection.create(role))
    .toHaveStatus(201)
    .toMatch(role);
  for (const wanted of [permissions('read', 'write'), permissions('own'), []]) {
    expect(await collection.update(role.name, { ...role, permissions: wanted }))
      .toHaveStatus(200)
      .toMatch({ permissions: wanted });
    expect(await collection.get(role.name))
      .toHaveStatus(200)
      .toMatch({ permissions: wanted });
  }
});

scenario('an update that names no permissions changes only the description', async ({ api, given, expect }) => {
  const app = await given.application({ roles: { Editor: ['read'] }, permissions: ['read'] });
  const collection = api.application(app.name).roles;
  expect(
    await collection.update('Editor', { name: 'Editor', application: app.name, description: 'Changed' }),
  ).toHaveStatus(200);
  expect(await collection.get('Editor'))
    .toHaveStatus(200)
    .toMatch({ permissions: [{ name: 'read' }] });
});

scenario('a role with an unknown permission is refused', async ({ api, given, expect }) => {
  const app = await given.application();
  const role = { name: 'Editor', application: app.name, permissions: [{ name: 'unknown' }] };
  expect(await api.application(app.name).roles.create(role)).toHaveStatus(400, 404);
});

scenario('a role belongs to the application in its path', async ({ api, given, expect }) => {
  const [owner, other] = [await given.application(), await given.application()];
  await api.application(owner.name).roles.create({ name: 'Editor', application: other.name, permissions: [] });
  expect(await api.application(other.name).roles.list())
    .toHaveStatus(200)
    .notToList('Editor');
});

scenario('a role is not found under another application', async ({ api, given, expect }) => {
  const [owner, other] = [await given.application({ roles: { Editor: [] } }), await given.application()];
  const wrong = api.application(other.name).roles;
  expect(await wrong.get('Editor')).toHaveStatus(404);
  expect(await wrong.update('Editor', { name: 'Editor', application: owner.name, permissions: [] })).toHaveStatus(404);
  expect(await wrong.delete('Editor')).toHaveStatus(404);
  expect(await wrong.list())
    .toHaveStatus(200)
    .toMatch([]);
  expect(await api.application(owner.name).roles.get('Editor')).toHaveStatus(200);
});

scenario('a role that is deleted leaves its groups', async ({ api, given, expect }) => {
  const app = await given.application({ roles: { Editor: [] } });
  const group = await given.group({ roles: [{ name: 'Editor', application: app.name }] });
  expect(await api.application(app.name).roles.delete('Editor')).toHaveStatus(204);
  expect(await api.groups.get(group.name))
    .toHaveStatus(200)
    .toMatch({ roles: [] });
});

scenario('a new role needs no list of permissions', async ({ api, given, expect }) => {
  const { name: application } = await given.application();
  expect(await api.application(application).roles.create({ name: 'Editor', application, description: 'Edits' }))
    .toHaveStatus(201)
    .toMatch({ description: 'Edits', permissions: [] });
});
