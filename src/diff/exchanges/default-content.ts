import { isOwnName } from '../../contract/own-names.js';
import { propertyNameAfter } from '../../contract/resources.js';
import type { Difference, Pair } from '../../results/changes/difference.js';
import type { XmlDifference } from '../../util/xml/compare.js';

const namesIn = ({ received }: Pair['old']): string[] =>
  received.reading?.root?.children.map(({ attributes }) => attributes.name ?? '') ?? [];

/** The old and the new name, if appNG's migration renames the property that came or went. */
function renameOf(name: string, { old, new: now }: Pair): Pick<Difference, 'expected' | 'received'> | undefined {
  const [from, to] = [old, now].map(({ standard }) => standard.contract.release) as [string, string];
  const before = namesIn(old).find((each) => [each, propertyNameAfter(each, from, to)].includes(name)) ?? '';
  const after = propertyNameAfter(before, from, to);
  return after !== before && namesIn(now).includes(after) ? { expected: before, received: after } : undefined;
}

/** What a fresh server holds by itself grows in most releases, so each kind of it folds into one line. */
export function ofDefaultContent(
  { kind, path, owner = '', isEntry, old: expected, new: received }: XmlDifference,
  pair: Pair,
  isGiven: boolean,
): Difference | undefined {
  const { operation } = pair.new;
  const place = { entry: owner, subject: operation.includes('/site/{site}/propert') ? 'site' : 'platform' };
  if (path.at(-1) === 'version' && isEntry)
    return kind === 'added'
      ? { kind: 'migrations-new', severity: 'info', place }
      : { kind: 'migrations-gone', severity: 'warning', place };
  const isDefault = path.at(-1) === 'defaultValue' && kind === 'changed' && !isOwnName(owner);
  if (!(isDefault || (isGiven && operation.startsWith('GET'))) || !path.includes('property') || path.at(-1) === '@self')
    return undefined;
  const rename = isEntry ? renameOf(owner, pair) : undefined;
  if (rename) return { kind: 'defaults-renamed', severity: 'breaking', place, ...rename };
  if (isEntry)
    return kind === 'added'
      ? { kind: 'defaults-new', severity: 'info', place }
      : { kind: 'defaults-gone', severity: 'breaking', place };
  return path.at(-1) === 'description'
    ? { kind: 'defaults-described', severity: 'info', place, expected, received }
    : { kind: 'defaults-values', severity: 'warning', place, expected, received };
}
