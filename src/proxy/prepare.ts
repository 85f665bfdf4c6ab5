import type { Step } from '../contract/checks/step.js';
import { propertyNameAfter } from '../contract/resources.js';
import { lastNameIn } from '../contract/route.js';
import type { Lack } from '../recordings/recording.js';
import { type Filled, fill } from '../snapshots/fill.js';
import { databaseTypeOf, type Folders, type PackageSetting } from '../snapshots/fill-packages.js';
import { pathsAbove, placeOfPath, type Resources } from '../snapshots/snapshot.js';
import type { Writer } from '../snapshots/writer.js';
import { Found } from './found.js';

/** A client's recorded exchanges, and what else is known of the server that answered them. */
export interface Traffic {
  readonly steps: readonly Step[];
  /** The harness started that server, so all its properties were the release's own. */
  readonly wasFresh: boolean;
  readonly lack?: Lack;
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
    const isProperty = template.endsWith('{property}');
    return [[isProperty ? path.replace(/[^/]+$/, (name) => propertyNameAfter(name, from, release)) : path, fields]];
  });
  return new Map(migrated);
}

/** Makes on a throw-away server what the traffic found on its own. */
export async function prepareFor(traffic: Traffic, writer: Writer, folders: Folders): Promise<Prepared> {
  const wanted = wantedOf(traffic, writer.standard.contract.release);
  const database = databaseTypeOf(writer.stage.database);
  const filled = await fill(writer, wanted, {
    folders,
    packages: traffic.packages,
    database,
    release: traffic.steps[0]?.standard.contract.release,
  });
  // On its own server an active site was running when it was deleted.
  const deletions = traffic.steps.filter(({ operation }) => operation === 'DELETE /site/{site}');
  const doomed = deletions.map(({ route }) => wanted.get(`/site/${route?.parameters.site}`) ?? {});
  await writer.restartFor(doomed, 301);
  const isWhole = (path: string): boolean => !filled.omitted.some((other) => other.path === path);
  // A subject's logins and a repository's folder cannot be made again.
  const isFaithful = (path: string): boolean =>
    isWhole(path) && /\{(site|group|role|permission|property)\}$/.test(placeOfPath(path).template);
  const lacking = new Set(filled.omitted.filter(({ isRefused }) => isRefused).map(({ path }) => lastNameIn(path)));
  return {
    ...filled,
    names: new Set(filled.written.map(lastNameIn).filter((name) => !lacking.has(name))),
    faithful: new Set(filled.written.filter(isFaithful).map(lastNameIn)),
  };
}
