import { scenario } from 'appng-contract';
import { describeProperties } from './support/property.js';

describeProperties(async ({ api, given }) => api.site((await given.site()).name).properties);

scenario("a site's properties are listed to the last", async ({ api, given, expect, contract }) => {
  const { properties, bulkProperties } = api.site((await given.site()).name);
  const last = { name: 'zzz', clob: true, value: 'first\nsecond' };
  expect(await properties.create(last)).toHaveStatus(201);
  expect(await properties.list())
    .toHaveStatus(200)
    .toList(last);
  if (contract.offers('bulk-properties'))
    expect(await bulkProperties.get())
      .toHaveStatus(200)
      .toList(last);
});

scenario('a default property that is deleted comes back with its default', async ({ api, given, expect }) => {
  const { properties } = api.site((await given.site()).name);
  expect(await properties.update('locale', { name: 'locale', value: 'fr' })).toHaveStatus(200);
  expect(await properties.delete('locale')).toHaveStatus(204);
  expect(await properties.get('locale'))
    .toHaveStatus(200)
    .toMatch({ value: 'en', defaultValue: 'en' });
});

scenario('a property is not found under another site', async ({ api, given, expect }) => {
  const [own, other] = [api.site((await given.site()).name).properties, api.site((await given.site()).name).properties];
  const property = { name: 'custom', value: 'value', defaultValue: 'default' };
  expect(await own.create(property)).toHaveStatus(201);
  expect(await other.get('custom')).toHaveStatus(404);
  expect(await other.update('custom', { ...property, value: 'stray' })).toHaveStatus(404);
  expect(await other.delete('custom')).toHaveStatus(404);
  expect(await own.get('custom')).toHaveStatus(200);
});

// Disposable, since between the two sites nothing can reach the property to remove it.
scenario('a property with a dot is deleted with its site', { access: 'disposable' }, async ({ api, given, expect }) => {
  const { name } = await given.site();
  const { properties } = api.site(name);
  const property = { name: 'mail.host', value: 'value', defaultValue: 'default' };
  expect(await properties.create(property)).toHaveStatus(201);
  expect(await api.sites.delete(name)).toHaveStatus(204);
  await given.site({ name });
  expect(await properties.create(property)).toHaveStatus(201);
  expect(await api.send('DELETE', `/site/${name}/property/mail.host/`)).toHaveStatus(204);
});
