import { fillPath, scenario } from 'appng-contract';
import { knownNames, operationsWith, sampleBody, sendSample, unknownNames } from './support/samples.js';

// Each scenario takes one status through every operation that the contract gives it.

const DISPOSABLE = { access: 'disposable' } as const;

scenario('400 for a body that is malformed or breaks the XSD', DISPOSABLE, async (context) => {
  const { api, expect } = context;
  const names = await knownNames(context);
  for (const operation of operationsWith(400, context)) {
    const valid = sampleBody(operation, names, context);
    const bodies = valid === undefined ? [] : [valid.slice(0, -2), valid.replace(/^<\w+/, '$& unknown="true"')];
    for (const body of bodies)
      expect(await api.send(operation.method, fillPath(operation.path, names), { body })).toHaveStatus(400);
  }
  expect(await api.site(names.site ?? '').databases.get('first')).toHaveStatus(400);
});

scenario('403 without credentials', DISPOSABLE, async (context) => {
  const names = await knownNames(context);
  const stranger = context.api.with({ credentials: 'none' });
  for (const operation of operationsWith(403, context)) {
    if (operation.path !== '/') context.expect(await sendSample(stranger, operation, names, context)).toHaveStatus(403);
  }
});

scenario('404 for each name in a path that is unknown', DISPOSABLE, async (context) => {
  const [known, unknown] = [await knownNames(context), unknownNames(context)];
  for (const operation of operationsWith(404, context)) {
    for (const [, parameter = ''] of operation.path.matchAll(/\{(\w+)\}/g)) {
      const names = { ...known, [parameter]: unknown[parameter] ?? '' };
      context.expect(await sendSample(context.api, operation, names, context)).toHaveStatus(404);
    }
  }
});

scenario('404 for installing a package that the repository lacks', async ({ api, given, expect }) => {
  const uploaded = await given.package();
  const repository = api.repository(uploaded.repository);
  expect(await repository.install({ ...uploaded, name: given.name('unknown') })).toHaveStatus(404);
  expect(await repository.install({ ...uploaded, version: '9.9.9', timestamp: '20991231-2359' })).toHaveStatus(404);
});

scenario('404 for a snapshot that the repository lacks', async ({ api, given, expect }) => {
  const uploaded = await given.package();
  const repository = api.repository(uploaded.repository);
  expect(await repository.version({ ...uploaded, version: '2.0.0-SNAPSHOT' })).toHaveStatus(404);
  expect(
    await repository.version({ ...uploaded, name: given.name('unknown'), version: '2.0.0-SNAPSHOT' }),
  ).toHaveStatus(404);
});

scenario('405 for a method that a path does not have', DISPOSABLE, async (context) => {
  const { api, expect, contract } = context;
  const names = unknownNames(context);
  for (const path of new Set(contract.operations.map((operation) => operation.path))) {
    if (contract.has(`PATCH ${path}`)) continue;
    expect(await api.send('PATCH', fillPath(path, names)))
      .toHaveStatus(405)
      .toHaveHeader('allow', /GET|POST|PUT/);
  }
});

scenario('406 where Accept allows no XML', DISPOSABLE, async (context) => {
  const names = await knownNames(context);
  const picky = context.api.with({ headers: { accept: 'image/png' } });
  for (const operation of operationsWith(406, context)) {
    // Up to 1.22.2 the header is looked at only once there is a body to send, and these have none without a database.
    const hasNoBody =
      /^\/site\/.*\/database(\/\{id\})?$/.test(operation.path) && operation.id !== 'GET /site/{site}/database';
    const lacksType = operation.id === 'PUT /platform/database';
    if (context.contract.offers('early-negotiation') || !(hasNoBody || lacksType))
      context.expect(await sendSample(picky, operation, names, context)).toHaveStatus(406);
  }
  if (!context.contract.has('PUT /platform/database')) return;
  context
    .expect(await picky.platform.database.update((await context.api.platform.database.get()).data))
    .toHaveStatus(406);
});

scenario('415 for a body that is not declared as XML', DISPOSABLE, async (context) => {
  const names = await knownNames(context);
  const careless = context.api.with({ headers: { 'content-type': 'text/plain' } });
  for (const operation of operationsWith(415, context))
    context.expect(await sendSample(careless, operation, names, context)).toHaveStatus(415);
});

scenario('500 while the database is gone, and recovery', { ...DISPOSABLE, needs: ['throw-away'] }, async (context) => {
  const { api, expect, server } = context;
  const names = unknownNames(context);
  // Side by side, since each waits for its connection to time out.
  const replies = await server.withoutDatabase(() =>
    Promise.all(operationsWith(500, context).map((operation) => sendSample(api, operation, names, context))),
  );
  for (const reply of replies) expect(reply).toHaveStatus(500);
  expect(await api.groups.list()).toHaveStatus(200);
});
