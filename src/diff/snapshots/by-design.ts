import { isDeepStrictEqual } from 'node:util';
import type { Fields } from '../../contract/checks/step.js';
import { referenceIn, TREE } from '../../contract/resources.js';
import { collectionOf, lastNameIn } from '../../contract/route.js';
import type { Rules } from '../../results/gate/accept.js';
import { placeOfPath, type Resources, type Snapshot } from '../../snapshots/snapshot.js';
import { type Element, element } from '../../util/xml/tree.js';

/** Much as the API shows it, so that one XPath serves for answers and for snapshots. */
function asXml(path: string, root: string, fields: Fields): Element {
  const children = Object.entries(fields).map(([field, value]) => {
    const entry = (name: string): Element => element(referenceIn(field)?.to ?? 'entry', [], { name });
    return element(field, Array.isArray(value) ? value.map(entry) : String(value));
  });
  return element(root, children, { name: lastNameIn(path) });
}

/** Nothing if all of it is ignored. */
function keptOf(path: string, fields: Fields, rules: Rules): Fields | undefined {
  const ignored = rules.ignoredAt(path);
  if (ignored.includes(undefined)) return undefined;
  const kept = Object.entries(fields).filter(([field]) => !ignored.includes(field));
  if (!rules.hasXPaths) return Object.fromEntries(kept);
  const { template } = placeOfPath(path);
  const xml = element('list', [asXml(path, TREE[template] ?? '', fields)]);
  const [rest] = rules.without(xml, [`GET ${template}`, `GET ${collectionOf(template)}`]).children;
  if (!rest) return undefined;
  return Object.fromEntries(
    kept.flatMap(([field, value]) => {
      const child = rest.children.find(({ name }) => name === field);
      if (!child || (child.text === '' && child.children.length === 0 && value !== '')) return [];
      return [[field, Array.isArray(value) ? child.children.map(({ attributes }) => attributes.name) : value]];
    }),
  );
}

/** A value is mapped only where that makes it equal, since both servers may rightly share a text. */
function mapped(old: Resources, now: Resources, rules: Rules): Resources {
  const valueFor = (value: unknown, other: unknown): unknown =>
    isDeepStrictEqual(value, other) || rules.maps(value, (result) => isDeepStrictEqual(result, other)) === undefined
      ? value
      : other;
  return new Map(
    [...old].map(([path, fields]) => {
      const own = (!now.has(path) && rules.maps(path, (result) => now.has(result) && !old.has(result))) || path;
      const other = now.get(own) ?? fields;
      const entries = Object.entries(fields).map(([field, value]) => [field, valueFor(value, other[field])]);
      return [own, Object.fromEntries(entries)];
    }),
  );
}

/** Both snapshots without what the user says differs by design, and how many resources are ignored as a whole. */
export function withoutDesign(old: Snapshot, now: Snapshot, rules: Rules): [Snapshot, Snapshot, number] {
  const ignored = new Set<string>();
  const kept = (resources: Resources): Resources =>
    new Map(
      [...resources].flatMap(([path, fields]): [string, Fields][] => {
        const rest = keptOf(path, fields, rules);
        const isEmptied = rest && Object.keys(rest).length === 0 && Object.keys(fields).length > 0;
        if (!rest || isEmptied) ignored.add(path);
        return rest ? [[path, rest]] : [];
      }),
    );
  const [before, after] = [kept(mapped(old.resources, now.resources, rules)), kept(now.resources)];
  return [{ ...old, resources: before }, { ...now, resources: after }, ignored.size];
}
