import { scenario } from 'appng-contract';

const DISPOSABLE = { access: 'disposable' } as const;

scenario('a body may be declared as text/xml', async ({ api, given, expect }) => {
  expect(await api.with({ headers: { 'content-type': 'text/xml' } }).groups.create(given.draft.group())).toHaveStatus(
    201,
  );
});

scenario('a body may use a prefix, comments and CDATA', async ({ api, given, expect }) => {
  const name = given.name('prefixed');
  const body = `<?xml version="1.0"?>\n<a:group xmlns:a="http://www.appng.org/schema/appngizer" name="${name}">
    <!-- a comment --><a:description><![CDATA[<b>]]>&#228;</a:description></a:group>`;
  expect(await api.send('POST', '/group', { body })).toHaveStatus(201);
  expect(await api.groups.get(name))
    .toHaveStatus(200)
    .toMatch({ description: '<b>ä' });
});

scenario('a body may be in another encoding', async ({ api, given, expect }) => {
  for (const [label, encoding, mark] of [
    ['ISO-8859-1', 'latin1', ''],
    ['UTF-16', 'utf16le', '\ufeff'],
  ] as const) {
    const group = given.draft.group({ description: 'Grüße' });
    const body = Buffer.from(`${mark}<?xml version="1.0" encoding="${label}"?>${api.xml('group', group)}`, encoding);
    expect(await api.send('POST', '/group', { body })).toHaveStatus(201);
    expect(await api.groups.get(group.name))
      .toHaveStatus(200)
      .toMatch({ description: 'Grüße' });
  }
});

scenario('a body without the namespace is refused', async ({ api, given, expect }) => {
  expect(await api.send('POST', '/group', { body: `<group name="${given.name('bare')}"/>` })).toHaveStatus(400);
});

scenario('a body of another kind is refused', async ({ api, given, expect }) => {
  expect(await api.send('POST', '/site', { body: api.xml('group', given.draft.group()) })).toHaveStatus(400);
});

scenario('a body with a DOCTYPE is refused', DISPOSABLE, async ({ api, given, expect }) => {
  const body = `<!DOCTYPE group [<!ENTITY word "expanded">]>${api.xml('group', given.draft.group()).replace('A group', '&word;')}`;
  expect(await api.send('POST', '/group', { body })).toHaveStatus(400);
});

scenario('an empty body is refused', async ({ api, expect }) => {
  expect(await api.send('POST', '/group', { body: '' })).toHaveStatus(400);
});

scenario('a description of 8192 characters is kept, and a longer one refused', async ({ api, given, expect }) => {
  const group = await given.group({ description: 'x'.repeat(8192) });
  expect(await api.groups.create(given.draft.group({ description: 'x'.repeat(8193) }))).toHaveStatus(400);
  expect(await api.groups.delete(group.name)).toHaveStatus(204);
});

scenario('a carriage return is kept', async ({ api, given, expect }) => {
  const group = await given.group({ description: 'first\r\nsecond' });
  expect(await api.groups.get(group.name)).toHaveStatus(200);
});

scenario('a text of several lines may hold the end of a CDATA section', DISPOSABLE, async ({ api, given, expect }) => {
  const group = await given.group({ description: 'first\nsecond ]]> <' });
  expect(await api.groups.get(group.name)).toHaveStatus(200);
});

scenario('a quote in a name is escaped', DISPOSABLE, async ({ api, given, expect }) => {
  const repository = await given.repository({ name: given.name('a"b') });
  expect(await api.repositories.list())
    .toHaveStatus(200)
    .toList({ name: repository.name });
});

scenario('a write without credentials has no effect', DISPOSABLE, async ({ api, given, expect }) => {
  const group = await given.group();
  expect(
    await api.with({ credentials: 'none' }).groups.update(group.name, { ...group, description: 'Changed' }),
  ).toHaveStatus(403);
  expect(await api.groups.get(group.name)).toHaveStatus(200);
});

scenario(
  'a write that is refused for its Accept has no effect',

  async ({ api, given, expect }) => {
    const group = await given.group();
    expect(
      await api
        .with({ headers: { accept: 'image/png' } })
        .groups.update(group.name, { ...group, description: 'Changed' }),
    ).toHaveStatus(406);
    expect(await api.groups.get(group.name)).toHaveStatus(200);
  },
);
