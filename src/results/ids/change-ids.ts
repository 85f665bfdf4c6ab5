// The definition of an id: it is a hash of these texts, which nobody is shown. Users have stored ids, so never change one.
import { hasPlaceholder } from '../../mask/placeholders.js';
import type { Limit } from '../../recordings/expectations.js';
import { unique, without } from '../../util/lists.js';
import { sha256 } from '../../util/text.js';
import { type Difference, type FieldChange, isFolded, type SchemaEdit } from '../changes/difference.js';

// Frozen. Released ids are hashes of these texts, which nobody is shown. Never change or add one.

const FORMS: Readonly<Record<string, string>> = { malformed: 'malformed XML', empty: 'no body', 'not-xml': 'a page' };

const cut = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
const quoted = (value: unknown, length: number = 100): string =>
  value === undefined ? 'nothing' : cut(JSON.stringify(value), length);
const hashed = (parts: readonly string[]): string => `C-${sha256(parts.join('\n')).slice(0, 8)}`;

function editText({ kind, facet, old, now }: SchemaEdit): string {
  const limited = `has ${facet} ${now?.join(' ') ?? 'none'}, not ${old?.join(' ') ?? 'none'}`;
  const texts: Partial<Record<SchemaEdit['kind'], string>> = {
    'fewer-values': `can no longer be ${old?.join(' or ')}`,
    'more-values': `can now be ${now?.join(' or ')}`,
    looser: limited,
    tighter: limited,
    retyped: `is ${now ?? 'complex'}, not ${old ?? 'complex'}`,
    required: 'is now required',
    optional: 'is now optional',
    repeating: 'may now repeat',
    single: 'may no longer repeat',
    reordered: 'has its elements in another order',
    'new-body': 'is new as a body',
    'new-required': 'is new and required',
    new: 'is new',
    renamed: `is renamed to ${now}`,
    gone: 'is gone',
  };
  return texts[kind] ?? kind;
}

function fieldText({ field, old, new: now }: FieldChange): string {
  if (field === 'clob') return now ? 'it is a clob now' : 'it is no clob any more';
  if (Array.isArray(old) || Array.isArray(now)) {
    const [before = [], after = []] = [old, now] as (string[] | undefined)[];
    const lone = { lost: without(before, after), gained: without(after, before) };
    const parts = Object.entries(lone).flatMap(([verb, names]) =>
      names.length > 0 ? `${verb} ${names.join(', ')}` : [],
    );
    return `${field} ${parts.join(' and ')}`;
  }
  if ([old, now].every((value) => typeof value === 'string' && hasPlaceholder(value)))
    return `${field} holds another secret`;
  return `${field} is ${now === undefined ? 'gone' : quoted(now)}, and was ${quoted(old)}`;
}

function statusText({ place, expected, received, exception, note }: Difference): string {
  if (note === 'no-json') return 'no json';
  const statuses = [Number(expected), Number(received)];
  if (statuses.some((status) => status === 406 || status === 415))
    return `status ${statuses.map((status) => (status < 400 ? 'success' : status)).join(' ')}`;
  const thrown = exception && ` (${exception.type}${exception.frame ? ` in ${exception.frame}` : ''})`;
  return `${place?.operation} answers ${received} instead of ${expected}${thrown ?? ''}`;
}

function idText(difference: Difference): string | undefined {
  const { kind, place = {}, expected, received, status = 0, defect, edits = [], fields = [], within } = difference;
  const { operation, path = [], entry, header, subject } = place;
  const [parent, last, inLinks] = [path.at(-2), path.at(-1), path.indexOf('link')];
  const own = parent === undefined ? `<${last}>` : `${last?.replace('@', '')} of <${parent}>`;
  const field = inLinks > 1 ? `the link ${entry} of <${path[inLinks - 2]}>` : own;
  const ofHeader = header === 'location' || header === 'allow' ? operation : '';
  const [oldForm, newForm] = [expected, received].map((form) => FORMS[`${form}`] ?? form);
  const amount = ({ value, unit, isOpen }: Limit): string => `${isOpen ? 'at least ' : ''}${value} ${unit}`;
  const details = fields.map(fieldText).join('; ');
  const inside = within ? `, with ${within} resource${within === 1 ? '' : 's'} in it` : '';
  if (kind === 'status') return statusText(difference);
  if (kind === 'limit')
    return `limit ${subject} is now ${amount(received as Limit)}, and was ${amount(expected as Limit)}`;
  const texts: Partial<Record<Difference['kind'], string>> = {
    'operation-new': `${operation} new`,
    'operation-gone': `${operation} gone`,
    'query-new': `${operation} now takes the query ${[received].flat().join(', ')}`,
    'media-type': `answers with ${received ?? 'no media type'} instead of ${expected ?? 'none'}`,
    'header-new': `header ${header} is new ${ofHeader}`,
    'header-gone': `header ${header} is gone ${ofHeader}`,
    'header-value': `header ${header} differs ${ofHeader}`,
    'body-form':
      status < 400
        ? `${operation} answers ${status} with ${newForm} instead of ${oldForm}`
        : `refusals have ${newForm} ${oldForm}`,
    namespace: `elements are in the namespace ${quoted(received, 400)} instead of ${quoted(expected, 400)}`,
    'entry-order': `the entries of <${last}> are in another order`,
    'element-order': `the elements of <${last}> are in another order`,
    value: `${field} differs`,
    'entry-new': `<${parent}> now lists the ${last} ${operation}`,
    'entry-gone': `<${parent}> no longer lists the ${last} ${operation}`,
    'field-new': `${field} is new`,
    'field-gone': `${field} is gone`,
    schema: `xsd ${path.slice(-2).join('/')} ${edits.map(editText).join(' and ')}`,
    'schema-namespace': `the namespace is ${received}, not ${expected}`,
    'defect-new': `defect ${defect}`,
    'defect-gone': `mended ${defect}`,
    'defect-by-chance': `chance ${defect}`,
    'migrations-new': 'database migrations were added',
    'migrations-gone': 'database migrations were removed',
    'defaults-new': `new default ${subject} properties`,
    'defaults-gone': `default ${subject} properties are gone`,
    'defaults-renamed': `default ${subject} properties are renamed`,
    'defaults-described': `default ${subject} properties are described otherwise`,
    'defaults-values': `default ${subject} properties have other values`,
    'defaults-dropped': `default ${subject} properties that nobody had changed are gone`,
    'fields-new': `each ${subject} has new fields`,
    connection: "the platform's database is reached otherwise",
    migrated: 'the database was migrated',
    lost: `lost${inside}${expected === undefined ? '' : `; its value was ${quoted(expected)}`}`,
    added: `added${inside}`,
    changed: `changed: ${details}`,
    renamed: `renamed to ${received}${details && `, and ${details}`}`,
    refused: `cannot be ${operation === 'DELETE' ? 'deleted' : 'changed'}: appNG answers ${received}`,
    'not-deleted': 'is still there after it was deleted',
    'value-not-kept': 'does not keep its value when that is written again',
    'change-not-kept': 'does not keep a change',
    unreadable: 'cannot be read by its own address',
  };
  return texts[kind];
}

/** Differences with one cause become one change. A later kind is told by its data. */
export function causeText(difference: Difference): string {
  const { kind, fate, place = {}, received } = difference;
  if (kind === 'no-upgrade') return `unusable boot\n${received}`;
  const text = idText(difference) ?? JSON.stringify([kind, place]);
  if (place.resource === undefined) return fate ? `${fate} ${text}` : text;
  return `${fate} ${place.resource}\n${text.replace(/-\d+\}\}/g, '}}')}`;
}

/** The first version took a renamed default property for one that went and one that came. */
function unrenamed(difference: Difference): Difference {
  if (difference.kind !== 'defaults-renamed' || difference.fate) return difference;
  const isNew = difference.place?.entry === difference.received;
  return { ...difference, kind: isNew ? 'defaults-new' : 'defaults-gone', severity: isNew ? 'info' : 'breaking' };
}

function idAmong(first: Difference, all: readonly Difference[]): string {
  const cause = causeText(first);
  if (!isFolded(first) || first.severity === 'info') return hashed([cause]);
  const items = all
    .filter((each) => each.kind === first.kind && causeText(each) === cause)
    .map(({ kind, place, expected, received }) =>
      kind === 'defaults-renamed' ? `${expected} to ${received}` : (place?.entry ?? ''),
    );
  return hashed([cause, ...unique(items).sort()]);
}

/** The id of the change that `first` leads, and then that which it had in the first version. `all` are the whole comparison's. */
export function changeIds(first: Difference, all: readonly Difference[]): [string, string] {
  const former = idAmong(unrenamed(first), all.map(unrenamed));
  return [first === unrenamed(first) ? former : idAmong(first, all), former];
}

/** Whether another value, or another entry, would have the same id. */
export function idOmitsValues(difference: Difference): boolean {
  const { kind, severity, place } = difference;
  if (place?.resource !== undefined) return /…|another secret/.test(causeText(difference));
  const isOfValues = ['value', 'text', 'header-value', 'entry-new', 'entry-gone', 'defaults-values'].includes(kind);
  return isOfValues || (isFolded(difference) && severity === 'info');
}
