import { hashSync } from 'bcryptjs';
import { sha256 } from '../../util/text.js';
import { CONFLICT, created, deletedFrom, found, NotModelled, type Outcome, ok, url, type View } from '../outcome.js';
import { inOrder, type Subject } from '../state.js';
import type { Handlers, Turn } from '../turn.js';
import { audit, demandValid } from '../validation.js';
import { groupView } from './groups.js';
import { isBlank } from './property-table.js';

type Sent = Omit<Subject, 'id' | 'groups' | 'locked' | 'passwordChangePolicy'> &
  Partial<Pick<Subject, 'locked' | 'passwordChangePolicy'>> & { readonly groups?: readonly { name: string }[] };

const HASH_PREFIX = '$2a$';

const listedView = (subject: Subject): View => ({
  ...subject,
  self: url(`/subject/${subject.name}`),
  failedLoginAttempts: 0,
  digest: undefined,
  groups: undefined,
});

function read(turn: Turn, name: string): Outcome {
  const subject = found(turn.get('subjects', name));
  const groups =
    subject.groups.length === 0 ? [] : inOrder(turn.state.groups.filter(({ id }) => subject.groups.includes(id)));
  return ok('subject', { ...listedView(subject), digest: subject.digest, groups: { group: groups.map(groupView) } });
}

/** A real hash, so that a client can check a password against it; of the lowest cost, and salted by the state. */
function digestOf(turn: Turn, given: string): string {
  if (given.startsWith(HASH_PREFIX)) return given;
  return hashSync(given, `${HASH_PREFIX}04$${sha256(String(turn.newId())).slice(0, 22)}`);
}

/** appNG shows it in the server's time zone, which is UTC here. */
function momentOf(text: string | undefined): string | undefined {
  if (text === undefined) return undefined;
  const moment = new Date(/(Z|[+-]\d\d:\d\d)$/.test(text) ? text : `${text}Z`);
  if (!(moment.getUTCFullYear() > 1600 && moment.getUTCFullYear() < 10_000)) throw new NotModelled(`the date ${text}`);
  return moment.toISOString();
}

function store(turn: Turn, before: Subject | undefined): Outcome {
  const sent = turn.sent<Sent>();
  const { realName, email, description, timeZone, language, type } = sent;
  const name = before?.name ?? sent.name;
  const digest = isBlank(sent.digest) ? (before ?? sent).digest : digestOf(turn, sent.digest ?? '');
  const texts = { realName, email, description, timeZone, language, digest };
  demandValid(turn, before ? 'update' : 'insert', 'subject', { '@name': name, ...texts });
  audit(turn, `Subject ${name}`, 'one-war');
  const ofType = type === 'LOCAL_USER' ? 'MAY' : 'MUST_NOT';
  if (!before && (sent.passwordChangePolicy ?? ofType) !== ofType) turn.defects.push('password-policy-lost');
  turn.put('subjects', name, {
    ...texts,
    id: before?.id ?? turn.newId(),
    name,
    type,
    locked: sent.locked ?? before?.locked ?? false,
    expiryDate: momentOf(sent.expiryDate),
    passwordChangePolicy: before ? (sent.passwordChangePolicy ?? before.passwordChangePolicy) : ofType,
    groups: (sent.groups ?? []).flatMap((group) => turn.get('groups', group.name)?.id ?? []),
  });
  return read(turn, name);
}

export const SUBJECTS: Handlers = {
  'GET /subject': ({ state }) =>
    ok('subjects', { self: url('/subject'), subject: inOrder(state.subjects).map(listedView) }),
  'POST /subject': (turn) =>
    turn.get('subjects', turn.sent<Sent>().name) ? CONFLICT : created(store(turn, undefined)),
  'GET /subject/{subject}': (turn) => read(turn, turn.name('subject')),
  'PUT /subject/{subject}': (turn) => store(turn, found(turn.get('subjects', turn.name('subject')))),
  'DELETE /subject/{subject}': (turn) => {
    turn.remove('subjects', found(turn.get('subjects', turn.name('subject'))).name);
    return deletedFrom('/subject');
  },
};
