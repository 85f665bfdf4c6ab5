import { type Api, type Package, scenario } from 'appng-contract';

// A second repository on the same folder reads it afresh, and so shows which files are really there.
const DELETABLE = { feature: 'package-deletion' } as const;
const SNAPSHOT = { version: '2.0.0-SNAPSHOT', timestamp: '20200202-1200' };
/** A repository looks at its folder at most every ten seconds. */
const SCAN_PERIOD_MS = 10_100;

async function packagesNamed(api: Api, repository: string, name: string): Promise<Package[]> {
  return ((await api.repositories.get(repository)).data.packages ?? []).filter((each) => each.name === name);
}

scenario('a new repository shows those packages in its folder that fit its mode', async ({ api, given, expect }) => {
  const stable = await given.package();
  const { name } = stable;
  await given.package({ name, ...SNAPSHOT });
  for (const [mode, versions] of [
    ['ALL', [stable.version, SNAPSHOT.version]],
    ['STABLE', [stable.version]],
    ['SNAPSHOT', [SNAPSHOT.version]],
  ] as const) {
    const second = await given.repository({ mode });
    const holds = (version: string): string | undefined => versions.find((each) => each === version);
    expect(await api.repository(second.name).versions(name))
      .toHaveStatus(200)
      .toMatch(versions.map((version) => ({ version })));
    expect(await packagesNamed(api, second.name, name), `the packages in mode ${mode}`).toMatch([
      { release: holds(stable.version), snapshot: holds(SNAPSHOT.version) },
    ]);
  }
});

scenario('a repository takes and installs the versions of its mode', DELETABLE, async ({ api, given, expect }) => {
  for (const [mode, version] of [
    ['STABLE', '1.0.0'],
    ['SNAPSHOT', SNAPSHOT.version],
  ] as const) {
    const repository = api.repository((await given.repository({ mode, strict: true })).name);
    const upload = given.draft.package({ version });
    expect(await repository.upload(upload))
      .toHaveStatus(200)
      .toMatch({ version });
    expect(await repository.install(upload))
      .toHaveStatus(200)
      .toMatch({ version, installed: true });
  }
});

scenario('the builds of a snapshot are told apart by their timestamps', async ({ api, given, expect }) => {
  const older = await given.package(SNAPSHOT);
  const { name } = older;
  const newer = await given.package({ name, ...SNAPSHOT, timestamp: '20200303-1200', roles: { Editor: [] } });
  const repository = api.repository(older.repository);
  expect(await repository.install(older))
    .toHaveStatus(200)
    .toMatch({ timestamp: older.timestamp, installed: true });
  expect(await api.application(name).roles.list())
    .toHaveStatus(200)
    .toMatch([]);
  expect(await repository.version(newer))
    .toHaveStatus(200)
    .toMatch({ timestamp: newer.timestamp, installed: false });
  const versions = await repository.versions(name);
  expect(versions).toHaveStatus(200);
  expect(
    versions.data.map(({ timestamp, installed }) => `${timestamp} ${installed}`).join(),
    'the builds, newest first',
  ).toMatch(`${newer.timestamp} false,${older.timestamp} true`);
  expect(await packagesNamed(api, older.repository, name), 'the packages').toMatch([{ installed: true }]);
});

scenario(
  'a deleted version leaves the folder, and the one before it is the latest again',
  DELETABLE,
  async ({ api, given, expect }) => {
    const older = await given.package();
    const { name, repository } = older;
    const newer = await given.package({ name, version: '1.1.0', timestamp: '20200202-1200' });
    expect(await api.repository(repository).deleteVersion(newer)).toHaveStatus(200);
    for (const each of [repository, (await given.repository()).name])
      expect(await packagesNamed(api, each, name), 'the packages').toMatch([{ release: older.version }]);
  },
);

scenario("a repository's packages are listed by name", async ({ api, given, expect }) => {
  const { name } = await given.repository();
  const names = ['b', 'zz', 'a', 'c1'].map((label) => given.name(label));
  for (const each of names)
    expect(await api.repository(name).upload(given.draft.package({ name: each }))).toHaveStatus(200);
  const listed = ((await api.repositories.get(name)).data.packages ?? []).map((each) => each.name);
  expect(listed.filter((each) => names.includes(each)).join(), 'their order').toMatch(names.toSorted().join());
});

scenario('a package that is put into the folder shows at the next scan', async ({ api, given, expect, server }) => {
  const known = await given.package();
  const arriving = given.draft.package({ name: given.name('arriving') });
  expect(await api.repository((await given.repository()).name).upload(arriving)).toHaveStatus(200);
  await server.pause(SCAN_PERIOD_MS);
  for (const { name, version } of [arriving, known])
    expect(await packagesNamed(api, known.repository, name), 'the packages').toMatch([{ release: version }]);
  expect(await api.repository(known.repository).version(arriving)).toHaveStatus(200);
});

scenario('a refused upload leaves no file', async ({ api, given, expect }) => {
  const upload = given.draft.package(SNAPSHOT);
  expect(await api.repository((await given.repository({ mode: 'STABLE' })).name).upload(upload)).toHaveStatus(400);
  expect(await packagesNamed(api, (await given.repository()).name, upload.name), 'the packages').toMatch([]);
});

scenario('a package can be uploaded again', async ({ api, given, expect }) => {
  const { name, repository: repositoryName } = await given.package();
  const repository = api.repository(repositoryName);
  const again = given.draft.package({ name, roles: { Editor: [] } });
  expect(await repository.upload(again)).toHaveStatus(200);
  expect(await repository.versions(name))
    .toHaveStatus(200)
    .toMatch([{ version: again.version }]);
  expect(await repository.install(again)).toHaveStatus(200);
  expect(await api.application(name).roles.list())
    .toHaveStatus(200)
    .toMatch([{ name: 'Editor' }]);
});

// Disposable, since nothing but appNG's own rule would find the file again to remove it.
scenario(
  'only a lenient repository has a file without a timestamp',
  { access: 'disposable', ...DELETABLE },
  async ({ api, given, expect, contract }) => {
    const upload = given.draft.package();
    const { name, version } = upload;
    const first = api.repository((await given.repository({ strict: false })).name);
    // Before 1.19.0 an upload is always held to the strict rule.
    const isTaken = contract.offers('lenient-uploads');
    expect(await first.upload({ ...upload, fileName: `${name}-${version}.zip` })).toHaveStatus(isTaken ? 200 : 400);
    if (!isTaken) return;
    expect(
      await packagesNamed(api, (await given.repository({ strict: true })).name, name),
      'the packages if strict',
    ).toMatch([]);
    const lenient = api.repository((await given.repository({ strict: false })).name);
    expect(await lenient.install(upload))
      .toHaveStatus(200)
      .toMatch({ version, installed: true });
    const newer = given.draft.package({ name, version: '1.1.0' });
    expect(await lenient.upload(newer)).toHaveStatus(200);
    expect(await lenient.deleteVersion(upload))
      .toHaveStatus(200)
      .toMatch([{ version: newer.version }]);
  },
);

scenario('a disabled repository gives out no package', DELETABLE, async ({ api, given, expect }) => {
  const uploaded = await given.package();
  const enabled = given.draft.repository({ name: uploaded.repository });
  expect(await api.repositories.update(enabled.name, { ...enabled, enabled: false })).toHaveStatus(200);
  expect(await api.repository(enabled.name).version(uploaded)).toHaveStatus(404);
  expect(await api.repositories.update(enabled.name, enabled)).toHaveStatus(200);
});

scenario('nothing is installed from a disabled repository', async ({ api, given, expect }) => {
  const uploaded = await given.package();
  const enabled = given.draft.repository({ name: uploaded.repository });
  expect(await api.repositories.update(enabled.name, { ...enabled, enabled: false })).toHaveStatus(200);
  expect(await api.repository(enabled.name).install(uploaded)).toHaveStatus(404);
  expect(await api.applications.get(uploaded.name)).toHaveStatus(404);
  expect(await api.repositories.update(enabled.name, enabled)).toHaveStatus(200);
});

scenario('a package goes from the repository with its last version', DELETABLE, async ({ api, given, expect }) => {
  const uploaded = await given.package();
  // What this answers for the last version has a scenario of its own.
  await api.repository(uploaded.repository).deleteVersion(uploaded);
  expect(await packagesNamed(api, uploaded.repository, uploaded.name), 'the packages').toMatch([]);
});

scenario(
  'a later fix of an older version is the latest release only before 1.17.0',
  async ({ api, given, expect, contract }) => {
    const { name, repository, version } = await given.package({ version: '2.0.0' });
    const fix = await given.package({ name, version: '1.0.1', timestamp: '20200202-1200' });
    expect(await packagesNamed(api, repository, name), 'the packages').toMatch([
      { release: contract.offers('latest-by-version') ? version : fix.version },
    ]);
  },
);
