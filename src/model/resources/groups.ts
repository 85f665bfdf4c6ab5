import {
  CONFLICT,
  crash,
  created,
  deletedFrom,
  found,
  type Outcome,
  ok,
  seeOther,
  url,
  type View,
} from '../outcome.js';
import { type Group, inOrder } from '../state.js';
import type { Handlers, Turn } from '../turn.js';
import { demandValid } from '../validation.js';
import { roleNamed, roleView } from './roles.js';

interface Sent {
  readonly name: string;
  readonly description?: string;
  readonly roles?: readonly { name: string; application?: string }[];
}

export const groupView = ({ name, description }: Group): View => ({ self: url(`/group/${name}`), name, description });

function groupOf(turn: Turn): Group {
  const group = turn.get('groups', turn.name('group'));
  if (!group && turn.has('unknown-group-500')) throw crash('There is no such group.');
  return found(group);
}

function shown({ state }: Turn, group: Group): Outcome {
  const role = inOrder(state.applications).flatMap(({ name, roles }) =>
    roles.filter(({ id }) => group.roles.includes(id)).map((each) => ({ ...roleView(name, each), self: undefined })),
  );
  return ok('group', { ...groupView(group), roles: { role } });
}

function store(turn: Turn, before: Group | undefined): Group {
  const { name, description, roles } = turn.sent<Sent>();
  const ids = roles?.flatMap((role) => roleNamed(turn, role.application ?? '', role.name)?.id ?? []);
  demandValid(turn, before ? 'update' : 'insert', 'group', { '@name': name, description });
  if (before) turn.remove('groups', before.name);
  return turn.put('groups', name, {
    ...before,
    id: before?.id ?? turn.newId(),
    name,
    description,
    roles: ids ?? before?.roles ?? [],
  });
}

function update(turn: Turn): Outcome {
  const { name } = turn.sent<Sent>();
  const isRenamed = name !== turn.name('group');
  if (isRenamed && turn.get('groups', name)) return CONFLICT;
  const group = store(turn, groupOf(turn));
  return isRenamed ? seeOther(encodeURI(`/group/${name}`)) : shown(turn, group);
}

function remove(turn: Turn): Outcome {
  const group = found(turn.get('groups', turn.name('group')));
  if (group.isDefaultAdmin) return CONFLICT;
  turn.remove('groups', group.name);
  return deletedFrom('/group');
}

export const GROUPS: Handlers = {
  'GET /group': ({ state }) => ok('groups', { self: url('/group'), group: inOrder(state.groups).map(groupView) }),
  'POST /group': (turn) =>
    turn.get('groups', turn.sent<Sent>().name) ? CONFLICT : created(shown(turn, store(turn, undefined))),
  'GET /group/{group}': (turn) => shown(turn, groupOf(turn)),
  'PUT /group/{group}': update,
  'DELETE /group/{group}': remove,
};
