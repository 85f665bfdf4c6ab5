import { type Collection, type Named, type Reply, type ScenarioContext, scenario } from 'appng-contract';
import { updatableSite } from './support/restart.js';

const MEGABYTE = 1_000_000;
/** From 1.16.0 each write is noted in the audit log, in so many characters for the kind and the name. */
const AUDITED = 255;

/** Before 1.22.0 the log holds the path in as many, so a name can be made that is too long to be deleted. None is tried. */
function removable({ contract }: ScenarioContext, collection: { path(): string }): number | undefined {
  return !contract.offers('one-war') ? AUDITED - `${collection.path()}//`.length : undefined;
}

/** The length that a field is known to take, and a valid value of any length where `x` alone is none. */
type Lengths<T> = { readonly [Field in keyof T]?: readonly [least: number, value?: (length: number) => string] };

const filled = (length: number): string => 'x'.repeat(length);

/** Labels of a host name may have 63 characters. */
const hostOf =
  (ending: string) =>
  (length: number): string =>
    `${'x'.repeat(Math.max(1, length - ending.length)).replace(/x(?=(x{40})+$)(?<=x{2})/g, '.')}${ending}`;

/** `owner` ends in the name of its element. */
const lengthOf = (field: string, owner: string): { what: string; field: string } => ({
  what: `the longest ${field} of ${owner}`,
  field: `${owner.split(' ').at(-1)}/${field}`,
});

/** For the fields that an update can change. */
async function measureUpdates<T extends Named>(
  { limit }: ScenarioContext,
  owner: string,
  collection: Pick<Collection<T>, 'update'>,
  member: T,
  lengths: Lengths<T>,
): Promise<void> {
  for (const [field, [least, value = filled]] of Object.entries(lengths) as [string, [number, typeof filled?]][]) {
    const attempt = (length: number): Promise<Reply> =>
      collection.update(member.name, { ...member, [field]: value(length) });
    await limit({ ...lengthOf(field, owner), least, attempt });
  }
}

/** For the name, and other fields that only a creation sets. Each attempt has a name of its own. */
async function measureCreations<T extends Named>(
  { given, limit }: ScenarioContext,
  owner: string,
  collection: Collection<T>,
  draft: (name: string) => T,
  lengths: Lengths<T>,
  ceiling?: number,
): Promise<void> {
  for (const [field, [least]] of Object.entries(lengths) as [string, [number]][]) {
    const attempt = (length: number): Promise<Reply> =>
      collection.create(
        field === 'name'
          ? draft(given.name('').padEnd(length, 'x'))
          : { ...draft(given.name(`${field}-${length}`)), [field]: filled(length) },
      );
    await limit({
      ...lengthOf(field, owner),
      least: Math.min(least, ceiling ?? least),
      ceiling,
      attempt,
    });
  }
}

scenario("the lengths of a site's fields", async (context) => {
  const { api, given } = context;
  await measureUpdates(context, 'a site', api.sites, await updatableSite(context), {
    host: [255, hostOf('.invalid')],
    domain: [255, (length) => `http://${hostOf('.localhost:9')(length - 'http://'.length)}`],
    description: [8192],
  });
  await measureCreations(context, 'a site', api.sites, (name) => given.draft.site({ name }), { name: [64] });
});

scenario("the lengths of a subject's fields", async (context) => {
  const { api, given, contract } = context;
  await measureUpdates(context, 'a subject', api.subjects, await given.subject(), {
    realName: [64],
    email: [255, (length) => `a@${hostOf('.invalid')(length - 2)}`],
    description: [8192],
    timeZone: [255],
    language: [3],
  });
  const draft = (name: string): ReturnType<typeof given.draft.subject> => given.draft.subject({ name });
  await measureCreations(
    context,
    'a subject',
    api.subjects,
    draft,
    { name: [contract.offers('directory-names') ? AUDITED - 'Subject '.length : 64] },
    removable(context, api.subjects),
  );
});

scenario("the lengths of a group's fields", async (context) => {
  const { api, given } = context;
  await measureUpdates(context, 'a group', api.groups, await given.group(), { description: [8192] });
  await measureCreations(context, 'a group', api.groups, (name) => given.draft.group({ name }), { name: [64] });
});

scenario("the lengths of a repository's fields", async (context) => {
  const { api, given } = context;
  const draft = (name: string): ReturnType<typeof given.draft.repository> => given.draft.repository({ name });
  await measureUpdates(context, 'a repository', api.repositories, await given.repository(), { description: [8192] });
  await measureCreations(context, 'a repository', api.repositories, draft, { name: [64], remoteName: [64] });
});

scenario("the lengths of an application's fields, roles and permissions", async (context) => {
  const { api, given, contract } = context;
  const app = await given.application({ roles: { Editor: [] }, permissions: ['read'] });
  const { roles, permissions } = api.application(app.name);
  const role = { name: 'Editor', application: app.name, permissions: [] };
  await measureUpdates(context, 'an application', api.applications, app, { displayName: [64] });
  await measureUpdates(context, 'a role', roles, role, { description: [8192] });
  await measureCreations(context, 'a role', roles, (name) => ({ ...role, name }), { name: [64] });
  await measureUpdates(context, 'a permission', permissions, { name: 'read' }, { description: [8192] });
  await measureCreations(context, 'a permission', permissions, (name) => ({ name }), {
    name: [contract.offers('audit') ? AUDITED - 'Permission '.length : 255],
  });
});

scenario("the lengths of a property's fields", async (context) => {
  const { api, given, expect } = context;
  const { properties } = api.platform;
  const draft = (name: string): { name: string; value: string; defaultValue: string } => ({
    name,
    value: 'value',
    defaultValue: 'default',
  });
  const property = draft(given.name('property'));
  expect(await properties.create(property)).toHaveStatus(201);
  await measureUpdates(context, 'a property', properties, property, { value: [255], description: [1024] });

  await measureCreations(context, 'a platform property', properties, draft, { defaultValue: [255] });
  const longestName = AUDITED - 'Property platform.'.length;
  await measureCreations(
    context,
    'a platform property',
    properties,
    draft,
    { name: [longestName] },
    removable(context, properties),
  );
});

scenario('the size of an upload', { access: 'disposable' }, async ({ api, given, limit, contract }) => {
  const repository = api.repository((await given.repository()).name);
  const upload = given.draft.package();
  const ceiling = 64;
  await limit({
    what: 'the largest upload',
    unit: 'MB',
    least: contract.offers('one-war') ? ceiling : contract.offers('larger-uploads') ? 50 : 25,
    ceiling,
    // With the package and the framing, the request stays just below that size.
    attempt: (megabytes) => repository.upload({ ...upload, padding: megabytes * MEGABYTE - 10_000 }),
  });
});
