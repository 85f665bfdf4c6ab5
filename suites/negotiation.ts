import { scenario } from 'appng-contract';

const READ = { access: 'read' } as const;

scenario('an answer can be had as JSON before 1.22.0', READ, async ({ api, expect, contract }) => {
  const reply = await api.with({ headers: { accept: 'application/json' } }).platform.properties.get('encoding');
  if (contract.offers('one-war')) return void expect(reply).toHaveStatus(406);
  expect(reply)
    .toHaveStatus(200)
    .toHaveHeader('content-type', /^application\/json/);
  expect(JSON.parse(reply.text), 'the JSON').toMatch({ name: 'encoding', defaultValue: 'UTF-8' });
});

scenario('Accept may list several types, with weights and wildcards', READ, async ({ api, expect }) => {
  for (const [accept, type] of [
    ['text/html,application/xhtml+xml;q=0.1,application/xml;q=0.9,*/*;q=0.8', /^application\/xml/],
    ['application/xml;q=0.5, text/xml', /^text\/xml/],
    ['image/png, text/*', /^text\/xml/],
  ] as const) {
    expect(await api.with({ headers: { accept } }).platform.properties.get('encoding'))
      .toHaveStatus(200)
      .toHaveHeader('content-type', type);
  }
});

scenario('a login may be declared as any media type', READ, async ({ api, expect }) => {
  for (const type of ['application/xml', 'application/octet-stream'])
    expect(await api.with({ credentials: 'cookies', headers: { 'content-type': type } }).login()).toHaveStatus(200);
});
