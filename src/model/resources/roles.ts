import { CONFLICT, crash, created, deletedFrom, encoded, found, type Outcome, ok, url, type View } from '../outcome.js';
import type { Application, Role } from '../state.js';
import type { Handlers, Turn } from '../turn.js';
import { demandValid } from '../validation.js';
import { applicationOf } from './applications.js';
import { permissionView } from './permissions.js';

interface Sent {
  readonly name: string;
  readonly description?: string;
  readonly permissions?: readonly { name: string }[];
}

export const roleView = (application: string, { name, description }: Role): View => ({
  self: url(`/application/${application}/role/${encoded(name)}`),
  name,
  application,
  description,
});

export function roleNamed(turn: Turn, application: string, name: string): Role | undefined {
  const [role, twin] = turn.get('applications', application)?.roles.filter((each) => each.name === name) ?? [];
  if (twin) throw crash(`The application has two roles named ${name}.`);
  return role;
}

function read(turn: Turn, name: string): Outcome {
  const role = found(roleNamed(turn, turn.name('app'), name));
  const application = applicationOf(turn);
  const held = application.permissions.filter(({ id }) => role.permissions.includes(id));
  const permission = held.map((each) => permissionView(application.name, each));
  return ok('role', { ...roleView(application.name, role), permissions: { permission } });
}

/** Without `permissions` appNG changes nothing, not even the description. */
function withSent(role: Role, { description, permissions }: Sent, application: Application): Role {
  if (!permissions) return role;
  const named = application.permissions.filter(({ name }) => permissions.some((each) => each.name === name));
  return { ...role, description, permissions: named.map(({ id }) => id) };
}

function create(turn: Turn): Outcome {
  const sent = turn.sent<Sent>();
  const { name, description } = sent;
  if (!turn.has('role-created-twice') && roleNamed(turn, turn.name('app'), name)) return CONFLICT;
  demandValid(turn, 'insert', 'role', { '@name': name, description });
  const application = turn.get('applications', turn.name('app'));
  // appNG stores a role of no application, which nothing can reach.
  if (!application) return turn.imitating('role-without-application', { status: 201 });
  const role = withSent({ id: turn.newId(), name, description, permissions: [] }, sent, application);
  turn.put('applications', application.name, { ...application, roles: [...application.roles, role] });
  return created(read(turn, name));
}

function update(turn: Turn): Outcome {
  const before = found(roleNamed(turn, turn.name('app'), turn.name('role')));
  const application = applicationOf(turn);
  const role = withSent(before, turn.sent(), application);
  if (role.description !== turn.sent<Sent>().description) turn.defects.push('role-description-lost');
  demandValid(turn, 'update', 'role', { description: role.description });
  const roles = application.roles.map((each) => (each === before ? role : each));
  turn.put('applications', application.name, { ...application, roles });
  return read(turn, role.name);
}

function remove(turn: Turn): Outcome {
  const role = found(roleNamed(turn, turn.name('app'), turn.name('role')));
  const application = applicationOf(turn);
  turn.put('applications', application.name, {
    ...application,
    roles: application.roles.filter((each) => each !== role),
  });
  return deletedFrom(`/application/${application.name}/role`);
}

export const ROLES: Handlers = {
  'GET /application/{app}/role': (turn) => {
    const { name, roles } = applicationOf(turn);
    return ok('roles', { self: url(`/application/${name}/role`), role: roles.map((role) => roleView(name, role)) });
  },
  'POST /application/{app}/role': create,
  'GET /application/{app}/role/{role}': (turn) => read(turn, turn.name('role')),
  'PUT /application/{app}/role/{role}': update,
  'DELETE /application/{app}/role/{role}': remove,
};
