import type { Feature } from '../contract/features.js';
import { ruleOf } from '../contract/rules.js';
import { crash, NotModelled } from './outcome.js';
import type { Turn } from './turn.js';

/** What a field is called in appNG's entity, where that differs. */
const ENTITY_FIELDS: Readonly<Record<string, string>> = {
  '@name': 'name',
  realName: 'realname',
  remoteName: 'remoteRepositoryName',
};

/** The length of a column that has no rule of its own: only the database refuses more. */
const COLUMN = 255;

type Texts = Readonly<Record<string, string | undefined>>;

function violationsOf(turn: Turn, element: string, fields: Texts): { path: string; $: string }[] {
  return Object.entries(fields).flatMap(([field, text]) => {
    const { pattern, longest = COLUMN, required } = ruleOf(element, field);
    const isPlainName = element === 'subject' && field === '@name' && !turn.offers('directory-names');
    const limit = isPlainName ? 64 : longest === COLUMN ? Number.POSITIVE_INFINITY : longest;
    const faults =
      text === undefined
        ? [required && 'is required']
        : [
            (pattern?.test(text) === false || (isPlainName && text.includes('='))) &&
              'is not of the form that appNG demands',
            text.length > limit && `is longer than ${limit} characters`,
          ];
    const path = ENTITY_FIELDS[field] ?? field;
    return faults.flatMap((fault) => (fault ? [{ path, $: `The ${path} ${fault}.` }] : []));
  });
}

export function demandColumns(element: string, fields: Texts): void {
  for (const [field, text = ''] of Object.entries(fields)) {
    if (text.length > (ruleOf(element, field).longest ?? COLUMN))
      throw crash(`The ${field} is too long for its column.`);
  }
}

/** appNG takes the name of what it changes for a format, and from `storedFrom` on stores the text in a column. */
export function audit(turn: Turn, text: string, storedFrom: Feature = 'audit'): void {
  if (text.includes('%') && turn.has('percent-in-name-500')) {
    if (/%(?![ij.qruvwyz]|$)/.test(text)) throw new NotModelled('a name that may be a Java format');
    throw crash('The audit log takes the percent sign for a format.');
  }
  if (text.length > COLUMN && turn.offers(storedFrom)) throw crash('The name is too long for the audit log.');
}

/** appNG validates a new row as it stores it, and a changed one only as the transaction ends, where nothing catches it. */
export function demandValid(turn: Turn, write: 'insert' | 'update', element: string, fields: Texts): void {
  const violations = violationsOf(turn, element, fields);
  const [first] = violations;
  if (first) throw write === 'update' || turn.has('broken-rule-500') ? crash(first.$) : turn.refusal(400, violations);
  demandColumns(element, fields);
}
