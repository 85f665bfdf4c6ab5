import type { XmlDifference } from '../../base/xml/compare.js';
import { isOwnName } from '../../contract/own-names.js';
import { propertyNameAfter } from '../../contract/renames.js';
import type { Severity } from '../result/diff.js';
import type { Difference, Pair } from './difference.js';

function fold(severity: Severity, message: string, item: string, remedy?: string): Difference {
  return { cause: message, severity, message, aspect: 'form', item, remedy };
}

const namesIn = ({ received }: Pair['old']): string[] =>
  received.reading?.root?.children.map(({ attributes }) => attributes.name ?? '') ?? [];

/** The old and the new name, if appNG's migration renames the property that came or went. */
function renameOf(name: string, { old, new: now }: Pair): string | undefined {
  const [from, to] = [old, now].map(({ standard }) => standard.contract.release) as [string, string];
  const before = namesIn(old).find((each) => [each, propertyNameAfter(each, from, to)].includes(name)) ?? '';
  const after = propertyNameAfter(before, from, to);
  return after !== before && namesIn(now).includes(after) ? `${before} to ${after}` : undefined;
}

function ofEntry(isAdded: boolean, name: string, whose: string, pair: Pair): Difference {
  const plain = isAdded
    ? fold('info', `new default ${whose} properties`, name)
    : fold(
        'breaking',
        `default ${whose} properties are gone`,
        name,
        `Stop reading and updating them: a new ${whose} does not have them.`,
      );
  const rename = whose === 'site' ? renameOf(name, pair) : undefined;
  if (!rename) return plain;
  const remedy = 'Use the new names. An upgrade carries the values over.';
  return { ...fold('breaking', 'default site properties are renamed', rename, remedy), formerly: plain };
}

/** What a fresh server holds by itself grows in most releases, so each kind of it folds into one line. */
export function ofDefaultContent(
  { kind, path, owner = '', isEntry }: XmlDifference,
  pair: Pair,
  isGiven: boolean,
): Difference | undefined {
  const { operation } = pair.new;
  if (path.at(-1) === 'version' && isEntry)
    return fold(kind === 'added' ? 'info' : 'warning', `database migrations were ${kind}`, owner);
  const whose = operation.includes('/site/{site}/propert') ? 'site' : 'platform';
  const isDefault = path.at(-1) === 'defaultValue' && kind === 'changed' && !isOwnName(owner);
  if (!(isDefault || (isGiven && operation.startsWith('GET'))) || !path.includes('property') || path.at(-1) === '@self')
    return undefined;
  if (isEntry) return ofEntry(kind === 'added', owner, whose, pair);
  if (path.at(-1) === 'description') return fold('info', `default ${whose} properties are described otherwise`, owner);
  return fold(
    'warning',
    `default ${whose} properties have other values`,
    owner,
    'Set those on whose old value you rely.',
  );
}
