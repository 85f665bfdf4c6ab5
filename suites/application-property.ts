import { scenario } from 'appng-contract';
import { describeProperties } from './support/property.js';

describeProperties(async ({ api, given }) => api.application((await given.application()).name).properties);

scenario(
  "an unknown application does not reach the platform's properties",
  { access: 'disposable' },
  async ({ api, given, expect }) => {
    const property = { name: given.name('platform'), value: 'value', defaultValue: 'default' };
    const unknown = api.application(given.name('unknown')).properties;
    expect(await api.platform.properties.create(property)).toHaveStatus(201);
    expect(await unknown.get(property.name)).toHaveStatus(404);
    expect(await unknown.update(property.name, { ...property, value: 'stray' })).toHaveStatus(404);
    expect(await unknown.delete(property.name)).toHaveStatus(404);
  },
);
