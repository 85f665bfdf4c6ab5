import { OWN } from '../../../bodies/names.js';
import { pathOf } from '../../../contract/route.js';
import { Drafts } from '../../../scenarios/drafts.js';
import { type BuiltPackage, buildPackage } from '../../../scenarios/package.js';
import { type Call, call } from '../../case.js';
import { memberPath, uploadCall } from '../fixtures.js';
import { memberMove } from './of-resources.js';
import { type Move, nameOf, pathsOf, type Situation } from './situation.js';

const VERSIONS = [
  ['1.0.0', '20200101-1200'],
  ['1.1.0', '20200202-1200'],
  ['2.0.0-SNAPSHOT', '20200303-1200'],
  ['2.0.0-SNAPSHOT', '20200404-1200'],
] as const;

/** It leads nowhere. */
const CONNECTION = {
  type: 'HSQL',
  user: 'none',
  password: '',
  dbVersion: '',
  driver: 'contract.None',
  url: 'jdbc:contract:none',
  ok: true,
};

const built = new Map<string, BuiltPackage>();

/** Each version has other roles, permissions and properties, under the names that commands use too. */
function packageOf(slot: number, edition: number): BuiltPackage {
  const [version, timestamp] = VERSIONS[edition] ?? VERSIONS[0];
  const [role, permission, property] = ['role', 'permission', 'property'].map((kind) => nameOf(kind, edition)) as [
    string,
    string,
    string,
  ];
  const key = `${slot} ${edition}`;
  const spec = { name: nameOf('app', slot), version, timestamp, remark: ` of ${version}` };
  const content = { roles: { [role]: [permission] }, permissions: [permission], properties: { [property]: version } };
  const archive = built.get(key) ?? buildPackage({ ...spec, ...content });
  built.set(key, archive);
  return archive;
}

/** Where an application shows, and what refers to it. */
function placesOf({ state }: Situation, app: string): string[] {
  const sites = [...state.sites.filter(({ grants }) => grants.has(app)).keys()].sort();
  return [
    ...['', 'role', 'permission', 'property'].map((part) => memberPath('application', app) + part),
    ...sites.map((site) => pathOf(['site', site, 'application', app, 'property'])),
  ];
}

export function repositoryMove(now: Situation): Move {
  const { state, command } = now;
  const isPlain = command.action === 'create' && state.repositories.size === 0;
  const settings = (): object => ({
    enabled: !now.chance(2),
    strict: now.chance(),
    mode: ['STABLE', 'SNAPSHOT'][now.below(8)] ?? 'ALL',
  });
  const bodyOf = (name: string): unknown =>
    new Drafts(OWN, true).repository({ name, description: command.text, ...(isPlain ? {} : settings()) });
  return memberMove(now, {
    at: ['repository'],
    root: 'repository',
    has: (name) => state.repositories.has(name),
    bodyOf,
  });
}

export function packageMove(now: Situation): Move {
  const { state, command, standard } = now;
  const repository = now.oneOf('repository', state.repositories.keys());
  const at = ['repository', repository];
  const held = [...(state.repositories.get(repository)?.noticed?.entries() ?? [])].sort().map(([, each]) => each);
  const drawn = packageOf(command.slot, now.below(VERSIONS.length));
  const { name, version, timestamp } = (now.chance(3) ? undefined : held[now.below(4) % held.length]) ?? drawn;
  const isHeld = held.some((each) => each.name === name && each.timestamp === timestamp);
  const label = (plain: string): string => (isHeld ? plain : `${plain}-unknown`);
  const flags = { privileged: now.chance(), hidden: now.chance() };
  if (command.action === 'create') {
    const installs = standard.contract.offers('upload-and-install') && now.chance(2);
    const query = installs ? `?install=true&privileged=${flags.privileged}&hidden=${flags.hidden}` : '';
    const shownAt = [memberPath(...at), ...(installs ? placesOf(now, drawn.name) : [])];
    return {
      label: installs ? 'upload-and-install' : 'upload',
      probe: uploadCall('probe', repository, drawn, query),
      shownAt,
    };
  }
  const own = memberPath(...at, name, version, timestamp);
  if (command.action === 'read')
    return {
      label: label(state.applications.has(name) ? 'read-installed' : 'read'),
      probe: call('probe', 'GET', own),
      shownAt: [memberPath(...at, name)],
    };
  if (command.action === 'delete')
    return { label: label('delete'), probe: call('probe', 'DELETE', own), shownAt: [memberPath(...at)] };
  const wanted = { name, displayName: name, version, timestamp, installed: false, type: 'APPLICATION' };
  const probe = now.write('PUT', pathOf([...at, 'install']), 'package', {
    ...wanted,
    ...(standard.contract.offers('install-flags') && flags),
  });
  return {
    label: label(state.applications.has(name) ? 'upgrade' : 'install'),
    probe,
    shownAt: [...placesOf(now, name), memberPath(...at, name)],
  };
}

export function applicationMove(now: Situation): Move {
  const { state, command, standard } = now;
  const name = now.oneOf('app', state.applications.keys());
  const [own, known] = [memberPath('application', name), state.applications.has(name) ? '' : '-unknown'];
  if (command.action === 'read')
    return { label: `read${known}`, probe: call('probe', 'GET', own), shownAt: ['/application'] };
  if (command.action === 'delete') {
    const ofSites = pathsOf(['site'], state.sites.keys()).map((path) => `${path}application`);
    return {
      label: `delete${known}`,
      probe: call('probe', 'DELETE', own),
      shownAt: ['/application', ...ofSites, ...pathsOf(['group'], state.groups.keys())],
    };
  }
  const flags = {
    [standard.contract.offers('privileged') ? 'privileged' : 'core']: now.chance(),
    fileBased: now.chance(),
    hidden: now.chance(),
  };
  return {
    label: `update${known}`,
    probe: now.write('PUT', own, 'application', { name, displayName: command.text, ...flags, version: '1.0.0' }),
    shownAt: [own],
  };
}

export function activationMove(now: Situation): Move {
  const { state, command } = now;
  const [site, app] = [now.oneOf('site', state.sites.keys()), now.oneOf('app', state.applications.keys())];
  const own = memberPath('site', site, 'application', app);
  const isActive = state.sites.get(site)?.grants.has(app) === true;
  const shownAt = [own, `${own}property`, pathOf(['site', site, 'application'])];
  if (command.action === 'read') {
    const ofDatabases = [`${own}database`, pathOf(['site', site, 'database'])];
    return {
      label: 'read',
      probe: call('probe', 'GET', own),
      shownAt: [`${own}property/${nameOf('property', command.slot)}`, ...ofDatabases],
    };
  }
  if (command.action === 'rename')
    return {
      label: isActive ? 'update-no-database' : 'update-unknown',
      probe: now.write('PUT', `${own}database`, 'database', CONNECTION),
    };
  if (command.action === 'delete')
    return { label: isActive ? 'deactivate' : 'deactivate-unknown', probe: call('probe', 'DELETE', own), shownAt };
  return { label: isActive ? 'activate-again' : 'activate', probe: call('probe', 'POST', own), shownAt };
}

export function grantsMove(now: Situation): Move | undefined {
  const { state, command, standard } = now;
  if (!standard.contract.offers('grants')) return undefined;
  const site = now.oneOf('site', state.sites.keys());
  const own = pathOf([
    'site',
    site,
    'application',
    now.oneOf('app', state.sites.get(site)?.grants.keys() ?? []),
    'grants',
  ]);
  if (command.action === 'read') return { label: 'read', probe: call('probe', 'GET', own) };
  const grants = [...state.sites.keys()]
    .sort()
    .flatMap((name) => (name === site ? [] : [{ site: name, value: !now.chance(2) }]));
  return {
    label: grants.some(({ value }) => value) ? 'grant' : 'grant-nothing',
    probe: now.write('PUT', own, 'grants', grants),
    shownAt: [own],
  };
}

/** What a server shows of itself, and its own settings. The model does not know that, so only the other checks judge these. */
export function platformMove(now: Situation): Move {
  const site = now.oneOf('site', now.state.sites.keys());
  if (now.command.action === 'update')
    return { label: 'reload-site', probe: call('probe', 'PUT', pathOf(['site', site, 'reload'])) };
  // On a database server, the flag decides about the databases that other cases need.
  if (now.command.action !== 'read' && now.standard.contract.offers('managed-databases') && !now.setting.databaseType) {
    const managing = (managed: boolean | undefined): Call =>
      now.write('PUT', '/platform/database', 'database', { ...CONNECTION, managed });
    const managed = [true, false, undefined][now.below(3)];
    return {
      label: 'manage-databases',
      probe: managing(managed),
      undo: managed ? { ...managing(false), role: 'tidy' } : undefined,
    };
  }
  const paths = ['/', '/platform', '/platform/system', '/platform/environment', '/platform/database'];
  return { label: 'read', probe: call('probe', 'GET', paths[now.below(paths.length)] ?? '/') };
}
