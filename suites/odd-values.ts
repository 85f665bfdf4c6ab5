import { scenario } from 'appng-contract';

// What the fuzzer found. Odd names are given to a site's properties, which go with their site whatever they are called.

const DISPOSABLE = { access: 'disposable' } as const;

for (const [what, name] of Object.entries({ 'a space': 'two words', 'an umlaut': 'größe', 'a tab': 'a\tb' })) {
  scenario(`a name may hold ${what}`, async ({ api, given, expect }) => {
    const { properties } = api.site((await given.site()).name);
    expect(await properties.create({ name, value: 'value', defaultValue: 'default' })).toHaveStatus(201);
    expect(await properties.get(name)).toHaveStatus(200);
  });
}

scenario('a name may hold a percent sign', async ({ api, given, expect }) => {
  const { properties } = api.site((await given.site()).name);
  expect(await properties.create({ name: '100%', value: 'value', defaultValue: 'default' })).toHaveStatus(201);
});

scenario('a platform property with a dot is listed', async ({ api, given, expect }) => {
  const { properties } = api.platform;
  expect(
    await properties.create({ name: given.name('mail.host'), value: 'value', defaultValue: 'default' }),
  ).toHaveStatus(201);
  expect(await properties.list()).toHaveStatus(200);
});

scenario('a plain property may have several lines', async ({ api, given, expect }) => {
  const property = { name: given.name('lines'), value: 'first\nsecond', defaultValue: 'default' };
  expect(await api.platform.properties.create(property)).toHaveStatus(201);
});

scenario('a text may hold characters beyond the basic plane', async ({ api, given, expect }) => {
  const group = await given.group({ description: 'Smile 🙂' });
  expect(await api.groups.get(group.name)).toHaveStatus(200);
});

scenario('an application with an empty display name can be shown', DISPOSABLE, async ({ api, given, expect }) => {
  const app = await given.application({ displayName: '' });
  expect(await api.applications.get(app.name)).toHaveStatus(200);
});
