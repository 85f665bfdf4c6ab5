import { PLATFORM_PROBE, probeOf } from '../../base/http/probe.js';
import type { Step } from '../../contract/checks/step.js';
import { propertyNameAfter } from '../../contract/renames.js';
import { segmentsOf } from '../../contract/route.js';
import { type Filled, fill } from '../snapshot/fill.js';
import { databaseTypeOf, type PackageSetting } from '../snapshot/fill-packages.js';
import { pathsAbove, placeOfPath, type Resources } from '../snapshot/resources.js';
import type { Writer } from '../snapshot/writer.js';
import { Found } from './found.js';

/** A client's recorded exchanges, and what else is known of the server that answered them. */
export interface Traffic {
  readonly steps: readonly Step[];
  /** The harness started that server, so all its properties were the release's own. */
  readonly wasFresh: boolean;
  /** From a snapshot. */
  readonly resources?: Resources;
  readonly packages?: PackageSetting['packages'];
}

export interface Prepared extends Filled {
  /** The names of all that the server now has for the traffic. */
  readonly names: ReadonlySet<string>;
  /** Those of them that are as the traffic saw them, field by field. */
  readonly faithful: ReadonlySet<string>;
}

const lastName = (path: string): string => segmentsOf(path)?.at(-1) ?? '';

/** As an upgrade to that release would have left them. */
function wantedOf({ steps, wasFresh, resources }: Traffic, release: string): Resources {
  const { resources: seen, absent } = new Found(steps);
  const from = steps[0]?.standard.contract.release ?? release;
  const wanted: Resources = new Map();
  // The snapshot may have been taken after the traffic.
  for (const [path, fields] of resources ?? [])
    if (![...pathsAbove(path), path].some((each) => absent.has(each))) wanted.set(path, fields);
  for (const [path, fields] of seen) wanted.set(path, { ...wanted.get(path), ...fields });

  const migrated = [...wanted].flatMap(([path, fields]): [string, typeof fields][] => {
    const { template } = placeOfPath(path);
    if (template === '/platform/property/{property}' && wasFresh) return [];
    const isOfSite = template === '/site/{site}/property/{property}';
    return [[isOfSite ? path.replace(/[^/]+$/, (name) => propertyNameAfter(name, from, release)) : path, fields]];
  });
  return new Map(migrated);
}

/** On its own server an active site was running, and from 1.23.0 that keeps it from being deleted. */
async function startDoomedSites(
  { api, stage, standard }: Writer,
  steps: readonly Step[],
  wanted: Resources,
): Promise<void> {
  const doomed = steps
    .filter(({ operation }) => operation === 'DELETE /site/{site}')
    .map(({ route }) => wanted.get(`/site/${route?.parameters.site}`) ?? {})
    .filter(({ active }) => active);
  if (doomed.length === 0 || !standard.contract.offers('protected-running-sites')) return;
  await api.platform.reload();
  await stage.awaitRestart();
  for (const { host } of doomed) await stage.exchange(probeOf(PLATFORM_PROBE, '/', { host: String(host) }, 301));
}

/** Makes on a throw-away server what the traffic found on its own. */
export async function prepareFor(
  traffic: Traffic,
  writer: Writer,
  folders: PackageSetting['folders'],
): Promise<Prepared> {
  const wanted = wantedOf(traffic, writer.standard.contract.release);
  const database = databaseTypeOf(writer.stage.database);
  const filled = await fill(writer, wanted, { folders, packages: traffic.packages, database });
  await startDoomedSites(writer, traffic.steps, wanted);
  const isWhole = (path: string): boolean => !filled.omitted.some((other) => other.path === path);
  // A subject's logins and a repository's folder cannot be made again.
  const isFaithful = (path: string): boolean =>
    isWhole(path) && /\{(site|group|role|permission|property)\}$/.test(placeOfPath(path).template);
  const lacking = new Set(filled.omitted.filter(({ isRefused }) => isRefused).map(({ path }) => lastName(path)));
  return {
    ...filled,
    names: new Set(filled.written.map(lastName).filter((name) => !lacking.has(name))),
    faithful: new Set(filled.written.filter(isFaithful).map(lastName)),
  };
}
