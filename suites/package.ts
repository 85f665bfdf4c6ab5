import { type BuiltPackage, type Package, type Pattern, scenario } from 'appng-contract';

const DELETABLE = { feature: 'package-deletion' } as const;
const NEWER = { version: '1.1.0', timestamp: '20200202-1200' };

function shown({ name, displayName, version, timestamp }: BuiltPackage, installed: boolean): Pattern<Package> {
  return { name, displayName, version, timestamp, installed, type: 'APPLICATION' };
}

scenario('an uploaded package is shown with its versions', async ({ api, given, expect }) => {
  const stable = await given.package();
  const { name, displayName } = stable;
  const repository = api.repository(stable.repository);
  const snapshot = given.draft.package({ name, ...NEWER, version: '1.1.0-SNAPSHOT' });
  expect(await repository.upload(snapshot))
    .toHaveStatus(200)
    .toMatch(shown(snapshot, false));
  expect(await repository.versions(name))
    .toHaveStatus(200)
    .toMatch([shown(stable, false), shown(snapshot, false)]);
  expect(await repository.version(stable))
    .toHaveStatus(200)
    .toMatch(shown(stable, false));
  const holder = await api.repositories.get(stable.repository);
  expect(holder).toHaveStatus(200);
  expect(
    holder.data.packages?.filter((each) => each.name === name),
    'the packages',
  ).toMatch([{ displayName, release: '1.0.0', snapshot: '1.1.0-SNAPSHOT', installed: false, type: 'APPLICATION' }]);
});

scenario('the latest release of a package is the one with the highest number', async ({ api, given, expect }) => {
  const { name, repository } = await given.package({ version: '1.9.0' });
  await given.package({ name, ...NEWER, version: '1.10.0' });
  const holder = await api.repositories.get(repository);
  expect(holder).toHaveStatus(200);
  expect(holder.data.packages?.find((each) => each.name === name)?.release, 'the latest release').toMatch('1.10.0');
});

scenario("a package's versions are listed by their timestamps, the newest first", async ({ api, given, expect }) => {
  const { name, repository } = await given.package({ version: '2.0.0', timestamp: '20200202-1200' });
  await given.package({ name, version: '1.0.0', timestamp: '20200101-1200' });
  await given.package({ name, version: '1.0.1', timestamp: '20200404-1200' });
  await given.package({ name, version: '3.0.0-SNAPSHOT', timestamp: '20200303-1200' });
  const list = await api.repository(repository).versions(name);
  expect(list).toHaveStatus(200);
  expect(list.data.map(({ version }) => version).join(), 'their order').toMatch('1.0.1,3.0.0-SNAPSHOT,2.0.0,1.0.0');
});

scenario('a package is installed and upgraded', async ({ api, given, expect }) => {
  const first = await given.package({ properties: { colour: 'red' } });
  const { name } = first;
  const second = await given.package({
    name,
    ...NEWER,
    roles: { Editor: [] },
    properties: { colour: 'red', size: 'large' },
  });
  const repository = api.repository(first.repository);
  const { properties, roles } = api.application(name);
  expect(await repository.install(first))
    .toHaveStatus(200)
    .toMatch(shown(first, true));
  expect(await api.applications.get(name))
    .toHaveStatus(200)
    .toMatch({ version: first.version });
  expect(await properties.update('colour', { name: 'colour', value: 'blue' })).toHaveStatus(200);

  expect(await repository.install(second))
    .toHaveStatus(200)
    .toMatch(shown(second, true));
  expect(await api.applications.list())
    .toHaveStatus(200)
    .toList({ name, version: second.version });
  expect(await repository.versions(name))
    .toHaveStatus(200)
    .toMatch([shown(first, false), shown(second, true)]);
  expect(await properties.list())
    .toHaveStatus(200)
    .toMatch([
      { name: 'colour', value: 'blue' },
      { name: 'size', value: 'large' },
    ]);
  expect(await roles.list())
    .toHaveStatus(200)
    .toMatch([{ name: 'Editor' }]);
});

scenario(
  'a package is installed as privileged or hidden',
  { feature: 'install-flags' },
  async ({ api, given, expect }) => {
    for (const flags of [
      { privileged: true, hidden: false },
      { privileged: false, hidden: true },
    ]) {
      const uploaded = await given.package();
      expect(await api.repository(uploaded.repository).install(uploaded, flags)).toHaveStatus(200);
      expect(await api.applications.get(uploaded.name))
        .toHaveStatus(200)
        .toMatch(flags);
    }
  },
);

scenario('an upload installs on request from 1.22.0', async ({ api, given, expect, contract }) => {
  const installs = contract.offers('upload-and-install');
  const { repository } = await given.package();
  const upload = given.draft.package();
  const flags = { privileged: true, hidden: true };
  expect(await api.repository(repository).upload(upload, { install: true, ...flags }))
    .toHaveStatus(200)
    .toMatch(shown(upload, installs));
  const application = expect(await api.applications.get(upload.name)).toHaveStatus(installs ? 200 : 404);
  if (installs) application.toMatch(flags);
});

scenario('the versions of a package are deleted one by one', DELETABLE, async ({ api, given, expect }) => {
  const first = await given.package();
  const second = await given.package({ name: first.name, ...NEWER });
  const repository = api.repository(first.repository);
  expect(await repository.deleteVersion(first))
    .toHaveStatus(200)
    .toMatch([shown(second, false)]);
  expect(await repository.version(first)).toHaveStatus(404);
  expect(await repository.versions(first.name))
    .toHaveStatus(200)
    .toMatch([shown(second, false)]);
  expect(await repository.deleteVersion(first)).toHaveStatus(404);
  expect(await repository.deleteVersion(second))
    .toHaveStatus(200)
    .toMatch([]);
});

scenario('nothing is deleted from a disabled repository', DELETABLE, async ({ api, given, expect }) => {
  const uploaded = await given.package();
  const enabled = given.draft.repository({ name: uploaded.repository });
  expect(await api.repositories.update(enabled.name, { ...enabled, enabled: false })).toHaveStatus(200);
  expect(await api.repository(enabled.name).deleteVersion(uploaded)).toHaveStatus(405);
  expect(await api.repositories.update(enabled.name, enabled)).toHaveStatus(200);
  expect(await api.repository(enabled.name).version(uploaded)).toHaveStatus(200);
});

scenario('an upload that is no package is refused', async ({ api, given, expect }) => {
  const repository = api.repository((await given.repository()).name);
  const upload = given.draft.package();
  expect(await repository.upload({ ...upload, content: Buffer.from('504b030400fffe80', 'hex') })).toHaveStatus(400);
  expect(await repository.versions(upload.name)).toHaveStatus(404);
});

scenario('a package under a wrong file name is refused', { access: 'disposable' }, async ({ api, given, expect }) => {
  const repository = api.repository((await given.repository({ strict: true })).name);
  const upload = given.draft.package();
  expect(await repository.upload({ ...upload, fileName: `${given.name('other')}.zip` })).toHaveStatus(400);
  expect(await repository.versions(upload.name)).toHaveStatus(404);
});

scenario('a repository takes only the versions of its mode', async ({ api, given, expect }) => {
  for (const [mode, version] of [
    ['STABLE', '1.0.0-SNAPSHOT'],
    ['SNAPSHOT', '1.0.0'],
  ] as const) {
    const repository = api.repository((await given.repository({ mode })).name);
    const upload = given.draft.package({ version });
    expect(await repository.upload(upload)).toHaveStatus(400);
    expect(await repository.versions(upload.name)).toHaveStatus(404);
  }
});

scenario('an upload without the part file is refused', async ({ api, given, expect }) => {
  const repository = api.repository((await given.repository()).name);
  const body = '--part\r\nContent-Disposition: form-data; name="other"\r\n\r\ntext\r\n--part--\r\n';
  expect(
    await api.send('POST', repository.path('upload'), {
      body,
      headers: { 'content-type': 'multipart/form-data; boundary=part' },
    }),
  ).toHaveStatus(400);
});

scenario(
  'a refused upload leaves the package of that name',
  { access: 'disposable' },
  async ({ api, given, expect }) => {
    const uploaded = await given.package();
    const repository = api.repository(uploaded.repository);
    expect(await repository.upload({ ...uploaded, content: Buffer.from('no archive') })).toHaveStatus(400);
    expect(await repository.install(uploaded)).toHaveStatus(200);
  },
);
