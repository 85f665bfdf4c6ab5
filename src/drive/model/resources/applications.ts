import { deletedFrom, found, linksTo, type Outcome, ok, url, type View } from '../outcome.js';
import { type Application, inOrder } from '../state.js';
import type { Handlers, Turn } from '../turn.js';
import { demandValid } from '../validation.js';
import { dropProperties } from './property-table.js';

/** Early releases say `core`. */
type Sent = Pick<Application, 'displayName' | 'fileBased' | 'hidden'> & { privileged?: boolean; core?: boolean };

export const applicationOf = (turn: Turn): Application => found(turn.get('applications', turn.name('app')));

const plainView = (application: Application, self: string): View => ({
  ...application,
  self,
  core: application.privileged,
});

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
  demandValid(turn, 'update', 'application', { displayName });
  const application = { ...before, displayName, fileBased, hidden, privileged: privileged ?? core ?? false };
  turn.put('applications', before.name, application);
  return ok('application', plainView(application, `/application/${before.name}`));
}

function remove(turn: Turn): Outcome {
  const { name } = applicationOf(turn);
  const sites = inOrder(turn.state.sites.filter(({ grants }) => grants.has(name)));
  if (sites.some(({ active }) => active)) throw turn.failure(`An active site has the application ${name}.`);
  for (const site of sites) turn.put('sites', site.name, { ...site, grants: site.grants.delete(name) });
  for (const site of [undefined, ...sites]) dropProperties(turn, { site: site?.name, application: name });
  turn.remove('applications', name);
  return deletedFrom('/application');
}

export const APPLICATIONS: Handlers = {
  'GET /application': ({ state }) => {
    const application = inOrder(state.applications).map((each) => plainView(each, url(`/application/${each.name}`)));
    return ok('applications', { self: url('/application'), application });
  },
  'GET /application/{app}': (turn) =>
    ok('application', linkedView(applicationOf(turn), url(`/application/${turn.name('app')}`))),
  'PUT /application/{app}': update,
  'DELETE /application/{app}': remove,
};
