import { type Pattern, type Property, scenario } from 'appng-contract';

const BULK = { feature: 'bulk-properties' } as const;
const property = (name: string, value: string = 'value'): Property => ({
  name,
  value,
  defaultValue: 'default',
  description: `About ${name}`,
});
const receipt = (name: string, code: number, message: string): Pattern<Property> => ({
  name,
  'status-code': code,
  'status-message': message,
});

scenario('several properties are created at once, each with its status', BULK, async ({ api, given, expect }) => {
  const site = api.site((await given.site()).name);
  expect(await site.properties.create(property('taken', 'first'))).toHaveStatus(201);
  expect(await site.bulkProperties.create([property('one'), property('taken', 'second'), property('two')]))
    .toHaveStatus(200)
    .toMatch([
      { ...property('one'), ...receipt('one', 201, 'Created') },
      receipt('taken', 409, 'Conflict'),
      receipt('two', 201, 'Created'),
    ]);
  expect(await site.bulkProperties.get())
    .toHaveStatus(200)
    .toList(property('one'))
    .toList(property('taken', 'first'));
});

scenario('several properties are updated at once, each with its status', BULK, async ({ api, given, expect }) => {
  const site = api.site((await given.site()).name);
  expect(await site.bulkProperties.create([property('one'), property('two')])).toHaveStatus(200);
  const changed = { ...property('one', 'Grüße <&>'), description: 'Changed' };
  expect(await site.bulkProperties.update([changed, property('unknown')]))
    .toHaveStatus(200)
    .toMatch([{ ...changed, ...receipt('one', 200, 'OK') }, receipt('unknown', 404, 'Not Found')]);
  for (const name of ['one', 'two']) expect(await site.properties.get(name)).toHaveStatus(200);
  expect(await site.properties.get('unknown')).toHaveStatus(404);
});

scenario('several properties are deleted at once, each with its status', BULK, async ({ api, given, expect }) => {
  const site = api.site((await given.site()).name);
  expect(await site.bulkProperties.create([property('one'), property('two')])).toHaveStatus(200);
  expect(await site.bulkProperties.delete([{ name: 'one' }, { name: 'unknown' }]))
    .toHaveStatus(200)
    .toMatch([receipt('one', 204, 'No Content'), receipt('unknown', 404, 'Not Found')]);
  expect(await site.properties.get('one')).toHaveStatus(404);
  expect(await site.properties.get('two')).toHaveStatus(200);
});

scenario('an empty list of properties changes nothing', BULK, async ({ api, given, expect }) => {
  const { bulkProperties } = api.site((await given.site()).name);
  expect(await bulkProperties.create([]))
    .toHaveStatus(200)
    .toMatch([]);
  expect(await bulkProperties.update([]))
    .toHaveStatus(200)
    .toMatch([]);
  expect(await bulkProperties.delete([]))
    .toHaveStatus(200)
    .toMatch([]);
});
