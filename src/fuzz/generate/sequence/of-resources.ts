import { OWN } from '../../../bodies/names.js';
import { resourceNamed } from '../../../contract/resources.js';
import { pathOf } from '../../../contract/route.js';
import { prefixOf } from '../../../model/resources/property-table.js';
import { Drafts } from '../../../scenarios/drafts.js';
import { call } from '../../case.js';
import { memberPath } from '../fixtures.js';
import { type Move, nameOf, pathsOf, type Situation } from './situation.js';

const drafts = (): Drafts => new Drafts(OWN, true);

export interface Collection {
  readonly at: readonly string[];
  readonly root: string;
  has(name: string): boolean;
  bodyOf(name: string): unknown;
  /** Where a member is referred to. */
  readonly referrers?: readonly string[];
  /** What the name of the second slot ends in. */
  readonly ending?: string;
}

/** Creates, updates, renames, deletes or reads one member. */
export function memberMove(now: Situation, { at, root, has, bodyOf, referrers = [], ending = '' }: Collection): Move {
  const { action, slot } = now.command;
  const [name, other] = [slot, slot + 1].map((each) => nameOf(root, each) + (each === 1 ? ending : '')) as [
    string,
    string,
  ];
  // Without the slash, a release that cuts names at a dot shows it.
  const [list, own] = [pathOf(at), now.chance() ? memberPath(...at, name) : pathOf([...at, name])];
  const shownAt = [pathOf([...at, name]), ...(name.includes('.') ? [memberPath(...at, name)] : [])];
  const label = (plain: string): string => (has(name) ? plain : `${plain}-unknown`);
  if (action === 'create')
    return {
      label: has(name) ? 'create-again' : 'create',
      probe: now.write('POST', list, root, bodyOf(name)),
      shownAt,
    };
  if (action === 'read') return { label: label('read'), probe: call('probe', 'GET', own), shownAt: [list] };
  if (action === 'delete')
    return {
      label: label('delete'),
      probe: call('probe', 'DELETE', own),
      shownAt: has(name) ? [list, ...referrers] : [],
    };
  if (action === 'update' || !resourceNamed(root)?.renames)
    return {
      label: label('update'),
      probe: now.write('PUT', own, root, bodyOf(name)),
      shownAt: has(name) ? shownAt : [],
    };
  const probe = now.write('PUT', own, root, bodyOf(other));
  if (has(other)) return { label: 'rename-to-taken', probe, shownAt: [list] };
  return { label: label('rename'), probe, shownAt: has(name) ? [memberPath(...at, other), list, ...referrers] : [] };
}

export function siteMove(now: Situation): Move {
  const { state, command, standard } = now;
  const bodyOf = (name: string): unknown => {
    const host = `${name}${now.chance() ? '' : '-b'}.invalid`;
    const aliases = standard.contract.offers('host-aliases') ? { hostAliases: [`${command.text}.${host}`] } : {};
    const domain = `http://${name}.localhost:9`;
    return drafts().site({
      name,
      description: command.text,
      ...aliases,
      host,
      domain,
      createRepositoryPath: now.chance(2),
    });
  };
  const referrers = [...state.sites.values()].flatMap(({ name, grants }) =>
    standard.contract.offers('grants')
      ? pathsOf(['site', name, 'application'], grants.keys()).map((path) => `${path}grants`)
      : [],
  );
  return memberMove(now, { at: ['site'], root: 'site', has: (name) => state.sites.has(name), bodyOf, referrers });
}

export function subjectMove(now: Situation): Move {
  const { state, command, standard } = now;
  const locks = (): object => ({
    locked: now.chance() ? undefined : now.chance(),
    passwordChangePolicy: command.action === 'create' || now.chance() ? undefined : 'MUST',
  });
  const bodyOf = (name: string): unknown =>
    drafts().subject({
      name,
      description: command.text,
      email: `${command.text}@example.invalid`,
      type: now.chance(2) ? 'GLOBAL_USER' : 'LOCAL_USER',
      groups: now.someOf(state.groups.values()).map((group) => ({ name: group.name })),
      ...(standard.contract.offers('subject-locks') && locks()),
    });
  return memberMove(now, {
    at: ['subject'],
    root: 'subject',
    has: (name) => state.subjects.has(name),
    bodyOf,
    ending: '.part',
  });
}

export function groupMove(now: Situation): Move {
  const { state, command } = now;
  const roles = [...state.applications.values()].flatMap((app) =>
    app.roles.map(({ name }) => ({ name, application: app.name })),
  );
  return memberMove(now, {
    at: ['group'],
    root: 'group',
    has: (name) => state.groups.has(name),
    bodyOf: (name) => ({ name, description: command.text, roles: now.chance(2) ? undefined : now.someOf(roles) }),
    referrers: pathsOf(['subject'], state.subjects.keys()),
    ending: '.part',
  });
}

export function accessMove(now: Situation): Move {
  const { state, command } = now;
  const application = now.oneOf('app', state.applications.keys());
  const { roles = [], permissions = [] } = state.applications.get(application) ?? {};
  const isRole = command.kind === 'role';
  const ofRole = (): object => ({
    application,
    permissions: now.chance(3) ? undefined : now.someOf(permissions).map(({ name }) => ({ name })),
  });
  return memberMove(now, {
    at: ['application', application, command.kind],
    root: command.kind,
    has: (name) => (isRole ? roles : permissions).some((row) => row.name === name),
    bodyOf: (name) => ({ name, description: command.text, ...(isRole && ofRole()) }),
    referrers: isRole
      ? pathsOf(['group'], state.groups.keys())
      : pathsOf(
          ['application', application, 'role'],
          roles.map(({ name }) => name),
        ),
  });
}

export function propertyMove(now: Situation): Move {
  const { state, command, standard } = now;
  const kindOfOwner = now.below(4);
  const site = kindOfOwner % 2 === 1 ? now.oneOf('site', state.sites.keys()) : undefined;
  const applications = site === undefined ? state.applications.keys() : (state.sites.get(site)?.grants.keys() ?? []);
  const application = kindOfOwner > 1 ? now.oneOf('app', applications) : undefined;
  const owner = [...(site ? ['site', site] : []), ...(application ? ['application', application] : [])];
  const at = [...(owner.length > 0 ? owner : ['platform']), 'property'];
  const has = (name: string): boolean => state.properties.get(prefixOf({ site, application }))?.has(name) === true;
  const bodyOf = (name: string): unknown =>
    now.chance(2)
      ? { name, clob: true, value: command.text }
      : { name, value: command.text, defaultValue: now.chance(2) ? undefined : 'default' };
  const method = ({ create: 'POST', delete: 'DELETE', update: 'PUT', rename: 'PUT', read: undefined } as const)[
    command.action
  ];
  if (!method || application || !site || !standard.contract.offers('bulk-properties') || now.chance())
    return memberMove(now, { at, root: 'property', has, bodyOf });
  const entries = [0, 1].map((slot) => bodyOf(nameOf('property', slot)));
  return {
    label: `bulk-${command.action}`,
    probe: now.write(method, pathOf([...owner, 'properties']), 'properties', entries),
    shownAt: [pathOf(at)],
  };
}
