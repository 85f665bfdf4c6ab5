import { type Group, type Role, scenario } from 'appng-contract';
import { describeLifeCycle, type Kind } from './support/collection.js';
import { describeAllowedNames, describeForbiddenName, describeRenaming } from './support/naming.js';
import { SHOWS_A_SET } from './support/row-ids.js';

const groups: Kind<Group> = {
  noun: 'a group',
  root: 'group',
  open: async ({ api, given }) => ({ collection: api.groups, draft: (name) => given.draft.group({ name }) }),
  change: (group) => ({ ...group, description: 'Changed' }),
};

describeLifeCycle(groups);
describeRenaming(groups);
describeAllowedNames(groups, { 'a space': 'two words', 'a dot': 'team.one' });
describeForbiddenName(groups, 'a!b');

scenario('a group gains, changes and loses roles', SHOWS_A_SET, async ({ api, given, expect }) => {
  const app = await given.application({ roles: { Reader: [], Writer: [], Owner: [] } });
  const roles = (...names: string[]): Role[] =>
    names.map((name) => ({ name, application: app.name, description: `Role ${name}` }));
  const group = given.draft.group({ roles: roles('Reader') });
  expect(await api.groups.create(group))
    .toHaveStatus(201)
    .toMatch({ roles: roles('Reader') });
  for (const wanted of [roles('Reader', 'Writer'), roles('Owner'), []]) {
    expect(await api.groups.update(group.name, { ...group, roles: wanted }))
      .toHaveStatus(200)
      .toMatch({ roles: wanted });
    expect(await api.groups.get(group.name))
      .toHaveStatus(200)
      .toMatch({ roles: wanted });
  }
});

scenario('a group keeps its roles through an update that names none', async ({ api, given, expect }) => {
  const app = await given.application({ roles: { Reader: [] } });
  const group = await given.group({ roles: [{ name: 'Reader', application: app.name }] });
  expect(await api.groups.update(group.name, { name: group.name, description: 'Changed' })).toHaveStatus(200);
  expect(await api.groups.get(group.name))
    .toHaveStatus(200)
    .toMatch({ roles: [{ name: 'Reader' }] });
});

scenario('a group with an unknown role is refused', async ({ api, given, expect }) => {
  const group = given.draft.group({ roles: [{ name: 'Reader', application: given.name('unknown') }] });
  expect(await api.groups.create(group)).toHaveStatus(400, 404);
});

scenario('a group that is deleted leaves its members', async ({ api, given, expect }) => {
  const group = await given.group();
  const subject = await given.subject({ groups: [group] });
  expect(await api.groups.delete(group.name)).toHaveStatus(204);
  expect(await api.subjects.get(subject.name))
    .toHaveStatus(200)
    .toMatch({ groups: [] });
});

scenario('the built-in administrators cannot be deleted', { access: 'disposable' }, async ({ api, expect }) => {
  expect(await api.groups.get('Administrators')).toHaveStatus(200);
  expect(await api.groups.delete('Administrators')).toHaveStatus(409);
  expect(await api.groups.list())
    .toHaveStatus(200)
    .toList({ name: 'Administrators' });
});
