import { scenario } from 'appng-contract';

// `serve RELEASE` offers these exchanges, so the names are plain ones, and nothing is read after it is deleted.
scenario('an example of everything', { access: 'disposable' }, async ({ api, given, expect, contract }) => {
  const repository = await given.repository({ name: 'Examples' });
  const built = given.draft.package({
    name: 'example-app',
    displayName: 'Example',
    roles: { Editor: ['edit'] },
    permissions: ['edit'],
    properties: { colour: 'red' },
  });
  expect(await api.repository(repository.name).upload(built)).toHaveStatus(200);
  expect(await api.repository(repository.name).install(built)).toHaveStatus(200);
  const site = await given.site({ name: 'example', host: 'example.localhost', domain: 'http://example.localhost:9' });
  expect(await api.site(site.name).applications.activate(built.name)).toHaveStatus(303);
  const group = await given.group({ name: 'Editors', roles: [{ name: 'Editor', application: built.name }] });
  const subject = await given.subject({
    name: 'jane',
    realName: 'Jane Example',
    email: 'jane@example.invalid',
    groups: [{ name: group.name }],
  });

  const members = {
    site: [
      site.name,
      `${site.name}/application`,
      `${site.name}/application/${built.name}`,
      `${site.name}/property/host`,
    ],
    application: [
      built.name,
      ...['role', 'role/Editor', 'permission', 'property', 'property/colour'].map((part) => `${built.name}/${part}`),
    ],
    repository: [repository.name, `${repository.name}/${built.name}`],
    group: [group.name],
    subject: [subject.name],
    platform: ['property/encoding'],
  };
  for (const [collection, paths] of Object.entries(members)) {
    for (const path of ['', ...paths.map((each) => `/${each}`)])
      expect(await api.send('GET', `/${collection}${path}`)).toHaveStatus(200);
  }
  expect(await api.sites.get('unknown')).toHaveStatus(404);

  expect(await api.subjects.delete(subject.name)).toHaveStatus(204);
  expect(await api.groups.delete(group.name)).toHaveStatus(204);
  expect(await api.sites.delete(site.name)).toHaveStatus(204);
  expect(await api.applications.delete(built.name)).toHaveStatus(204);
  if (contract.offers('package-deletion')) await api.repository(repository.name).deleteVersion(built);
  expect(await api.repositories.delete(repository.name)).toHaveStatus(204);
});
