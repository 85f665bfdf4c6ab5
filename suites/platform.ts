import { type Property, scenario } from 'appng-contract';

const repeatedIn = (properties: readonly Property[]): string[] =>
  properties.map(({ name }) => name).filter((name, place, names) => names.indexOf(name) !== place);

scenario('the platform links to its parts', { access: 'read' }, async ({ api, expect }) => {
  const platform = await api.platform.get();
  expect(platform).toHaveStatus(200);
  // A build may offer more.
  const parts = ['database', 'property', 'reload', 'system', 'environment'];
  const names = platform.data.links?.map(({ name }) => name).filter((name) => parts.includes(name));
  expect(names, 'the links').toMatch(parts);
});

scenario("the JVM's system properties are listed", { access: 'read', turn: 'first' }, async ({ api, expect }) => {
  const system = await api.platform.system();
  expect(system).toHaveStatus(200).toList({ name: 'java.version', value: /./ }).toList({ name: 'os.name', value: /./ });
  expect(repeatedIn(system.data), 'what is listed twice').toMatch([]);
  const known = system.data.map(({ name }) => name).filter((name) => /^(java|os|user)\.[a-z]+$/.test(name));
  expect(known.join(), 'their order').toMatch(known.toSorted().join());
});

scenario("the process's environment is listed", { access: 'read' }, async ({ api, expect }) => {
  const environment = await api.platform.environment();
  expect(environment).toHaveStatus(200);
  // A process may be started with no variables, or with empty ones.
  expect(
    environment.data.length === 0 || environment.data.some(({ value }) => value !== undefined),
    'that a variable has a value',
  ).toMatch(true);
  expect(repeatedIn(environment.data), 'what is listed twice').toMatch([]);
});

scenario('the platform has its default properties', { access: 'read' }, async ({ api, expect }) => {
  const encoding = { name: 'encoding', defaultValue: 'UTF-8', value: /./, description: /./ };
  expect(await api.platform.properties.list())
    .toHaveStatus(200)
    .toList(encoding)
    .toList({ name: 'sharedSecret' });
  expect(await api.platform.properties.get('encoding'))
    .toHaveStatus(200)
    .toMatch(encoding);
});
