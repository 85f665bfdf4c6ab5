import { CONFLICT, crash, found, type Outcome, ok, seeOther, url, type View } from '../outcome.js';
import { byText, type Row } from '../state.js';
import type { Handlers, Turn } from '../turn.js';
import { audit, demandValid } from '../validation.js';
import { applicationOf } from './applications.js';

type Sent = Omit<Row, 'id'>;

const pathTo = (application: string, name: string): string => `/application/${application}/permission/${name}`;

export const permissionView = (application: string, { name, description }: Row): View => ({
  self: url(pathTo(application, name)),
  name,
  application,
  description,
});

const permissionNamed = (turn: Turn, name: string): Row | undefined =>
  applicationOf(turn).permissions.find((each) => each.name === name);

function store(turn: Turn, before: Row | undefined): Row {
  const [application, { name, description }] = [applicationOf(turn), turn.sent<Sent>()];
  demandValid(turn, before ? 'update' : 'insert', 'permission', { '@name': name, description });
  audit(turn, `Permission ${name}`);
  const permission = { id: before?.id ?? turn.newId(), name, description };
  const permissions = [...application.permissions.filter((each) => each !== before), permission];
  turn.put('applications', application.name, { ...application, permissions });
  return permission;
}

function list(turn: Turn): Outcome {
  const { name, permissions } = applicationOf(turn);
  const permission = permissions
    .toSorted((left, right) => byText(left.name, right.name))
    .map((each) => permissionView(name, each));
  return ok('permissions', { self: url(`/application/${name}/permission`), permission });
}

function create(turn: Turn): Outcome {
  const [application, { name }] = [turn.name('app'), turn.sent<Sent>()];
  if (permissionNamed(turn, name)) return CONFLICT;
  return ok('permission', { ...permissionView(application, store(turn, undefined)), self: pathTo(application, name) });
}

function update(turn: Turn): Outcome {
  const [application, { name }] = [turn.name('app'), turn.sent<Sent>()];
  const isRenamed = name !== turn.name('permission');
  if (isRenamed && permissionNamed(turn, name)) return CONFLICT;
  const permission = store(turn, found(permissionNamed(turn, turn.name('permission'))));
  return isRenamed ? seeOther(pathTo(application, name)) : ok('permission', permissionView(application, permission));
}

function remove(turn: Turn): Outcome {
  const [application, { id }] = [applicationOf(turn), found(permissionNamed(turn, turn.name('permission')))];
  if (application.roles.some(({ permissions }) => permissions.includes(id))) throw crash('A role has this permission.');
  const permissions = application.permissions.filter((each) => each.id !== id);
  turn.put('applications', application.name, { ...application, permissions });
  return { status: 204 };
}

export const PERMISSIONS: Handlers = {
  'GET /application/{app}/permission': list,
  'POST /application/{app}/permission': create,
  'GET /application/{app}/permission/{permission}': (turn) =>
    ok('permission', permissionView(turn.name('app'), found(permissionNamed(turn, turn.name('permission'))))),
  'PUT /application/{app}/permission/{permission}': update,
  'DELETE /application/{app}/permission/{permission}': remove,
};
