import { isDeepStrictEqual } from 'node:util';
import type { SimpleType, TypeModel, XsdModel } from '../../base/xml/xsd-model.js';
import { OPERATIONS } from '../../contract/table.js';
import type { Severity } from '../result/diff.js';
import { type Difference, fieldOf, inWords, type SchemaDifferences } from './difference.js';

interface Field {
  readonly name: string;
  readonly required: boolean;
  readonly repeats?: boolean;
  readonly type: TypeModel;
}

/** What a change does to those who send the element, and to those who read it. */
type Verdict = readonly [what: string, sent: Severity, read: Severity];

const fieldsOf = ({ attributes, children }: TypeModel): Field[] => [
  ...attributes.map(({ name, required, type }) => ({
    name: `@${name}`,
    required,
    type: { attributes: [], children: [], text: type },
  })),
  ...children,
];

function* facetVerdicts({ facets: old }: SimpleType, { facets: now }: SimpleType): Generator<Verdict> {
  for (const facet of new Set([...Object.keys(old), ...Object.keys(now)])) {
    const [before, after] = [old[facet], now[facet]];
    if (isDeepStrictEqual(before?.toSorted(), after?.toSorted())) continue;
    if (facet === 'enumeration' && before && after) {
      const [gone, come] = [
        before.filter((value) => !after.includes(value)),
        after.filter((value) => !before.includes(value)),
      ];
      if (gone.length > 0) yield [`can no longer be ${gone.join(' or ')}`, 'breaking', 'info'];
      if (come.length > 0) yield [`can now be ${come.join(' or ')}`, 'info', 'warning'];
      continue;
    }
    const growth = (Number(after) - Number(before)) * (facet.startsWith('min') ? -1 : 1);
    const isLooser = !after || (/^(min|max)/.test(facet) && growth > 0);
    yield [
      `has ${facet} ${after?.join(' ') ?? 'none'}, not ${before?.join(' ') ?? 'none'}`,
      isLooser ? 'info' : 'breaking',
      'info',
    ];
  }
}

function* verdicts(old: Field, now: Field): Generator<Verdict> {
  const [before, after] = [old.type.text, now.type.text];
  if (before?.base !== after?.base)
    yield [`is ${after?.base ?? 'complex'}, not ${before?.base ?? 'complex'}`, 'breaking', 'breaking'];
  else if (before && after) yield* facetVerdicts(before, after);
  if (old.required !== now.required)
    yield now.required ? ['is now required', 'breaking', 'info'] : ['is now optional', 'info', 'warning'];
  if (old.repeats !== now.repeats)
    yield now.repeats ? ['may now repeat', 'info', 'warning'] : ['may no longer repeat', 'breaking', 'info'];
  const order = (own: Field, other: Field): string =>
    own.type.children
      .flatMap(({ name }) => (other.type.children.some((child) => child.name === name) ? [name] : []))
      .join();
  if (order(old, now) !== order(now, old)) yield ['has its elements in another order', 'breaking', 'warning'];
}

function remedyFor(field: string, what: string): string | undefined {
  const heir = /^is renamed to (\w+)/.exec(what)?.[1];
  if (heir) return `Send and read ${heir} in place of ${field}.`;
  if (what === 'is gone') return `Leave ${field} out of requests, and do not expect it in answers.`;
  return what.includes('required') ? `Send ${field} in every request.` : undefined;
}

class SchemaComparison {
  readonly found = new Map<string, Difference & { root: string }>();
  private readonly visited = new Set<string>();
  private root = '';
  private isSent = false;

  compareRoot(root: string, old: TypeModel | undefined, now: TypeModel | undefined, isSent: boolean): void {
    [this.root, this.isSent] = [root, isSent];
    if (old && now)
      this.compareField([root], { name: root, required: true, type: old }, { name: root, required: true, type: now });
    else this.note([root], [now ? ['is new as a body', 'info', 'info'] : ['is gone', 'breaking', 'breaking']]);
  }

  private compareField(path: readonly string[], old: Field, now: Field): void {
    this.note(path, [...verdicts(old, now)]);
    // An element is the same wherever it stands, and a link may hold links.
    if (old.type.text && old.type.attributes.length === 0) return;
    if (this.visited.has(old.name)) return;
    this.visited.add(old.name);
    const [before, after] = [fieldsOf(old.type), fieldsOf(now.type)];
    const come = after.filter(({ name }) => !before.some((field) => field.name === name));
    for (const [place, field] of before.entries()) {
      const own = [...path, field.name];
      const same = after.find(({ name }) => name === field.name);
      const heir = come.find((other) => other === after[place] && other.type.text?.base === field.type.text?.base);
      if (same) this.compareField(own, field, same);
      else this.note(own, [[heir ? `is renamed to ${heir.name.replace('@', '')}` : 'is gone', 'breaking', 'breaking']]);
      const rename = !same && heir && this.found.get(fieldOf(own));
      if (rename) this.found.set(fieldOf([...path, heir.name]), rename);
    }
    for (const { name, required } of come) {
      this.note([...path, name], [required ? ['is new and required', 'breaking', 'info'] : ['is new', 'info', 'info']]);
    }
  }

  private note(path: readonly string[], all: readonly Verdict[]): void {
    if (all.length === 0 || this.found.has(fieldOf(path))) return;
    const severities = all.flatMap(([, sent, read]) => (this.isSent ? [sent, read] : [read]));
    const what = all.map(([text]) => text).join(' and ');
    this.found.set(fieldOf(path), {
      cause: `xsd ${fieldOf(path)} ${what}`,
      severity: severities.includes('breaking') ? 'breaking' : severities.includes('warning') ? 'warning' : 'info',
      message: `${inWords(path)} ${what}`,
      remedy: remedyFor(path.at(-1)?.replace('@', '') ?? '', what),
      aspect: 'form',
      root: path.findLast((name) => OPERATIONS.some(({ request }) => request === name)) ?? this.root,
    });
  }
}

/** Minds the direction: what a request must hold breaks clients, what an answer may hold does not. */
export function compareSchemas(old: XsdModel, now: XsdModel): SchemaDifferences {
  const comparison = new SchemaComparison();
  const isSent = (root: string): boolean => OPERATIONS.some(({ request }) => request === root);
  const added = [...now.roots].filter(([root]) => !old.roots.has(root));
  const isPartOfAdded = (root: string): boolean =>
    added.some(([, { children }]) => children.some(({ name }) => name === root));
  const roots = [...old.roots.keys(), ...added.map(([root]) => root).filter((root) => !isPartOfAdded(root))];
  // Requests first, since an element that is both sent and read is judged once.
  for (const root of [...roots.filter(isSent), ...roots.filter((root) => !isSent(root))]) {
    comparison.compareRoot(root, old.roots.get(root), now.roots.get(root), isSent(root));
  }
  if (old.namespace !== now.namespace) {
    const message = `the namespace is ${now.namespace}, not ${old.namespace}`;
    comparison.found.set('namespace', { cause: message, severity: 'breaking', message, aspect: 'form', root: 'home' });
  }
  return comparison.found;
}
