import { type Collection, type Named, scenario } from 'appng-contract';

// What a server holds is unknown here, so these can run on anyone's. The slash keeps old releases from cutting names.

const LOOKED_AT = 5;

for (const collection of ['sites', 'groups', 'subjects', 'applications'] as const) {
  scenario(`the ${collection} that are listed can be shown`, { access: 'read' }, async ({ api, expect }) => {
    const client: Pick<Collection<Named>, 'list' | 'get'> = api.with({ trailingSlash: true })[collection];
    const list = await client.list();
    expect(list).toHaveStatus(200);
    for (const { name } of list.data.slice(0, LOOKED_AT))
      expect(await client.get(name))
        .toHaveStatus(200)
        .toMatch({ name });
  });
}

// Showing a REMOTE repository would make the server call out.
scenario('the repositories are listed', { access: 'read' }, async ({ api, expect }) => {
  expect(await api.repositories.list()).toHaveStatus(200);
});

scenario('nothing is listed without credentials', { access: 'read' }, async ({ api, expect, contract }) => {
  const client = api.with({ credentials: 'none' });
  for (const { method, path } of contract.operations) {
    if (method === 'GET' && path !== '/' && !path.includes('{'))
      expect(await client.send('GET', path)).toHaveStatus(403);
  }
});
