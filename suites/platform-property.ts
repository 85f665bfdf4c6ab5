import { scenario } from 'appng-contract';
import { describeProperties } from './support/property.js';

describeProperties(async ({ api }) => api.platform.properties);

scenario('a clob holds more than a plain property', async ({ api, given, expect }) => {
  const clob = { name: given.name('long'), clob: true, value: 'a line\n'.repeat(100) };
  const created = await api.platform.properties.create(clob);
  expect(created).toHaveStatus(201);
  expect(await api.platform.properties.get(created.data.name)).toHaveStatus(200);
});

scenario('a value that is too long for a plain property is refused', async ({ api, given, expect }) => {
  const property = { name: given.name('long'), value: 'x'.repeat(256), defaultValue: 'default' };
  expect(await api.platform.properties.create(property)).toHaveStatus(400);
  expect(await api.platform.properties.get(property.name)).toHaveStatus(404);
});
