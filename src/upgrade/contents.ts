import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { dottedNote } from '../diff/snapshots/compare-snapshots.js';
import { prepareFor, type Traffic } from '../proxy/prepare.js';
import { Resender } from '../proxy/resend.js';
import { trafficIn } from '../proxy/scenario.js';
import type { Account } from '../results/format/result.js';
import { missed, uncheckedFor } from '../results/gate/account.js';
import type { BuiltPackage } from '../scenarios/package.js';
import { webappAt } from '../server/build/webapp.js';
import type { ThrowAwayServer } from '../server/installation.js';
import { artifact } from '../server/maven/artifact.js';
import type { MavenRepository } from '../server/maven/repository.js';
import { readPackage, readPackages } from '../snapshots/archives.js';
import { defaultPropertiesOf } from '../snapshots/defaults.js';
import { type Filled, fill } from '../snapshots/fill.js';
import { databaseTypeOf, Folders } from '../snapshots/fill-packages.js';
import {
  databaseKindOf,
  entriesAt,
  isMissed,
  placeOfPath,
  type Resources,
  readSnapshot,
  type Snapshot,
} from '../snapshots/snapshot.js';
import type { Writer } from '../snapshots/writer.js';
import { holdsSnapshot, MANIFEST } from '../store/holding.js';
import { HarnessError, UsageError } from '../util/errors.js';
import { grouped } from '../util/lists.js';
import { count } from '../util/text.js';
import { REAL_PACKAGES, sampleFor } from './sample.js';

export interface Remarks extends Pick<Account, 'unchecked' | 'notes'> {
  /** The paths of properties that do not have the user's value. */
  readonly pinned?: readonly string[];
}

const ONLY_A_COPY =
  "Only a copy (--home DIR) can tell about your files, the defaults that appNG.properties overrides, your JDBC driver and the data in your applications' databases.";

/** Fills the old release, and says what it could not make. */
export type Contents = (writer: Writer, server: ThrowAwayServer) => Promise<Remarks>;

function remarksOn({ omitted, standInPackages }: Filled, isUsers: boolean, { withStandIns }: Writer): Remarks {
  const unchecked = [...grouped(omitted, ({ reason }) => reason)].map(([reason, all]) => {
    const required = isUsers && all.some(({ isRefused }) => isRefused);
    const paths = all.map(({ path }) => path).join(', ');
    return missed(all.length, `not rebuilt as given, since ${reason}: ${paths}`, { unit: 'resource', required });
  });
  const notes = [
    standInPackages > 0 &&
      `${count(standInPackages, 'package')} stood in without code. --packages DIR gives the real ones.`,
    withStandIns > 0 && `Secrets are never stored, so ${count(withStandIns, 'resource')} got random ones.`,
  ];
  const pinned = omitted.map(({ path }) => path).filter((path) => placeOfPath(path).names.property !== undefined);
  return { unchecked, pinned, notes: isUsers ? notes.flatMap((note) => note || []) : [] };
}

/** Before 1.17.0 the API cannot have appNG create an application's database. */
async function allowDatabases({ api, standard, stage }: Writer, resources: Resources): Promise<void> {
  const isWanted = entriesAt(resources, '/site/{site}/application/{app}/database').length > 0;
  if (!isWanted || !databaseTypeOf(stage.database) || !standard.contract.offers('managed-databases')) return;
  const root = await api.platform.database.initialize({ managed: true });
  if (!standard.contract.offers('stored-initialization')) await api.platform.database.update(root.data);
}

async function fillWith(
  writer: Writer,
  resources: Resources,
  packages: readonly BuiltPackage[],
  release?: string,
): Promise<Remarks> {
  await allowDatabases(writer, resources);
  const setting = { folders: new Folders(), packages, release, database: databaseTypeOf(writer.stage.database) };
  return remarksOn(await fill(writer, resources, setting), release !== undefined, writer);
}

async function sample(maven: MavenRepository): Promise<Contents> {
  const packages: BuiltPackage[] = [];
  const missing: string[] = [];
  for (const coordinates of REAL_PACKAGES) {
    try {
      packages.push(readPackage(await maven.get(artifact(coordinates))));
    } catch (error) {
      if (!(error instanceof HarnessError)) throw error;
      missing.push(error.message);
    }
  }
  return async (writer) => {
    const hasDatabases = databaseTypeOf(writer.stage.database) !== undefined;
    const resources = sampleFor(writer.standard.contract, hasDatabases, packages);
    const { unchecked, notes } = await fillWith(writer, resources, packages);
    const lacking = missing.map((reason) => missed(1, `left out. ${reason}`, { unit: 'real package' }));
    return { unchecked: [...lacking, ...unchecked], notes };
  };
}

const CACHE_FILES = { ehcacheConfig: 'WEB-INF/conf/ehcache.xml', cacheConfig: 'WEB-INF/conf/hazelcast.xml' };

/** A snapshot has the name of the operator's own cache file. The release's file stands in under that name. */
async function standInCache(
  resources: Resources,
  writer: Writer,
  { war, installation }: ThrowAwayServer,
): Promise<string[]> {
  for (const [setting, shipped] of Object.entries(CACHE_FILES)) {
    const path = `/platform/property/${setting}`;
    const fields = resources.get(path);
    const name = String(fields?.value);
    const isPlain = /^[\w-]+(\/[\w-][\w.-]*)*\.xml$/.test(name) && !name.endsWith('/web.xml');
    if (!fields || name === shipped || !isPlain || !defaultPropertiesOf(war.release, 'platform').has(setting)) continue;
    installation.ownFiles[name] = await webappAt(war.file).read(shipped);
    await writer.write('PUT', path, 'property', { ...fields, name: setting });
    resources.delete(path);
    return [`The release's own ${shipped} stood in for ${name}.`];
  }
  return [];
}

function ofSnapshot(snapshot: Snapshot, packages: readonly BuiltPackage[]): Contents {
  const { origin, resources, unread } = snapshot;
  return async (writer, server) => {
    const ofCache = await standInCache(resources, writer, server);
    const { unchecked, notes, pinned } = await fillWith(writer, resources, packages, origin.release);
    const unknown = unread.map((place) =>
      missed(1, `not in the snapshot: ${place.path}`, { unit: 'place', required: isMissed(place) }),
    );
    const own = databaseKindOf(snapshot);
    const ofDatabase =
      own === 'hsql' || own === server.database
        ? []
        : [
            `The snapshot's server runs on ${own}, and this one on ${server.database}. --database ${own} rehearses on that.`,
          ];
    return {
      unchecked: [...unknown, ...unchecked],
      pinned,
      notes: [...notes, ...ofCache, ...ofDatabase, dottedNote(snapshot), ONLY_A_COPY],
    };
  };
}

function ofTraffic(traffic: Traffic): Contents {
  return async (writer) => {
    const folders = new Folders();
    const { unchecked, notes, pinned } = remarksOn(await prepareFor(traffic, writer, folders), true, writer);
    const resender = new Resender(writer.stage, folders, traffic.packages);
    for (const step of traffic.steps) {
      const { status } = (await resender.send(step)).response;
      const reason = `of the traffic failed: step ${step.number}, ${step.operation}, answered ${status}`;
      if (step.succeeded && status >= 400) unchecked.push(missed(1, reason, { unit: 'request' }));
    }
    return {
      unchecked: [...unchecked, ...uncheckedFor(traffic.lack)],
      pinned,
      notes: [...notes, ...resender.notes, ONLY_A_COPY],
    };
  };
}

/** All files are read before a server is started. */
export async function contentsOf(
  { from, packages: folder }: { readonly from?: string; readonly packages?: string },
  maven: MavenRepository,
): Promise<Contents> {
  if (from === undefined) {
    if (folder === undefined) return sample(maven);
    throw new UsageError('--packages needs --from.', 'Give the snapshot or traffic that names them.');
  }
  const packages = folder === undefined ? [] : readPackages(folder);
  if (holdsSnapshot(from)) return ofSnapshot(readSnapshot(from), packages);
  const traffic = existsSync(join(from, MANIFEST)) ? trafficIn(from) : undefined;
  if (traffic) return ofTraffic({ ...traffic, packages });
  throw new UsageError(
    `${from} is neither a snapshot nor a client's traffic.`,
    'Give --from the --out of snapshot or proxy.',
  );
}
