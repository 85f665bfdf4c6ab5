import { scenario } from 'appng-contract';
import { describeProperties } from './support/property.js';

describeProperties(async ({ api, given }) => {
  const { site, app } = await given.siteWithApplication();
  return api.site(site.name).application(app.name).properties;
});

// On HSQL with its default table locks, activating an application that has properties hangs appNG for good.
scenario(
  "a site gets its own copy of an application's properties",
  { access: 'disposable' },
  async ({ api, given, expect }) => {
    const { site, app } = await given.siteWithApplication({ properties: { colour: 'red' } });
    const copy = api.site(site.name).application(app.name).properties;
    expect(await copy.list())
      .toHaveStatus(200)
      .toMatch([{ name: 'colour', value: 'red' }]);
    expect(await copy.update('colour', { name: 'colour', value: 'blue' })).toHaveStatus(200);
    expect(await copy.get('colour')).toHaveStatus(200);
    expect(await api.application(app.name).properties.get('colour'))
      .toHaveStatus(200)
      .toMatch({ value: 'red' });
  },
);

scenario('a property is listed only by its owner', async ({ api, given, expect }) => {
  const { site, app } = await given.siteWithApplication();
  const { platform } = api;
  const owners = [platform, api.site(site.name), api.application(app.name), api.site(site.name).application(app.name)];
  const nameOf = (place: number): string => given.name(`property${place}`);
  for (const [place, { properties }] of owners.entries())
    expect(await properties.create({ name: nameOf(place), value: 'own', defaultValue: 'default' })).toHaveStatus(201);
  for (const [place, { properties }] of owners.entries()) {
    const list = await properties.list();
    expect(list).toHaveStatus(200);
    const made = list.data.map(({ name }) => name).filter((name) => name.includes(given.name('')));
    expect(made, 'the properties of this scenario').toMatch([nameOf(place)]);
  }
});
