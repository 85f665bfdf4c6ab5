import { SECRET, scenario } from 'appng-contract';

scenario('the shared secret opens a session', { access: 'read' }, async ({ api, expect, contract }) => {
  const client = api.with({ credentials: 'cookies' });
  expect(await client.login())
    .toHaveStatus(200)
    .toHaveHeader('set-cookie', /; HttpOnly/i)
    .toMatch({ version: contract.release });
  expect(await client.groups.list()).toHaveStatus(200);
});

scenario('a wrong secret opens no session', { access: 'read' }, async ({ api, expect }) => {
  const client = api.with({ credentials: 'cookies' });
  expect(await client.login('not-the-secret')).toHaveStatus(403);
  expect(await client.groups.list()).toHaveStatus(403);
});

scenario('the secret is compared exactly', { access: 'read' }, async ({ api, expect }) => {
  const client = api.with({ credentials: 'cookies' });
  for (const secret of [`${SECRET}\n`, ` ${SECRET}`, `${SECRET}x`])
    expect(await client.login(secret)).toHaveStatus(403);
});

scenario('a login without a secret is refused', { access: 'read' }, async ({ api, expect }) => {
  expect(await api.with({ credentials: 'cookies' }).login('')).toHaveStatus(400);
});

scenario('a session that was refused can log in', { access: 'read' }, async ({ api, expect }) => {
  const client = api.with({ credentials: 'cookies' });
  expect(await client.sites.list()).toHaveStatus(403);
  expect(await client.login()).toHaveStatus(200);
  expect(await client.sites.list()).toHaveStatus(200);
});

scenario('a made-up session is refused', { access: 'read' }, async ({ api, expect }) => {
  const client = api.with({ credentials: 'none', headers: { cookie: 'JSESSIONID=0123456789ABCDEF0123456789ABCDEF' } });
  expect(await client.groups.list()).toHaveStatus(403);
});

scenario('the secret works as a Bearer token from 1.22.0', { access: 'read' }, async ({ api, expect, contract }) => {
  expect(await api.with({ credentials: 'bearer' }).groups.list()).toHaveStatus(
    contract.offers('bearer-token') ? 200 : 403,
  );
});

scenario('a wrong Bearer token is refused', { access: 'read' }, async ({ api, expect }) => {
  for (const authorization of ['Bearer not-the-secret', `Bearer ${SECRET}x`]) {
    expect(await api.with({ credentials: 'none', headers: { authorization } }).groups.list()).toHaveStatus(403);
  }
});

scenario(
  'a session needs a User-Agent from 1.23.0',
  { access: 'read', formerTitle: 'a session needs a User-Agent from 1.25.0' },
  async ({ api, expect, contract }) => {
    const client = api.with({ credentials: 'cookies', headers: { 'user-agent': '' } });
    expect(await client.login()).toHaveStatus(200);
    expect(await client.groups.list()).toHaveStatus(contract.offers('session-needs-agent') ? 403 : 200);
  },
);
