import { childOf, type Element } from './tree.js';

export interface XmlDifference {
  readonly kind: 'added' | 'removed' | 'changed' | 'reordered';
  /** Element names from the root; the last may be an attribute such as `@self`. */
  readonly path: readonly string[];
  /** The name of the innermost named element on the path. */
  readonly owner: string | undefined;
  /** A whole entry of a list came or went. */
  readonly isEntry?: boolean;
  readonly old?: string;
  readonly new?: string;
}

/** appNG sorts these lists on purpose; the order of any other is the database's. */
const ORDERED = /^packages$|\/versions$/;

/** What tells an entry of a list from its siblings; nothing for a plain field. */
function identityOf(element: Element): string | undefined {
  const { name, site, version } = element.attributes;
  if (element.name === 'alias') return element.text;
  if (element.name !== 'package') return name ?? site ?? version;
  return [name, ...['version', 'timestamp'].flatMap((field) => childOf(element, field)?.text ?? [])].join(' ');
}

function keyed({ children }: Element): Map<string, Element> {
  const counts = new Map<string, number>();
  return new Map(
    children.map((child) => {
      const key = `${child.name} ${identityOf(child) ?? ''}`;
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return [`${key} ${counts.get(key)}`, child];
    }),
  );
}

function* compare(old: Element, now: Element, path: readonly string[], outer?: string): Generator<XmlDifference> {
  const owner = identityOf(old) ?? outer;
  for (const name of new Set([...Object.keys(old.attributes), ...Object.keys(now.attributes)])) {
    const values = { old: old.attributes[name], new: now.attributes[name] };
    const kind = values.old === undefined ? 'added' : values.new === undefined ? 'removed' : 'changed';
    if (values.old !== values.new) yield { kind, path: [...path, `@${name}`], owner, ...values };
  }
  // Between elements, white space is layout.
  const isLeaf = old.children.length === 0 && now.children.length === 0;
  const [oldText, newText] = [old, now].map(({ text }) => (isLeaf ? text : text.trim()));
  if (oldText !== newText) yield { kind: 'changed', path, owner, old: oldText, new: newText };

  const [before, after] = [keyed(old), keyed(now)];
  const lone = (kind: 'added' | 'removed', child: Element): XmlDifference => {
    const identity = identityOf(child);
    return { kind, path: [...path, child.name], owner: identity ?? owner, isEntry: identity !== undefined };
  };
  for (const [key, child] of before) {
    const other = after.get(key);
    yield* other ? compare(child, other, [...path, child.name], owner) : [lone('removed', child)];
  }
  for (const [key, child] of after) if (!before.has(key)) yield lone('added', child);

  const isOrdered = ORDERED.test(path.join('/'));
  const orderOf = (own: Map<string, Element>, other: Map<string, Element>): string =>
    [...own].flatMap(([key, { name }]) => (other.has(key) ? [isOrdered ? key : name] : [])).join();
  if (orderOf(before, after) !== orderOf(after, before)) yield { kind: 'reordered', path, owner, isEntry: isOrdered };
}

/** How two documents with the same root element differ. Entries of a list are paired by their names. */
export function compareXml(old: Element, now: Element): XmlDifference[] {
  return [...compare(old, now, [old.name])];
}
