import type { Fields } from '../../contract/checks/step.js';
import { referenceIn, SERVER_SET } from '../../contract/resources.js';
import { routeOf } from '../../contract/route.js';

/** The fields of each resource, by its path. A reference is a sorted list of names. */
export type Resources = Map<string, Fields>;

/** They tell of the moment, of the server's software, or of the address that the path already gives. */
const NO_DATA: readonly string[] = ['name', 'application', ...SERVER_SET];

function nameIn(field: string, entry: unknown): string {
  const { name, application, version, state } = entry as Record<string, string>;
  if (typeof entry !== 'object') return String(entry);
  if (field === 'versions') return `${version} ${state}`;
  return referenceIn(field)?.owner ? `${application}/${name}` : String(name);
}

/** What is data in the value of an answer. */
export function dataIn(value: unknown): Fields {
  const entries = Object.entries(value as Fields).filter(
    ([field, each]) => each !== undefined && !NO_DATA.includes(field),
  );
  return Object.fromEntries(
    entries.map(([field, each]) => [
      field,
      Array.isArray(each) ? each.map((entry) => nameIn(field, entry)).sort() : each,
    ]),
  );
}

/** The entries that a reference's names stand for. */
export function referred(field: string, names: unknown): { name: string; application?: string }[] {
  return (names as string[]).map((name) => {
    const [application, own = ''] = name.split(/\/(.*)/s);
    return referenceIn(field)?.owner ? { name: own, application } : { name };
  });
}

export interface PathParts {
  /** Such as `/site/{site}/property/{property}`. */
  readonly template: string;
  readonly names: Readonly<Record<string, string>>;
}

export function placeOfPath(path: string): PathParts {
  const route = routeOf({ method: 'GET', path });
  return { template: route?.operation.path ?? '', names: route?.parameters ?? {} };
}

/** The paths above one, outermost first. */
export function pathsAbove(path: string): string[] {
  return [...path.matchAll(/(?<=.)\//g)].map(({ index }) => path.slice(0, index));
}

export function entriesAt(resources: Resources, template: string): (PathParts & { path: string; fields: Fields })[] {
  const all = [...resources].map(([path, fields]) => ({ path, fields, ...placeOfPath(path) }));
  return all.filter((entry) => entry.template === template);
}
