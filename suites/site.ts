import { type Site, scenario } from 'appng-contract';
import { describeLifeCycle, type Kind } from './support/collection.js';
import { describeFixedName, describeForbiddenName } from './support/naming.js';

// Where a release has host aliases the shared rules send one, lest 1.25.0's defect without them hide all else.
const sites: Kind<Site> = {
  noun: 'a site',
  root: 'site',
  open: async ({ api, given, contract }) => ({
    collection: api.sites,
    draft(name) {
      const site = given.draft.site({ name });
      return contract.offers('host-aliases') ? { ...site, hostAliases: [`alias.${site.host}`] } : site;
    },
  }),
  change: (site) => ({
    ...site,
    host: `other.${site.host}`,
    domain: site.domain.replace('http:', 'https:'),
    description: 'Changed',
    active: true,
  }),
};

describeLifeCycle(sites);
describeFixedName(sites);
describeForbiddenName(sites, 'under_score');

scenario('updating a site needs no host aliases', async ({ api, given, expect }) => {
  const site = await given.site();
  expect(await api.sites.update(site.name, { ...site, description: 'Changed' })).toHaveStatus(200);
  expect(await api.sites.get(site.name))
    .toHaveStatus(200)
    .toMatch({ hostAliases: undefined });
});

scenario(
  'a site gains, changes and loses host aliases',
  { feature: 'host-aliases' },
  async ({ api, given, expect }) => {
    const site = await given.site();
    for (const labels of [['b', 'a'], ['c', 'a'], undefined]) {
      const hostAliases = labels?.map((label) => `${label}.${site.host}`);
      expect(await api.sites.update(site.name, { ...site, hostAliases })).toHaveStatus(200);
      expect(await api.sites.get(site.name))
        .toHaveStatus(200)
        .toMatch({ hostAliases });
    }
  },
);

scenario("a site's name may have 64 characters", async ({ api, given, expect }) => {
  const site = await given.site({ name: given.name('').padEnd(64, 'x') });
  expect(await api.sites.get(site.name)).toHaveStatus(200);
});

const BROKEN: Readonly<Record<string, (site: Site) => Partial<Site>>> = {
  'a name of 65 characters': ({ name }) => ({ name: name.padEnd(65, 'x') }),
  'a path in its domain': ({ domain }) => ({ domain: `${domain}/path` }),
  'a space in its host': () => ({ host: 'not a host' }),
};

for (const [what, change] of Object.entries(BROKEN)) {
  scenario(`a site with ${what} is refused`, async ({ api, given, expect, contract }) => {
    const valid = given.draft.site();
    const broken = change(valid);
    const refusal = await api.sites.create({ ...valid, ...broken });
    expect(refusal).toHaveStatus(400);
    if (contract.offers('host-aliases'))
      expect(refusal.errors, 'the errors').toMatch([{ path: Object.keys(broken)[0], value: /./ }]);
    expect(await api.sites.list()).toHaveStatus(200);
  });
}

scenario('a site is not updated to a host that breaks the rules', async (context) => {
  const { api, given, expect } = context;
  const site = await given.site((await sites.open(context)).draft(given.name('site')));
  expect(await api.sites.update(site.name, { ...site, host: 'not a host' })).toHaveStatus(400);
  expect(await api.sites.get(site.name)).toHaveStatus(200);
});

for (const field of ['host', 'domain'] as const) {
  scenario(`a new site cannot take the ${field} of another`, async ({ api, given, expect }) => {
    const first = await given.site();
    expect(await api.sites.create(given.draft.site({ [field]: first[field] }))).toHaveStatus(409);
    expect(await api.sites.list()).toHaveStatus(200);
  });
}

scenario(
  'a new site cannot take the host of another as an alias',
  { feature: 'host-aliases' },
  async ({ api, given, expect }) => {
    const first = await given.site();
    const refusal = await api.sites.create(given.draft.site({ hostAliases: [first.host] }));
    expect(refusal).toHaveStatus(409);
    expect(refusal.errors, 'the errors').toMatch([{ value: /./ }]);
    expect(await api.sites.list()).toHaveStatus(200);
  },
);

scenario('an update cannot give a site the host of another', async (context) => {
  const { api, given, expect } = context;
  const first = await given.site();
  const second = await given.site((await sites.open(context)).draft(given.name('second')));
  expect(await api.sites.update(second.name, { ...second, host: first.host })).toHaveStatus(409);
  expect(await api.sites.get(second.name)).toHaveStatus(200);
});

scenario(
  'a site can be made with a folder for its content',
  { access: 'disposable' },
  async ({ api, given, expect }) => {
    const site = await given.site({ createRepositoryPath: true });
    expect(await api.sites.get(site.name))
      .toHaveStatus(200)
      .toMatch({ createRepositoryPath: true });
  },
);

scenario('a site offers the same links whenever it is shown', async (context) => {
  const { api, given, expect } = context;
  const site = (await sites.open(context)).draft(given.name('site'));
  const created = await api.sites.create(site);
  expect(created).toHaveStatus(201);
  const { links } = created.data;
  expect(await api.sites.get(site.name))
    .toHaveStatus(200)
    .toMatch({ links });
  expect(await api.sites.update(site.name, site))
    .toHaveStatus(200)
    .toMatch({ links });
});

scenario('a new site has default properties and nothing else', async ({ api, given, expect }) => {
  const { name, host } = await given.site();
  expect(await api.site(name).properties.get('host'))
    .toHaveStatus(200)
    .toMatch({ value: host });
  expect(await api.site(name).properties.get('name'))
    .toHaveStatus(200)
    .toMatch({ value: name });
  expect(await api.site(name).applications.list())
    .toHaveStatus(200)
    .toMatch([]);
  expect(await api.site(name).databases.list())
    .toHaveStatus(200)
    .toMatch([]);
});

scenario('a site that is made again has none of its old properties', async ({ api, given, expect }) => {
  const site = await given.site();
  const { properties } = api.site(site.name);
  expect(await properties.create({ name: 'custom', value: 'old', defaultValue: 'default' })).toHaveStatus(201);
  expect(await api.sites.delete(site.name)).toHaveStatus(204);
  await given.site(site);
  expect(await properties.get('custom')).toHaveStatus(404);
});
