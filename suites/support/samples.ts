import {
  type Api,
  type BuiltPackage,
  fillPath,
  type Operation,
  type Reply,
  type ScenarioContext,
} from 'appng-contract';

/** Values for the parameters of the contract's paths. */
export type Names = Readonly<Record<string, string>>;

const NO_SUCH_ID = '999999';

/** Own names of things that do not exist. */
export function unknownNames({ given }: ScenarioContext): Names {
  const kinds = ['site', 'app', 'property', 'role', 'permission', 'repository', 'package', 'group', 'subject'];
  const named = kinds.map((kind) => [kind, given.name(`unknown-${kind}`)]);
  return { ...Object.fromEntries(named), id: NO_SUCH_ID, version: '9.9.9', timestamp: '20991231-2359' };
}

/** Makes one of everything but a database. */
export async function knownNames({ api, given, expect }: ScenarioContext): Promise<Names> {
  const [role, permission, property] = [given.name('role'), given.name('permission'), given.name('property')];
  const { site, app } = await given.siteWithApplication({
    roles: { [role]: [permission] },
    permissions: [permission],
    properties: { [property]: 'default' },
  });
  const uploaded = await given.package();
  // So that there is something to list when that version is deleted.
  await given.package({ name: uploaded.name, version: '1.1.0', timestamp: '20200202-1200' });
  for (const owner of [api.platform, api.site(site.name)]) {
    expect(await owner.properties.create({ name: property, value: 'value', defaultValue: 'default' })).toHaveStatus(
      201,
    );
  }
  const [group, subject] = [await given.group(), await given.subject()];
  const { repository, version, timestamp } = uploaded;
  return {
    site: site.name,
    app: app.name,
    group: group.name,
    subject: subject.name,
    package: uploaded.name,
    id: NO_SUCH_ID,
    role,
    permission,
    property,
    repository,
    version,
    timestamp,
  };
}

function valueFor({ method, request = '' }: Operation, names: Names, { given }: ScenarioContext): unknown {
  const name =
    method === 'POST' ? given.name(`new-${request}`) : (names[request === 'application' ? 'app' : request] ?? '');
  const property = { name: method === 'POST' ? name : names.property, value: 'other', defaultValue: 'default' };
  const values: Readonly<Record<string, () => unknown>> = {
    site: () => given.draft.site({ name }),
    group: () => given.draft.group({ name }),
    subject: () => given.draft.subject({ name }),
    repository: () => given.draft.repository({ name }),
    role: () => ({ name, application: names.app, permissions: [] }),
    permission: () => ({ name }),
    property: () => property,
    properties: () => [property],
    grants: () => [],
    application: () => ({
      name,
      displayName: 'Other',
      privileged: false,
      fileBased: true,
      hidden: false,
      version: '1.0.0',
    }),
    package: () => ({
      name,
      displayName: name,
      version: names.version,
      timestamp: names.timestamp,
      installed: false,
      type: 'APPLICATION',
    }),
    database: () => ({ type: 'HSQL', user: 'none', password: '', dbVersion: '', driver: 'none', url: '', ok: true }),
  };
  return values[request]?.();
}

/** A valid XML body for an operation that takes one. */
export function sampleBody(operation: Operation, names: Names, context: ScenarioContext): string | undefined {
  const value = valueFor(operation, names, context);
  return value === undefined ? undefined : context.api.xml(operation.request ?? '', value);
}

/** Calls an operation with a valid request about `names`. */
export function sendSample(api: Api, operation: Operation, names: Names, context: ScenarioContext): Promise<Reply> {
  if (operation.request === 'text') return api.login();
  if (operation.request === 'multipart') {
    const upload: BuiltPackage = context.given.draft.package({ name: context.given.name('new-package') });
    return api.repository(names.repository ?? '').upload(upload);
  }
  return api.send(operation.method, fillPath(operation.path, names), { body: sampleBody(operation, names, context) });
}

/**
 * The operations of this release that have a status, ordered so that they do not disturb each other should they take
 * effect: deletions last, and inner ones first. A platform reload would disturb all, and has scenarios of its own.
 */
export function operationsWith(status: number, { contract }: ScenarioContext): Operation[] {
  const operations = contract.operations.filter(
    (operation) => contract.statusesOf(operation).includes(status) && operation.id !== 'POST /platform/reload',
  );
  return [
    ...operations.filter(({ method }) => method !== 'DELETE'),
    ...operations.filter(({ method }) => method === 'DELETE').reverse(),
  ];
}
