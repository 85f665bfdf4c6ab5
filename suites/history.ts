import { OPERATIONS, scenario } from 'appng-contract';
import { knownNames, sendSample } from './support/samples.js';

// Every release is sent the same requests here, so that recordings show when each thing came and went.

/** A feature that comes later needs a scenario of its own, or this one would no longer fit its cassettes. */
const LATER = ['grants', 'package-deletion', 'bulk-properties', 'managed-databases'];

scenario('operations that came later are absent before their release', { access: 'disposable' }, async (context) => {
  const { api, expect, contract } = context;
  const names = await knownNames(context);
  for (const operation of OPERATIONS.filter(({ feature }) => feature && LATER.includes(feature))) {
    const own = operation.id === 'PUT /platform/database' ? (await api.platform.database.get()).data : undefined;
    // An older XSD has no element for grants, and a missing operation does not look at the body.
    const lacksBody = operation.request === 'grants' && !contract.has(operation.id);
    const sent = lacksBody ? { ...operation, request: undefined } : operation;
    const reply = own ? await api.platform.database.update(own) : await sendSample(api, sent, names, context);
    if (contract.has(operation.id)) expect(reply).toHaveStatus(200);
    else expect(reply).toHaveStatus(404, 405);
  }
});

for (const word of ['core', 'privileged']) {
  scenario(
    `an application says ${word} only in ${word === 'core' ? 'releases before' : 'releases from'} 1.15.0`,
    async ({ api, given, expect, contract }) => {
      const isSaid = contract.offers('privileged') === (word === 'privileged');
      const app = await given.application();
      const body = api
        .xml('application', { ...app, privileged: true })
        .replace(/(?<=<\/?)(core|privileged)>/g, `${word}>`);
      expect(await api.send('PUT', api.applications.path(app.name), { body })).toHaveStatus(isSaid ? 200 : 400);
      expect(await api.applications.get(app.name))
        .toHaveStatus(200)
        .toMatch({ privileged: isSaid });
    },
  );
}

scenario('a subject can be locked from 1.21.0', async ({ api, given, expect, contract }) => {
  const body = api.xml('subject', given.draft.subject()).replace('<type>', '<locked>true</locked>$&');
  expect(await api.send('POST', '/subject', { body })).toHaveStatus(contract.offers('subject-locks') ? 201 : 400);
});

scenario('a package can be installed as hidden from 1.21.0', async ({ api, given, expect, contract }) => {
  const { name, displayName, version, timestamp, repository } = await given.package();
  const plain = api.xml('package', { name, displayName, version, timestamp, installed: false, type: 'APPLICATION' });
  const body = plain.replace('</type>', '$&<hidden>true</hidden>');
  expect(await api.send('PUT', api.repository(repository).path('install'), { body })).toHaveStatus(
    contract.offers('install-flags') ? 200 : 400,
  );
});

scenario('a site can have host aliases from 1.25.0', async ({ api, given, expect, contract }) => {
  const site = given.draft.site();
  const body = api
    .xml('site', site)
    .replace('</host>', `$&<hostAliases><alias>alias.${site.host}</alias></hostAliases>`);
  expect(await api.send('POST', '/site', { body })).toHaveStatus(contract.offers('host-aliases') ? 201 : 400);
});

scenario('Accept matters for an answer without a body from 1.23.0', async ({ api, given, expect, contract }) => {
  const { name } = await given.group();
  const client = api.with({ headers: { accept: 'application/json' } });
  expect(await client.groups.delete(name)).toHaveStatus(contract.offers('early-negotiation') ? 406 : 204);
});
