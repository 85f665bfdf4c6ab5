import { scenario } from 'appng-contract';

scenario('home names the release without credentials', { access: 'read' }, async ({ api, expect, contract }) => {
  expect(await api.with({ credentials: 'none' }).home())
    .toHaveStatus(200)
    .toMatch({ version: contract.release });
});

scenario('every link of home can be followed', { access: 'read' }, async ({ api, expect, contract }) => {
  const home = await api.home();
  expect(home).toHaveStatus(200);
  for (const { self = '' } of home.data.links ?? []) {
    const path = self.slice(self.lastIndexOf('/'));
    // A new link may be for another method, or need parameters.
    if (contract.operations.some(({ id }) => id === `GET ${path}`))
      expect(await api.send('GET', path)).toHaveStatus(200);
  }
});

scenario('a trailing slash is tolerated', { access: 'read' }, async ({ api, expect }) => {
  const client = api.with({ trailingSlash: true });
  expect(await client.sites.list()).toHaveStatus(200);
  expect(await client.platform.get()).toHaveStatus(200);
});

scenario('a path that is not in the API is not found', { access: 'read' }, async ({ api, expect }) => {
  expect(await api.send('GET', '/nothing-here')).toHaveStatus(404);
});

scenario('either XML media type can be asked for', { access: 'read' }, async ({ api, expect }) => {
  for (const accept of ['application/xml', 'text/xml'])
    expect(await api.with({ headers: { accept } }).groups.list()).toHaveStatus(200);
});
