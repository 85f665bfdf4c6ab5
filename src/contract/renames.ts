import { isIn } from '../base/release.js';

const CORE_RELEASES = '<1.15.0';

function renamed(value: unknown, from: string, to: string): unknown {
  if (Array.isArray(value)) return value.map((item) => renamed(item, from, to));
  return Object.fromEntries(Object.entries(value as object).map(([key, field]) => [key === from ? to : key, field]));
}

const saysCore = (root: string, release: string): boolean =>
  /^applications?$/.test(root) && isIn(release, CORE_RELEASES);

/** Scenarios say `privileged` for every release; before 1.15.0 the XML says `core`. */
export function toReleaseNames(root: string, value: unknown, release: string): unknown {
  return saysCore(root, release) ? renamed(value, 'privileged', 'core') : value;
}

export function fromReleaseNames(root: string, value: unknown, release: string): unknown {
  return value && saysCore(root, release) ? renamed(value, 'core', 'privileged') : value;
}

/** The release whose migration renames a site's `ehcache…` properties to `cache…`, with their values. */
const CACHE_RENAMED = '1.21.0';

/** What an upgrade from one release to another calls a site's property. */
export function propertyNameAfter(name: string, from: string, to: string): string {
  const crosses = isIn(from, `<${CACHE_RENAMED}`) && isIn(to, `>=${CACHE_RENAMED}`);
  return crosses ? name.replace(/^ehcache/, 'cache') : name;
}
