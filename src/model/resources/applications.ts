import { crash, deletedFrom, found, linksTo, NotModelled, type Outcome, ok, url, type View } from '../outcome.js';
import { type Application, inOrder, type Site } from '../state.js';
import type { Handlers, Turn } from '../turn.js';
import { demandValid } from '../validation.js';
import { dropProperties, isBlank } from './property-table.js';

/** Early releases say `core`. */
type Sent = Pick<Application, 'displayName' | 'fileBased' | 'hidden'> & { privileged?: boolean; core?: boolean };

function read(turn: Turn): Outcome {
  const application = applicationOf(turn);
  return ok('application', linkedView(application, url(`/application/${application.name}`)));
}

export const applicationOf = (turn: Turn): Application => found(turn.get('applications', turn.name('app')));

function plainView(application: Application, self: string): View {
  if (isBlank(application.displayName)) throw crash('The answer would break the XSD, which demands a display name.');
  return { ...application, self, core: application.privileged };
}

/** `self` is its own address, or that on a site. */
export function linkedView(
  application: Application,
  self: string,
  more: Record<string, string | undefined> = {},
): View {
  const own = url(`/application/${application.name}`);
  const links = linksTo({
    role: `${own}/role`,
    permission: `${own}/permission`,
    property: `${self}/property`,
    ...more,
  });
  return { ...plainView(application, self), links };
}

function update(turn: Turn): Outcome {
  const [before, { displayName, fileBased, hidden, privileged, core }] = [applicationOf(turn), turn.sent<Sent>()];
  const movesToDatabase = before.fileBased && !fileBased;
  if (movesToDatabase && before.hasLostFiles) throw new NotModelled('moving an application that has lost its files');
  // The files are deleted before the update is validated, and no rollback brings them back.
  if (movesToDatabase) turn.put('applications', before.name, { ...before, hasLostFiles: true });
  demandValid(turn, 'update', 'application', { displayName });
  const application = { ...before, displayName, fileBased, hidden, privileged: privileged ?? core ?? false };
  turn.put('applications', before.name, application);
  return ok('application', plainView(application, `/application/${before.name}`));
}

/** HSQL's foreign key of a grant has site and application swapped, so it may hold on to another activation. */
export function demandNotHeldByGrant({ state }: Turn, site: Site, application: string): void {
  const { id } = state.applications.get(application) ?? {};
  const holds = (host: Site, granted: string): boolean =>
    !(host.id === site.id && granted === application) &&
    (!state.knowsIds || (host.id === id && state.applications.get(granted)?.id === site.id));
  if (state.isOnHsql && state.sites.some((host) => host.grants.some((to, name) => to.length > 0 && holds(host, name))))
    throw new NotModelled("the end of an activation that HSQL may take for a grant's");
}

export function takeOff(turn: Turn, site: Site, application: string): void {
  demandNotHeldByGrant(turn, site, application);
  const withDatabase = site.withDatabase?.filter((name) => name !== application);
  turn.put('sites', site.name, { ...site, grants: site.grants.delete(application), withDatabase });
  dropProperties(turn, { site: site.name, application });
}

function remove(turn: Turn): Outcome {
  const { name } = applicationOf(turn);
  const sites = inOrder(turn.state.sites.filter(({ grants }) => grants.has(name)));
  if (sites.some(({ active }) => active)) throw turn.failure(`An active site has the application ${name}.`);
  for (const site of sites) takeOff(turn, site, name);
  dropProperties(turn, { application: name });
  turn.remove('applications', name);
  return deletedFrom('/application');
}

export const APPLICATIONS: Handlers = {
  'GET /application': ({ state }) => {
    const application = inOrder(state.applications).map((each) => plainView(each, url(`/application/${each.name}`)));
    return ok('applications', { self: url('/application'), application });
  },
  'GET /application/{app}': read,
  'PUT /application/{app}': update,
  'DELETE /application/{app}': remove,
};
