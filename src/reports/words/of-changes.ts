import { defectNamed } from '../../contract/defects/all.js';
import { rangeOf } from '../../contract/features.js';
import { NUMBERED_PLACEHOLDERS } from '../../mask/placeholders.js';
import type { Limit } from '../../recordings/expectations.js';
import { type Difference, type FieldChange, isFolded, type SchemaEdit } from '../../results/changes/difference.js';
import type { JudgedChange } from '../../results/format/judged.js';
import type { Change } from '../../results/format/result.js';
import { grouped, unique, without } from '../../util/lists.js';
import { count, shorten, show } from '../../util/text.js';
import { operationAt, statusWords, type Words } from './status-changes.js';
import { bodyForm, lowered, showBoth } from './values.js';

type Placed = Difference & { readonly place: NonNullable<Difference['place']> };

/** Two of them fit into a line of the terminal. */
const VALUE_CHARACTERS = 60;
const GIVE_UP = 'Do not rely on it any more.';

/** Such as `core of <application>`. */
function fieldAt({ path = [], entry }: Placed['place']): string {
  const [[owner, name], inLinks] = [path.slice(-2), path.indexOf('link')];
  if (inLinks > 1) return `the link ${entry} of <${path[inLinks - 2]}>`;
  return name === undefined ? `<${owner}>` : `${name.replace('@', '')} of <${owner}>`;
}

function instead({ expected, received }: Difference): string {
  const [old, now] = showBoth(expected, received, VALUE_CHARACTERS);
  return `${now} instead of ${old}`;
}

function editWords({ kind, facet, old, now }: SchemaEdit, field: string): Words {
  const limited: Words = [`has ${facet} ${now?.join(' ') ?? 'none'}, not ${old?.join(' ') ?? 'none'}`];
  const words: Record<SchemaEdit['kind'], Words> = {
    'fewer-values': [`can no longer be ${old?.join(' or ')}`],
    'more-values': [`can now be ${now?.join(' or ')}`],
    looser: limited,
    tighter: limited,
    retyped: [`is ${now ?? 'complex'}, not ${old ?? 'complex'}`],
    required: ['is now required', `Send ${field} in every request.`],
    optional: ['is now optional'],
    repeating: ['may now repeat'],
    single: ['may no longer repeat'],
    reordered: ['has its elements in another order'],
    'new-body': ['is new as a body'],
    'new-required': ['is new and required', `Send ${field} in every request.`],
    new: ['is new'],
    renamed: [`is renamed to ${now}`, `Send and read ${now} in place of ${field}.`],
    gone: ['is gone', `Leave ${field} out of requests, and do not expect it in answers.`],
  };
  return words[kind];
}

function schemaWords({ place, edits = [] }: Placed): Words {
  const all = edits.map((edit) => editWords(edit, place.path?.at(-1)?.replace('@', '') ?? ''));
  return [`${fieldAt(place)} ${all.map(([text]) => text).join(' and ')}`, all.find(([, remedy]) => remedy)?.[1]];
}

function limitWords({ place, expected, received, severity }: Placed): Words {
  const [old, now] = ([expected, received] as Limit[]).map(
    ({ value, unit, isOpen }) => `${isOpen ? 'at least ' : ''}${value} ${unit}`,
  );
  return [`${place.subject} is now ${now}, and was ${old}`, severity === 'breaking' ? `Keep to ${now}.` : undefined];
}

function defectWords({ kind, defect, aspect, severity, expected, received }: Difference): Words {
  const { title, advice, request = '' } = defectNamed(defect) ?? {};
  if (kind === 'defect-by-chance') return [`shows on one side only, which may be chance: ${lowered(title)}`];
  const caution = 'What succeeded by this mistake is now refused, so check that no client leans on it.';
  if (kind === 'defect-gone') return [`fixed: ${lowered(title)}`, severity === 'warning' ? caution : undefined];
  const answers = aspect === 'status' ? `answers ${received} instead of ${expected}: ` : '';
  return [answers + lowered(title), advice ?? `It is a defect of appNG, shown by ${request.replaceAll('`', '')}.`];
}

function fieldWords({ field, old, new: now }: FieldChange): string {
  if (field === 'clob') return now ? 'it is a clob now' : 'it is no clob any more';
  if (Array.isArray(old) || Array.isArray(now)) {
    const [before = [], after = []] = [old, now] as (string[] | undefined)[];
    const only = (verb: string, names: string[]): string[] => (names.length > 0 ? [`${verb} ${names.join(', ')}`] : []);
    return `${field} ${[...only('lost', without(before, after)), ...only('gained', without(after, before))].join(' and ')}`;
  }
  // Secrets are numbered in turn, so their numbers would be the first to differ.
  const [was, is] = [old, now].map((value) =>
    typeof value === 'string' ? value.replace(NUMBERED_PLACEHOLDERS, '{{secret}}') : value,
  );
  if (was === is) return `${field} holds another secret`;
  const [before, after] = showBoth(was, is, VALUE_CHARACTERS);
  return `${field} is ${now === undefined ? 'gone' : after}, and was ${before}`;
}

const because = ({ detail }: Difference): string => (detail ? `: ${detail}` : '');

const inside = ({ within }: Difference): string => (within ? `, with ${count(within, 'resource')} in it` : '');

export const DIFFERENCE_WORDS: Record<Difference['kind'], (difference: Placed) => Words> = {
  status: statusWords,
  'operation-new': () => ['the operation is new'],
  'operation-gone': (difference) => {
    const { summary, releases } = operationAt(difference) ?? {};
    return [
      'the operation is gone',
      releases ? `This release cannot ${lowered(summary)}; that needs appNG ${rangeOf(releases)}.` : GIVE_UP,
    ];
  },
  'query-new': ({ received }) => [`now takes the query ${(received as string[]).join(', ')}`],
  'query-gone': ({ place }) => [`no longer takes the query ${place.entry}`, GIVE_UP],
  'media-type': ({ expected, received }) => [
    `answers with ${received ?? 'no media type'} instead of ${expected ?? 'none'}`,
    `Let clients take both types, or have them send Accept: ${expected ?? received}.`,
  ],
  'header-new': ({ place }) => [`the header ${place.header} is new`],
  'header-gone': ({ place }) => [`the header ${place.header} is gone`],
  'header-value': (difference) => [`the header ${difference.place.header} is ${instead(difference)}`],
  'body-form': ({ status, expected, received }) => [
    `answers ${status} with ${bodyForm(received)} instead of ${bodyForm(expected)}`,
  ],
  text: (difference) => [`answers ${difference.status} with the text ${instead(difference)}`],
  namespace: (difference) => [`elements are in the namespace ${instead(difference)}`],
  'entry-order': ({ place }) => [`the entries of <${place.path?.at(-1)}> are in another order`],
  'element-order': ({ place }) => [`the elements of <${place.path?.at(-1)}> are in another order`],
  value: (difference) => [`${fieldAt(difference.place)} is ${instead(difference)}`],
  'entry-new': ({ place: { path, entry } }) => [`<${path?.at(-2)}> now lists the ${path?.at(-1)} ${entry}`],
  'entry-gone': ({ place: { path, entry } }) => [
    `<${path?.at(-2)}> no longer lists the ${path?.at(-1)} ${entry}`,
    GIVE_UP,
  ],
  'field-new': ({ place }) => [`${fieldAt(place)} is new`],
  'field-gone': ({ place }) => [`${fieldAt(place)} is gone`, GIVE_UP],
  schema: schemaWords,
  'schema-namespace': ({ expected, received }) => [`the namespace is ${received}, not ${expected}`],
  limit: limitWords,
  'defect-new': defectWords,
  'defect-gone': defectWords,
  'defect-by-chance': defectWords,
  'migrations-new': () => ['database migrations were added'],
  'migrations-gone': () => ['database migrations were removed'],
  'defaults-new': ({ place }) => [`new default ${place.subject} properties`],
  'defaults-gone': ({ place: { subject } }) => [
    `default ${subject} properties are gone`,
    `Stop reading and updating them: a new ${subject} does not have them.`,
  ],
  'defaults-renamed': ({ place }) => [
    `default ${place.subject} properties are renamed`,
    'Use the new names. An upgrade carries the values over.',
  ],
  'defaults-described': ({ place }) => [`default ${place.subject} properties have new descriptions`],
  'defaults-values': ({ place }) => [
    `default ${place.subject} properties have changed`,
    'Set those on whose old value you rely.',
  ],
  'defaults-dropped': ({ place }) => [
    `default ${place.subject} properties that nobody had changed are gone`,
    'Stop reading and updating them.',
  ],
  'fields-new': ({ place }) => [`each ${place.subject} has new fields`],
  connection: () => ["the platform's database is reached otherwise"],
  migrated: () => ['the database was migrated'],
  lost: (lost) => [
    `lost${inside(lost)}${lost.expected === undefined ? '' : `; its value was ${shorten(show(lost.expected), 100)}`}`,
  ],
  added: (added) => {
    const rights = added.fields?.map(({ field, new: now }) =>
      now === true ? field : `${field} ${[now].flat().join(', ')}`,
    );
    return [`added${inside(added)}${rights?.length ? `, with rights: ${rights.join('; ')}` : ''}`];
  },
  changed: ({ fields = [] }) => [`changed: ${fields.map(fieldWords).join('; ')}`],
  renamed: ({ received, fields = [], isObsolete }) => [
    `renamed to ${received}${isObsolete ? ', which the new release does not read' : ''}${fields.length > 0 ? ', and ' : ''}${fields.map(fieldWords).join('; ')}`,
  ],
  refused: ({ place, received }) => [
    `cannot be ${place.operation === 'DELETE' ? 'deleted' : 'changed'}: appNG answers ${received}`,
  ],
  'not-deleted': () => ['is still there after it was deleted'],
  'value-not-kept': () => ['does not keep its value when that is written again'],
  'change-not-kept': () => ['does not keep a change'],
  unreadable: () => ['cannot be read by its own address'],
  'no-upgrade': ({ detail = '' }) => [detail, "The server's log is server-new.log among the reports."],
  'misread-setting': ({ place, expected }) => [
    `the migration renames it to ${place.entry}, so Hazelcast reads your Ehcache file ${show(expected)}`,
  ],
  'site-down': (down) => [`the site ${down.status ? `answers ${down.status}` : 'does not answer'}${because(down)}`],
  'not-loaded': (failed) => [`the application does not load${because(failed)}`],
  'no-sign-in': (failed) => [
    `a user cannot sign in${failed.status ? `, and gets ${failed.status}` : ''}${because(failed)}`,
  ],
  'broken-before': ({ of }) => [
    `already on the old release, ${of && wordsOf(of)[0]}`,
    'It was not rehearsed. The copy may lack a -D option, a variable or a JNDI resource of your Tomcat. Accept this id if it is dead in production too.',
  ],
  rollback: ({ of }) => [`after a rollback: ${of && wordsOf(of)[0]}`],
  'files-dropped': () => ['the upgrade removes libraries that are in neither WAR'],
  'files-driver': () => ['your JDBC driver goes with the old libraries, and the rehearsal put it back'],
  'files-overwritten': () => ['the new WAR overwrites or removes files that you have changed'],
  'files-outdated': () => ['your copy stays of files that the new release has changed'],
  'files-stale': () => ['the new WAR holds appNGizer, which the old web application would hide'],
  'files-new': () => ['new config files'],
};

export const wordsOf = (difference: Difference): Words =>
  DIFFERENCE_WORDS[difference.kind]({ ...difference, place: difference.place ?? {} });

/** Their cause does not tell their values, so one change may show other values in each place. */
const OF_VALUES: readonly Difference['kind'][] = ['value', 'header-value', 'text'];

function entryWords(difference: Difference): string | undefined {
  const { kind, place, expected, received } = difference;
  if (kind === 'defaults-renamed') return `${expected} to ${received}`;
  return kind === 'defaults-values' ? `${place?.entry} is ${instead(difference)}` : place?.entry;
}

/** Where differences fold into one change, their entries follow its message. */
export function changeWords({
  differences,
  occurrences,
}: JudgedChange): Pick<Change, 'message' | 'remedy' | 'occurrences'> {
  const [first] = differences;
  const [message, remedy] = wordsOf(first);
  const isOneFile = first.kind.startsWith('files-') && differences.length === 1;
  const entries = differences.filter((each) => isFolded(each) && !isOneFile).map(entryWords);
  const isUniform =
    first.place?.resource === undefined ||
    first.kind === 'renamed' ||
    differences.every((each) => wordsOf(each)[0] === message);
  const [own = [], ...others] = OF_VALUES.includes(first.kind) ? grouped(differences, instead).values() : [];
  const [second] = others;
  const rest =
    second &&
    ` in ${count(own.length, 'place')}, and ${instead(second[0])} in ${second.length}${others.length > 1 ? `; others differ otherwise` : ''}`;
  return {
    message:
      entries.length > 0
        ? `${message}: ${unique(entries).sort().join(', ')}`
        : message + (rest ?? (isUniform ? '' : '; the others have other values')),
    remedy,
    occurrences: occurrences.map(({ difference, ...place }) =>
      rest ? { ...place, shows: instead(difference) } : place,
    ),
  };
}
