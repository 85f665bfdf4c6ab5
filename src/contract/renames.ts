import { offers } from './features.js';

function renamed(value: unknown, from: string, to: string): unknown {
  if (Array.isArray(value)) return value.map((item) => renamed(item, from, to));
  return Object.fromEntries(Object.entries(value as object).map(([key, field]) => [key === from ? to : key, field]));
}

const saysCore = (root: string, release: string): boolean =>
  /^applications?$/.test(root) && !offers(release, 'privileged');

/** Scenarios say `privileged` for every release; before 1.15.0 the XML says `core`. */
export function toReleaseNames(root: string, value: unknown, release: string): unknown {
  return saysCore(root, release) ? renamed(value, 'privileged', 'core') : value;
}

export function fromReleaseNames(root: string, value: unknown, release: string): unknown {
  return value && saysCore(root, release) ? renamed(value, 'core', 'privileged') : value;
}

/** What an upgrade from one release to another calls a site's property. */
export function propertyNameAfter(name: string, from: string, to: string): string {
  const crosses = !offers(from, 'cache-properties') && offers(to, 'cache-properties');
  return crosses ? name.replace(/^ehcache/, 'cache') : name;
}
