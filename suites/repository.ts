import { type Repository, scenario } from 'appng-contract';
import { describeLifeCycle, type Kind } from './support/collection.js';
import { describeAllowedNames, describeRenaming } from './support/naming.js';

const repositories: Kind<Repository> = {
  noun: 'a repository',
  root: 'repository',
  open: async ({ api, given }) => ({
    collection: api.repositories,
    draft: (name) => given.draft.repository({ name, remoteName: 'Remote name' }),
  }),
  change: (repository) => ({
    ...repository,
    description: 'Changed',
    uri: `${repository.uri}/`,
    enabled: false,
    strict: true,
    published: true,
    mode: 'STABLE',
  }),
};

describeLifeCycle(repositories);
describeRenaming(repositories);
describeAllowedNames(repositories, { 'a space': 'two words', 'a dot': 'repo.one' });

scenario("an update changes neither a repository's type nor its remote name", async ({ api, given, expect }) => {
  const repository = await given.repository({ remoteName: 'First' });
  expect(
    await api.repositories.update(repository.name, { ...repository, type: 'REMOTE', remoteName: 'Second' }),
  ).toHaveStatus(200);
  expect(await api.repositories.get(repository.name))
    .toHaveStatus(200)
    .toMatch({ type: 'LOCAL', remoteName: 'First' });
});

scenario('a repository on a missing folder is refused', async ({ api, given, expect }) => {
  const repository = given.draft.repository();
  expect(await api.repositories.create({ ...repository, uri: `${repository.uri}/missing` })).toHaveStatus(400);
  expect(await api.repositories.list())
    .toHaveStatus(200)
    .notToList(repository.name);
});

scenario('a repository is not moved to a missing folder', async ({ api, given, expect }) => {
  const repository = await given.repository();
  expect(
    await api.repositories.update(repository.name, { ...repository, uri: `${repository.uri}/missing` }),
  ).toHaveStatus(400);
});

scenario('a repository whose URI is none is refused', async ({ api, given, expect }) => {
  expect(await api.repositories.create(given.draft.repository({ uri: 'file:/two words' }))).toHaveStatus(400);
  expect(await api.repositories.list()).toHaveStatus(200);
});

scenario('a remote repository takes no uploads', { access: 'disposable' }, async ({ api, given, expect, contract }) => {
  // Nothing listens on the discard port, so the remote side is never reached.
  const remote = given.draft.repository({ type: 'REMOTE', remoteName: 'Remote', uri: 'http://127.0.0.2:9/service' });
  expect(await api.repositories.create(remote)).toHaveStatus(201);
  expect(await api.repositories.list())
    .toHaveStatus(200)
    .toList({ name: remote.name, type: 'REMOTE' });
  const upload = given.draft.package({ name: 'never-stored' });
  expect(await api.repository(remote.name).upload(upload)).toHaveStatus(405);
  if (contract.offers('package-deletion'))
    expect(await api.repository(remote.name).deleteVersion(upload)).toHaveStatus(405);
});
