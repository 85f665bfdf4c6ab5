import { isDeepStrictEqual } from 'node:util';
import { OPERATIONS } from '../../contract/table.js';
import {
  type Difference,
  EDIT_SEVERITIES,
  fieldOf,
  type SchemaDifferences,
  type SchemaEdit,
} from '../../results/changes/difference.js';
import { SEVERITIES, type Severity } from '../../results/format/diff.js';
import { without } from '../../util/lists.js';
import type { ChildModel, SimpleType, TypeModel, XsdModel } from '../../util/xml/xsd-model.js';
import { partsOf } from '../../util/xml/xsd-model.js';

function* facetEdits({ facets: oldFacets }: SimpleType, { facets: newFacets }: SimpleType): Generator<SchemaEdit> {
  for (const facet of Object.keys({ ...oldFacets, ...newFacets })) {
    const [old, now] = [oldFacets[facet], newFacets[facet]];
    if (isDeepStrictEqual(old?.toSorted(), now?.toSorted())) continue;
    if (facet === 'enumeration' && old && now) {
      if (without(old, now).length > 0) yield { kind: 'fewer-values', old: without(old, now) };
      if (without(now, old).length > 0) yield { kind: 'more-values', now: without(now, old) };
      continue;
    }
    const growth = (Number(now) - Number(old)) * (facet.startsWith('min') ? -1 : 1);
    const isLooser = !now || (/^(min|max)/.test(facet) && growth > 0);
    yield { kind: isLooser ? 'looser' : 'tighter', facet, old, now };
  }
}

function* editsBetween(old: ChildModel, now: ChildModel): Generator<SchemaEdit> {
  const [before, after] = [old.type.text, now.type.text];
  if (before?.base !== after?.base) yield { kind: 'retyped', old: before && [before.base], now: after && [after.base] };
  else if (before && after) yield* facetEdits(before, after);
  if (old.required !== now.required) yield { kind: now.required ? 'required' : 'optional' };
  if (old.repeats !== now.repeats) yield { kind: now.repeats ? 'repeating' : 'single' };
  const order = (own: ChildModel, other: ChildModel): string =>
    own.type.children
      .flatMap(({ name }) => (other.type.children.some((child) => child.name === name) ? [name] : []))
      .join();
  if (order(old, now) !== order(now, old)) yield { kind: 'reordered' };
}

class SchemaComparison {
  readonly found = new Map<string, Difference & { root: string }>();
  private readonly visited = new Set<string>();
  private root = '';
  private isSent = false;

  compareRoot(root: string, old: TypeModel | undefined, now: TypeModel | undefined, isSent: boolean): void {
    [this.root, this.isSent] = [root, isSent];
    const asField = (type: TypeModel): ChildModel => ({ name: root, required: true, repeats: false, type });
    if (old && now) this.compareField([root], asField(old), asField(now));
    else this.note([root], [{ kind: now ? 'new-body' : 'gone' }]);
  }

  private compareField(path: readonly string[], old: ChildModel, now: ChildModel): void {
    this.note(path, [...editsBetween(old, now)]);
    // An element is the same wherever it stands, and a link may hold links.
    if (old.type.text && old.type.attributes.length === 0) return;
    if (this.visited.has(old.name)) return;
    this.visited.add(old.name);
    const [before, after] = [partsOf(old.type), partsOf(now.type)];
    const come = after.filter(({ name }) => !before.some((field) => field.name === name));
    for (const [place, field] of before.entries()) {
      const own = [...path, field.name];
      const same = after.find(({ name }) => name === field.name);
      const heir = come.find((other) => other === after[place] && other.type.text?.base === field.type.text?.base);
      if (same) this.compareField(own, field, same);
      else this.note(own, [heir ? { kind: 'renamed', now: [heir.name.replace('@', '')] } : { kind: 'gone' }]);
      const rename = !same && heir && this.found.get(fieldOf(own));
      if (rename) this.found.set(fieldOf([...path, heir.name]), rename);
    }
    for (const { name, required } of come) {
      this.note([...path, name], [{ kind: required ? 'new-required' : 'new' }]);
    }
  }

  private note(path: readonly string[], edits: readonly SchemaEdit[]): void {
    if (edits.length === 0 || this.found.has(fieldOf(path))) return;
    const severities = edits.flatMap(({ kind }): Severity[] => EDIT_SEVERITIES[kind].slice(this.isSent ? 0 : 1));
    this.found.set(fieldOf(path), {
      kind: 'schema',
      severity: SEVERITIES.find((severity) => severities.includes(severity)) ?? 'info',
      place: { path },
      edits,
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
    const values = { expected: old.namespace, received: now.namespace };
    comparison.found.set('namespace', { kind: 'schema-namespace', severity: 'breaking', ...values, root: 'home' });
  }
  return comparison.found;
}
