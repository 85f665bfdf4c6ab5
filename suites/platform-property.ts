import { scenario } from 'appng-contract';
import { describeProperties } from './support/property.js';

describeProperties(async ({ api }) => api.platform.properties);

scenario('a value that is too long for a plain property is refused', async ({ api, given, expect }) => {
  const property = { name: given.name('long'), value: 'x'.repeat(256), defaultValue: 'default' };
  expect(await api.platform.properties.create(property)).toHaveStatus(400);
  expect(await api.platform.properties.get(property.name)).toHaveStatus(404);
});
