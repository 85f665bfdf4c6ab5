import { Map as Table } from 'immutable';
import { unique } from '../../util/lists.js';
import {
  CONFLICT,
  crash,
  created,
  deletedFrom,
  found,
  linksTo,
  NOT_FOUND,
  type Outcome,
  ok,
  url,
  type View,
} from '../outcome.js';
import { byText, inOrder, type Site } from '../state.js';
import type { Handlers, Turn } from '../turn.js';
import { demandValid } from '../validation.js';
import { demandNotHeldByGrant } from './applications.js';
import { dropProperties, isOn, propertyOf, restoreDefaults } from './property-table.js';

type Sent = Pick<Site, 'name' | 'host' | 'domain' | 'description' | 'active' | 'createRepositoryPath'> & {
  readonly hostAliases?: readonly string[];
};

export function siteOf(turn: Turn, name: string = turn.name('site')): Site | undefined {
  const site = turn.get('sites', name);
  if (site) restoreDefaults(turn, site);
  return site;
}

const mayReload = (turn: Turn, { name }: Site): boolean =>
  turn.offers('reload-file') && isOn(propertyOf(turn, { site: name }, 'supportReloadFile'));

function viewOf(site: Site, isReloadable: boolean): View {
  const self = url(`/site/${site.name}`);
  const links = linksTo({
    properties: `${self}/property`,
    applications: `${self}/application`,
    databases: `${self}/database`,
    reload: isReloadable ? `${self}/reload` : undefined,
  });
  return { ...site, self, links, hostAliases: site.hostAliases.length > 0 ? { alias: site.hostAliases } : undefined };
}

function read(turn: Turn, name: string): Outcome {
  const site = found(siteOf(turn, name));
  return ok('site', viewOf(site, mayReload(turn, site)));
}

const namesOf = ({ host, hostAliases }: Site): string[] => [host, ...hostAliases];

/** What appNG looks for before it stores a new site. */
function clashesOf(turn: Turn, site: Site): string[] {
  const all = inOrder(turn.state.sites);
  const others = (clashes: (other: Site) => boolean, what: string): string[] =>
    all.filter(clashes).map(({ name }) => `The site ${name} has this ${what}.`);
  return [
    ...others(({ name }) => name === site.name, 'name'),
    ...others((other) => namesOf(other).includes(site.host), 'host'),
    ...others((other) => namesOf(other).some((name) => site.hostAliases.includes(name)), 'alias'),
    ...others(({ domain }) => domain === site.domain, 'domain'),
  ];
}

function store(turn: Turn, write: 'insert' | 'update', site: Site): void {
  const { name, host, domain, description, hostAliases } = site;
  demandValid(turn, write, 'site', { '@name': name, host, domain, description });
  // An insert that the database refuses has used up its id.
  const id = write === 'insert' ? turn.newId('site') : site.id;
  const clashes = (other: Site): boolean =>
    other.host === host || other.domain === domain || other.hostAliases.some((alias) => hostAliases.includes(alias));
  if (turn.state.sites.some((other) => other.name !== name && clashes(other)))
    throw crash('Another site has this host, alias or domain.');
  turn.put('sites', name, { ...site, id });
}

function settingsIn({
  host,
  domain,
  description,
  active,
  hostAliases = [],
}: Sent): Omit<Site, 'id' | 'name' | 'createRepositoryPath' | 'isRunning' | 'grants'> {
  return { host, domain, description, active, hostAliases: unique(hostAliases).sort(byText) };
}

function create(turn: Turn): Outcome {
  const sent = turn.sent<Sent>();
  const { name, createRepositoryPath } = sent;
  const site: Site = { ...settingsIn(sent), id: 0, name, createRepositoryPath, isRunning: false, grants: Table() };
  if (turn.has('new-site-clash-500')) {
    if (siteOf(turn, name)) return CONFLICT;
  } else {
    const clashes = clashesOf(turn, site).map((text) => ({ $: text }));
    if (clashes.length > 0) throw turn.refusal(409, clashes);
  }
  store(turn, 'insert', site);
  return created(read(turn, name));
}

function update(turn: Turn): Outcome {
  const [site, sent] = [found(siteOf(turn)), turn.sent<Sent>()];
  if (turn.has('site-update-needs-aliases') && !sent.hostAliases) throw crash('The update has no hostAliases.');
  store(turn, 'update', { ...site, ...settingsIn(sent) });
  return read(turn, site.name);
}

function remove(turn: Turn): Outcome {
  const { name, isRunning, grants } = found(siteOf(turn));
  if (isRunning && turn.offers('protected-running-sites')) return { status: 403 };
  for (const application of grants.keys()) demandNotHeldByGrant(turn, found(siteOf(turn)), application);
  for (const application of [undefined, ...grants.keys()]) dropProperties(turn, { site: name, application });
  turn.remove('sites', name);
  return deletedFrom('/site');
}

function reload(turn: Turn): Outcome {
  // Without messaging, which the model's server has not, early releases have no way to reload a site.
  if (!turn.offers('reload-file')) return NOT_FOUND;
  const site = found(siteOf(turn));
  if (!mayReload(turn, site)) return { status: 405 };
  // Only a site that runs watches for its reload file.
  turn.put('sites', site.name, { ...site, isRunning: site.isRunning && site.active });
  return { status: 200 };
}

export const SITES: Handlers = {
  'GET /site': ({ state }) =>
    ok('sites', { self: url('/site'), site: inOrder(state.sites).map((site) => viewOf(site, false)) }),
  'POST /site': create,
  'GET /site/{site}': (turn) => read(turn, turn.name('site')),
  'PUT /site/{site}': update,
  'DELETE /site/{site}': remove,
  'PUT /site/{site}/reload': reload,
};
