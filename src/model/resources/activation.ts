import { crash, found, NotModelled, type Outcome, ok, seeOther, url } from '../outcome.js';
import { type Application, byText, inOrder, type Site } from '../state.js';
import type { Handlers, Turn } from '../turn.js';
import { applicationOf, linkedView, takeOff } from './applications.js';
import { prefixOf, propertiesOf, textOf, typed } from './property-table.js';
import { siteOf } from './sites.js';

const pathOn = ({ name }: Site, application: string): string => `/site/${name}/application/${application}`;

/** The site of the path, if the application is activated on it. */
function hostOf(turn: Turn): Site {
  const site = found(siteOf(turn));
  found(site.grants.get(turn.name('app')));
  return site;
}

function list(turn: Turn): Outcome {
  const known = siteOf(turn);
  if (!known && turn.has('unknown-site-applications-500')) throw crash('There is no such site.');
  const site = found(known);
  const application = [...site.grants.keys()]
    .sort(byText)
    .map((name) => linkedView(found(turn.get('applications', name)), url(pathOn(site, name))));
  return ok('applications', { self: url(`/site/${site.name}/application`), application });
}

function read(turn: Turn): Outcome {
  const [site, application] = [hostOf(turn), applicationOf(turn)];
  const self = url(pathOn(site, application.name));
  const database = site.withDatabase?.includes(application.name) ? `${self}/database` : undefined;
  return ok(
    'application',
    linkedView(application, self, { grants: turn.offers('grants') ? `${self}/grants` : undefined, database }),
  );
}

function activate(turn: Turn): Outcome {
  const [site, { name, databases, hasLostFiles }] = [found(siteOf(turn)), applicationOf(turn)];
  if (site.grants.has(name)) return { status: 405, headers: { allow: 'GET' } };
  const answer = seeOther(pathOn(site, name));
  if (hasLostFiles) return turn.imitating('failed-activation-303', answer);
  if (!databases)
    throw new NotModelled(
      'the activation of an application of which the snapshot does not tell whether it needs a database',
    );
  if (databases.some((type) => type === 'hsql' || !turn.state.isOnHsql))
    throw new NotModelled("an application's own database");
  // No server of another type is set up, so the activation fails, and appNG does not say so.
  if (databases.length > 0) return turn.imitating('failed-activation-303', answer);
  const copies = propertiesOf(turn, { application: name }).map((property) => {
    const { description, clob, defaultValue } = property;
    const content = clob ? { clob, defaultValue: textOf(property) } : { defaultValue };
    return typed({ description, ...content });
  });
  turn.put('properties', prefixOf({ site: site.name, application: name }), copies);
  turn.put('sites', site.name, { ...site, grants: site.grants.set(name, []) });
  return answer;
}

function deactivate(turn: Turn): Outcome {
  const [site, application] = [hostOf(turn), turn.name('app')];
  takeOff(turn, site, application);
  return seeOther(`/site/${site.name}/application`);
}

function readGrants(turn: Turn): Outcome {
  const [site, application] = [hostOf(turn), turn.name('app')];
  const granted = site.grants.get(application) ?? [];
  const others = inOrder(turn.state.sites).filter(({ id }) => id !== site.id);
  const grant = others.map(({ id, name }) => ({ site: name, $: granted.includes(id) }));
  return ok('grants', { self: url(`${pathOn(site, application)}/grants`), grant });
}

/** HSQL's foreign key has site and application swapped, so a grant is stored only where the swapped ids name an activation too. */
function demandSwappedKey({ state }: Turn, site: Site, application: Application): void {
  if (!state.knowsIds)
    throw new NotModelled('a grant on HSQL, whose success depends on ids that the API does not show');
  const other = state.applications.find(({ id }) => id === site.id);
  if (!other || !state.sites.some(({ id, grants }) => id === application.id && grants.has(other.name)))
    throw crash("The grant breaks HSQL's foreign key.");
}

function grant(turn: Turn): Outcome {
  const site = hostOf(turn);
  const wanted = turn.sent<{ site: string; value: boolean }[]>().filter(({ value }) => value);
  const ids = wanted.flatMap((each) => turn.get('sites', each.site)?.id ?? []);
  if (ids.length > 0 && turn.state.isOnHsql) demandSwappedKey(turn, site, applicationOf(turn));
  // appNG takes a list that grants nothing for no change.
  if (wanted.length > 0) turn.put('sites', site.name, { ...site, grants: site.grants.set(turn.name('app'), ids) });
  else if (site.grants.get(turn.name('app'))?.length) turn.defects.push('last-grant-stays');
  return readGrants(turn);
}

export const ACTIVATION: Handlers = {
  'GET /site/{site}/application': list,
  'GET /site/{site}/application/{app}': read,
  'POST /site/{site}/application/{app}': activate,
  'DELETE /site/{site}/application/{app}': deactivate,
  'GET /site/{site}/application/{app}/grants': readGrants,
  'PUT /site/{site}/application/{app}/grants': grant,
};
