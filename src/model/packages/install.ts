import { ruleOf } from '../../contract/rules.js';
import { unique } from '../../util/lists.js';
import { crash, NotModelled } from '../outcome.js';
import { isBlank, isOn, type Owner, propertyOf, storeProperty } from '../resources/property-table.js';
import type { Application, Property, Role, Row } from '../state.js';
import type { Turn } from '../turn.js';
import type { Content, DeclaredProperty, Descriptor } from './descriptor.js';

export interface Flags {
  readonly privileged: boolean;
  readonly hidden: boolean;
}

function withRoles(turn: Turn, before: Application, content: Content): Application {
  const isNew = ({ name }: { name: string }): boolean => !before.permissions.some((each) => each.name === name);
  const permissions: Row[] = [
    ...before.permissions,
    ...content.permissions.filter(isNew).map((each) => ({ ...each, id: turn.newId() })),
  ];
  const roles: Role[] = [...before.roles];
  for (const { name, description, permissions: names } of content.roles) {
    const ids = permissions.filter((each) => names.includes(each.name)).map(({ id }) => id);
    const at = roles.findIndex((role) => role.name === name);
    const old = roles[at];
    if (roles.findLastIndex((role) => role.name === name) !== at)
      throw crash(`The application has two roles named ${name}.`);
    if (!old) roles.push({ id: turn.newId(), name, description, permissions: ids });
    else {
      const text = turn.offers('upgraded-role-descriptions') ? description : old.description;
      roles[at] = { ...old, description: text, permissions: unique([...old.permissions, ...ids]) };
    }
  }
  return { ...before, permissions, roles };
}

function declare(turn: Turn, owner: Owner, { name, description, value, isClob, type }: DeclaredProperty): void {
  const old = propertyOf(turn, owner, name);
  const hasLines = type === undefined ? !isBlank(value) && value.includes('\n') : type === 'multiline';
  const isMultiline = isClob || (hasLines && turn.offers('property-types'));
  if (turn.state.isOnHsql && value.length > 255)
    throw new NotModelled(`the property ${name}, which is too long for HSQL`);
  // A site keeps the clob that it has.
  const clob = owner.site === undefined ? value : (old?.clob ?? value);
  const plain: Property = isBlank(old?.clob) ? { ...old, defaultValue: value, clob: undefined } : { ...old };
  storeProperty(turn, owner, name, { ...(isMultiline ? { clob } : plain), description, isMultiline });
}

function demandSound({ name, displayName }: Descriptor, { roles, permissions }: Content): void {
  const fits = (element: string, text: string): boolean => {
    const { pattern, longest = 255 } = ruleOf(element, '@name');
    return pattern?.test(text) !== false && text.length <= longest;
  };
  const allFit = (element: string, rows: readonly { name: string }[]): boolean =>
    rows.every((row) => fits(element, row.name)) && unique(rows.map((row) => row.name)).length === rows.length;
  if (!fits('site', name) || displayName.length > 64 || !allFit('role', roles) || !allFit('permission', permissions))
    throw new NotModelled('the installation of a package whose names break the rules');
}

/** Installs a package, or upgrades what is installed. An upgrade adds and never removes. */
export function install(turn: Turn, descriptor: Descriptor, flags: Flags): void {
  const { name, version, timestamp, content } = descriptor;
  if (descriptor.type === 'TEMPLATE') return void turn.put('templates', name, descriptor);
  if (!content)
    throw new NotModelled('the installation of a package that only the snapshot shows; upload its archive first');
  demandSound(descriptor, content);
  const old = turn.get('applications', name);
  // Files are not rolled back, so even an upgrade that fails decides which database is needed.
  if (old?.fileBased) turn.put('applications', name, { ...old, databases: content.databases, hasLostFiles: false });
  const fileBased = isOn(propertyOf(turn, {}, 'filebasedDeployment'));
  const base = old ?? {
    id: turn.newId('application'),
    name,
    privileged: false,
    hidden: false,
    fileBased,
    roles: [],
    permissions: [],
  };
  const displayName = isBlank(old?.displayName) ? descriptor.displayName : old?.displayName;
  const described = {
    ...base,
    ...(turn.offers('install-flags') && flags),
    displayName,
    version,
    timestamp,
    databases: content.databases,
    hasLostFiles: false,
  };
  const { roles } = turn.put('applications', name, withRoles(turn, described, content));

  const ofAdmins = roles.filter(
    (role) => !old && content.roles.some((each) => each.isAdmin && each.name === role.name),
  );
  for (const group of turn.state.groups.filter(({ isDefaultAdmin }) => isDefaultAdmin === true).values())
    turn.put('groups', group.name, { ...group, roles: [...group.roles, ...ofAdmins.map(({ id }) => id)] });
  for (const site of [undefined, ...turn.state.sites.filter(({ grants }) => grants.has(name)).keys()]) {
    for (const property of content.properties) declare(turn, { site, application: name }, property);
  }
}
