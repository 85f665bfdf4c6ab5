import { type Api, type BuiltPackage, type PackageSpec, type ScenarioContext, scenario } from 'appng-contract';
import { SHOWS_A_SET } from './support/row-ids.js';

const DISPOSABLE = { access: 'disposable' } as const;
const NEWER = { version: '1.1.0', timestamp: '20200202-1200' };

type Uploaded = BuiltPackage & { readonly repository: string };

const install = (
  api: Api,
  uploaded: Uploaded,
  flags: object = {},
): ReturnType<ReturnType<Api['repository']>['install']> => api.repository(uploaded.repository).install(uploaded, flags);

/** Uploads two versions of one package, and installs the first. */
async function twoVersions(
  { api, given, expect }: ScenarioContext,
  first: Partial<PackageSpec>,
  second: Partial<PackageSpec>,
): Promise<[Uploaded, Uploaded]> {
  const older = await given.package(first);
  const newer = await given.package({ name: older.name, ...NEWER, remark: ', revised', ...second });
  expect(await install(api, older)).toHaveStatus(200);
  return [older, newer];
}

scenario('an upgrade adds to roles and permissions, and takes nothing away', SHOWS_A_SET, async (context) => {
  const { api, expect, contract } = context;
  const [older, newer] = await twoVersions(
    context,
    { roles: { Editor: ['read', 'write'], Retired: [] }, permissions: ['write', 'read'] },
    { roles: { Editor: ['read', 'publish'], Reader: ['read'] }, permissions: ['read', 'publish'] },
  );
  const { roles, permissions } = api.application(older.name);
  const all = [{ name: 'publish' }, { name: 'read' }, { name: 'write' }];
  for (const [version, remark] of [
    [newer, ', revised'],
    [older, ''],
  ] as const) {
    expect(await install(api, version))
      .toHaveStatus(200)
      .toMatch({ version: version.version, installed: true });
    expect(await api.applications.get(older.name))
      .toHaveStatus(200)
      .toMatch({ version: version.version });
    expect(await roles.list())
      .toHaveStatus(200)
      .toMatch([
        // Before 1.17.0 a role keeps its first description.
        { name: 'Editor', description: `Role Editor${contract.offers('upgraded-role-descriptions') ? remark : ''}` },
        { name: 'Reader', description: 'Role Reader, revised' },
        { name: 'Retired', description: 'Role Retired' },
      ]);
    expect(await roles.get('Editor'))
      .toHaveStatus(200)
      .toMatch({ permissions: all });
    expect(await roles.get('Reader'))
      .toHaveStatus(200)
      .toMatch({ permissions: [{ name: 'read' }] });
    const listed = await permissions.list();
    expect(listed).toHaveStatus(200).toList({ name: 'publish', description: 'Permission publish, revised' });
    expect(listed.data.map(({ name }) => name).join(), 'the order of the permissions').toMatch('publish,read,write');
  }
});

scenario("an upgrade brings new defaults, and keeps an administrator's values", async (context) => {
  const { api, expect } = context;
  const [older, newer] = await twoVersions(
    context,
    { properties: { colour: 'red', size: 'small', retired: 'old' }, clobs: { footer: 'first\nversion' } },
    { properties: { colour: 'green', size: 'large' }, clobs: { footer: 'second\nversion', header: 'one line' } },
  );
  const { properties } = api.application(older.name);
  expect(await properties.get('footer'))
    .toHaveStatus(200)
    .toMatch({ clob: true, value: 'first\nversion', description: 'Property footer' });
  expect(await properties.update('colour', { name: 'colour', value: 'blue' })).toHaveStatus(200);
  expect(await install(api, newer)).toHaveStatus(200);
  expect(await properties.list())
    .toHaveStatus(200)
    .toMatch([
      { name: 'colour', value: 'blue', defaultValue: 'green', description: 'Property colour, revised' },
      { name: 'size', value: 'large', defaultValue: 'large' },
      { name: 'retired', value: 'old', description: 'Property retired' },
      { name: 'footer', clob: true, value: 'second\nversion', defaultValue: undefined },
      { name: 'header', clob: true, value: 'one line', description: 'Property header, revised' },
    ]);
  expect(await install(api, older)).toHaveStatus(200);
  expect(await properties.get('colour'))
    .toHaveStatus(200)
    .toMatch({ value: 'blue', defaultValue: 'red' });
});

scenario('an upgrade can turn a plain property into a clob', async (context) => {
  const { api, expect } = context;
  const [older, newer] = await twoVersions(
    context,
    { properties: { footer: 'plain' } },
    { clobs: { footer: 'two\nlines' } },
  );
  const { properties } = api.application(older.name);
  expect(await properties.update('footer', { name: 'footer', value: 'changed' })).toHaveStatus(200);
  expect(await install(api, newer)).toHaveStatus(200);
  expect(await properties.get('footer'))
    .toHaveStatus(200)
    .toMatch({ clob: true, value: 'two\nlines' });
});

scenario('an upgrade turns a clob into a plain property only if it is empty', async (context) => {
  const { api, expect } = context;
  const [older, newer] = await twoVersions(
    context,
    { clobs: { footer: 'two\nlines', header: '' } },
    { properties: { footer: 'plain', header: 'plain' } },
  );
  expect(await install(api, newer)).toHaveStatus(200);
  expect(await api.application(older.name).properties.list())
    .toHaveStatus(200)
    .toMatch([
      { name: 'footer', clob: true, value: 'two\nlines' },
      { name: 'header', value: 'plain', defaultValue: 'plain' },
    ]);
});

scenario('an upgrade keeps the display name that an administrator gave', async (context) => {
  const { api, expect } = context;
  const [older, newer] = await twoVersions(context, {}, { displayName: 'Of the package' });
  const app = (await api.applications.get(older.name)).data;
  expect(await api.applications.update(app.name, { ...app, displayName: 'Of the administrator' })).toHaveStatus(200);
  expect(await install(api, newer)).toHaveStatus(200);
  expect(await api.applications.get(app.name))
    .toHaveStatus(200)
    .toMatch({ displayName: 'Of the administrator', version: newer.version });
});

scenario('an upgrade sets the flags as it is told from 1.21.0, and keeps them before', async (context) => {
  const { api, expect, contract } = context;
  const [older, newer] = await twoVersions(context, {}, {});
  const set = { privileged: true, hidden: true };
  const app = (await api.applications.get(older.name)).data;
  expect(await api.applications.update(app.name, { ...app, ...set })).toHaveStatus(200);
  expect(await install(api, newer)).toHaveStatus(200);
  const keeps = !contract.offers('install-flags');
  expect(await api.applications.get(app.name))
    .toHaveStatus(200)
    .toMatch({ privileged: keeps, hidden: keeps });
  if (keeps) return;
  expect(await install(api, older, set)).toHaveStatus(200);
  expect(await api.applications.get(app.name))
    .toHaveStatus(200)
    .toMatch(set);
});

// Disposable, since on HSQL with its default table locks the activation hangs appNG for good.
scenario("activation copies every property, and an upgrade keeps the site's values", DISPOSABLE, async (context) => {
  const { api, given, expect } = context;
  const [older, newer] = await twoVersions(
    context,
    { properties: { colour: 'red', size: 'small' }, clobs: { footer: 'first\nversion' } },
    {
      properties: { colour: 'green', size: 'large', shape: 'round' },
      clobs: { footer: 'second\nversion', header: 'new\ntext' },
    },
  );
  const site = api.site((await given.site()).name);
  const { properties } = site.application(older.name);
  expect(
    await api.application(older.name).properties.update('size', { name: 'size', value: 'tiny', description: 'Ours' }),
  ).toHaveStatus(200);
  expect(await site.applications.activate(older.name)).toHaveStatus(303);
  expect(await properties.list())
    .toHaveStatus(200)
    .toMatch([
      { name: 'colour', value: 'red', defaultValue: 'red', description: 'Property colour' },
      { name: 'size', defaultValue: 'small', description: 'Ours' },
      { name: 'footer', clob: true, value: 'first\nversion', description: 'Property footer' },
    ]);

  expect(await properties.update('colour', { name: 'colour', value: 'blue' })).toHaveStatus(200);
  expect(await properties.update('footer', { name: 'footer', clob: true, value: 'our\nown' })).toHaveStatus(200);
  expect(await install(api, newer)).toHaveStatus(200);
  expect(await properties.list())
    .toHaveStatus(200)
    .toMatch([
      { name: 'colour', value: 'blue', defaultValue: 'green', description: 'Property colour, revised' },
      { name: 'size', value: 'large' },
      { name: 'shape', value: 'round', defaultValue: 'round' },
      { name: 'footer', clob: true, value: 'our\nown' },
      { name: 'header', clob: true, value: 'new\ntext' },
    ]);
});

scenario('an application that is activated again has none of its old values', async ({ api, given, expect }) => {
  const { site, app } = await given.siteWithApplication();
  const { applications } = api.site(site.name);
  const { properties } = api.site(site.name).application(app.name);
  expect(await properties.create({ name: 'custom', value: 'old', defaultValue: 'default' })).toHaveStatus(201);
  expect(await applications.deactivate(app.name)).toHaveStatus(303);
  expect(await applications.activate(app.name)).toHaveStatus(303);
  expect(await properties.list())
    .toHaveStatus(200)
    .toMatch([]);
});

scenario('an application that is installed again has nothing of the old one', async (context) => {
  const { api, expect } = context;
  const [older, newer] = await twoVersions(
    context,
    { roles: { Editor: ['read'] }, permissions: ['read'], properties: { colour: 'red' } },
    {},
  );
  const { roles, permissions, properties } = api.application(older.name);
  expect(await api.applications.delete(older.name)).toHaveStatus(204);
  expect(await api.repository(older.repository).version(older))
    .toHaveStatus(200)
    .toMatch({ installed: false });
  expect(await install(api, newer)).toHaveStatus(200);
  for (const collection of [roles, permissions, properties])
    expect<unknown[]>(await collection.list())
      .toHaveStatus(200)
      .toMatch([]);
});

scenario(
  "a package's admin roles go to the administrators, and no others",
  DISPOSABLE,
  async ({ api, given, expect }) => {
    const app = await given.application({ roles: { Owner: [], Reader: [] }, adminRoles: ['Owner'] });
    const own = async (): Promise<unknown[]> =>
      ((await api.groups.get('Administrators')).data.roles ?? []).filter(({ application }) => application === app.name);
    expect(await own(), "the administrators' roles").toMatch([{ name: 'Owner' }]);
    expect(await api.applications.delete(app.name)).toHaveStatus(204);
    expect(await own(), "the administrators' roles afterwards").toMatch([]);
  },
);

scenario('an application can be activated wherever its files are kept', async (context) => {
  const { api, given, expect } = context;
  const [older, newer] = await twoVersions(context, {}, {});
  const { applications } = api.site((await given.site()).name);
  const expectUsable = async (): Promise<void> => {
    expect(await applications.activate(older.name)).toHaveStatus(303);
    expect(await applications.get(older.name)).toHaveStatus(200);
    expect(await applications.deactivate(older.name)).toHaveStatus(303);
  };
  const keepFiles = async (fileBased: boolean): Promise<void> => {
    const app = (await api.applications.get(older.name)).data;
    expect(await api.applications.update(app.name, { ...app, fileBased })).toHaveStatus(200);
  };
  await keepFiles(false);
  await expectUsable();
  expect(await install(api, newer)).toHaveStatus(200);
  expect(await api.applications.get(older.name))
    .toHaveStatus(200)
    .toMatch({ fileBased: false });
  await expectUsable();
  await keepFiles(true);
  await expectUsable();
  await keepFiles(false);
  expect(await api.applications.delete(older.name)).toHaveStatus(204);
});

// Disposable, since the API cannot remove a template.
scenario('a template is installed and upgraded', DISPOSABLE, async (context) => {
  const { api, expect } = context;
  const template = { isTemplate: true, files: { 'resources/style.css': 'body {}' } };
  const [older, newer] = await twoVersions(context, template, template);
  const repository = api.repository(older.repository);
  for (const installed of [older, newer]) {
    if (installed === newer)
      expect(await install(api, newer))
        .toHaveStatus(200)
        .toMatch({ type: 'TEMPLATE', installed: true });
    expect(await repository.versions(older.name))
      .toHaveStatus(200)
      .toMatch(
        [older, newer].map((each) => ({ version: each.version, type: 'TEMPLATE', installed: each === installed })),
      );
  }
  const { packages = [] } = (await api.repositories.get(older.repository)).data;
  expect(
    packages.filter(({ name }) => name === older.name),
    'the packages',
  ).toMatch([{ type: 'TEMPLATE', installed: true }]);
  expect(await api.applications.get(older.name)).toHaveStatus(404);
});
