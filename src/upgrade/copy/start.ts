import { copyFile, mkdir, rm, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { secretNamesOf } from '../../mask/secret-names.js';
import { type Copy, type Departure, Installation, type ThrowAwayServer } from '../../server/installation.js';
import { localHost } from '../../server/local-host.js';
import { type MavenRepository, mavenFor } from '../../server/maven/repository.js';
import { toPropertiesFile } from '../../server/properties.js';
import { Reaper } from '../../server/reaper/reaper.js';
import type { ServerOptions } from '../../server/started.js';
import { layOutTomcat } from '../../server/tomcat/config.js';
import { equip, type Layout } from '../../server/tomcat/layout.js';
import type { War } from '../../server/war.js';
import { UsageError } from '../../util/errors.js';
import { sum } from '../../util/lists.js';
import type { Progress } from '../../util/progress.js';
import { Guard } from '../guard/guard.js';
import { readFacts } from './facts.js';
import { type Libraries, librariesOf } from './jars.js';
import { Program } from './program.js';
import { rewire, urlFor } from './rewire.js';
import { demandApart, liesIn, sourceAt } from './source.js';
import { sqlOn } from './sql.js';
import { checkDumps, loadDumps, openHsql } from './storage.js';
import { copyFiles, demandSpace, megabytes, type Tree, treeAt } from './tree.js';

export interface CopyOptions {
  /** An installation's root, and its data folder if that is apart. */
  readonly home?: readonly string[];
  readonly dump?: readonly string[];
  /** The lib folder of its Tomcat. */
  readonly lib?: string;
}

/** Logs, and the lock of a database that is in use. */
const NOT_COPIED = /^(WEB-INF\/)?log\/.|^WEB-INF\/database\/.*\.lck$/;
/** For the new WAR, Tomcat, appNG's caches and an empty database server. */
const SPARE_BYTES = 700 * 1024 ** 2;
/** Tomcat is laid out anew for each release. */
const OF_TOMCAT: readonly string[] = ['bin', 'conf', 'control', 'lib', 'temp', 'work', 'webapps/appNGizer'];

function demandRelease({ folder, files }: Tree, { release }: War): void {
  const own = [...files.keys()].flatMap((name) => /^WEB-INF\/lib\/appng-core-(\d.*)\.jar$/.exec(name)?.[1] ?? []);
  if (own.length === 1 && own[0] === release) return;
  throw new UsageError(
    `${folder} holds ${own.length > 0 ? `appNG ${own.join(' and ')}` : 'no appng-core jar'}, and the first target is ${release}.`,
    "Give the installation's own release first.",
  );
}

async function copyAll(places: readonly (readonly [Tree, string])[], total: number, progress: Progress): Promise<void> {
  let done = 0;
  progress.note(`Copying the installation, ${megabytes(total)}`);
  for (const [tree, target] of places)
    await copyFiles(tree, [...tree.files.keys()], target, (bytes) => {
      done += bytes;
      progress.status(`Copied ${megabytes(done)} of ${megabytes(total)}`);
    });
  progress.status('');
}

async function layOutAround(
  folder: string,
  plan: Layout,
  { shared, standIn }: Libraries,
  maven: MavenRepository,
): Promise<void> {
  for (const name of OF_TOMCAT) await rm(join(folder, name), { recursive: true, force: true });
  await layOutTomcat(folder, { ...plan, release: plan.war.release }, maven);
  for (const jar of [...shared, ...(standIn ? [await maven.get(standIn)] : [])])
    await copyFile(jar, join(folder, 'lib', basename(jar)));
}

async function boot(war: War, options: ServerOptions & CopyOptions, reaper: Reaper): Promise<ThrowAwayServer> {
  const { home = [], dump = [], progress } = options;
  demandApart(home, options.reports);
  const [source, maven] = [sourceAt(home, options.lib), mavenFor(options)];
  const treeOf = (folder: string): Tree => treeAt(folder, (name) => NOT_COPIED.test(name));
  const [rootTree, dataTree] = [treeOf(source.root), source.data ? treeOf(source.data) : undefined];
  demandRelease(rootTree, war);
  const libraries = await librariesOf(source, rootTree);

  const [folder, ofDumps] = [reaper.folder(), reaper.folder()];
  const root = join(folder, 'webapps/ROOT');
  const [data, conf] = dataTree
    ? [join(folder, 'data'), join(folder, 'data/conf')]
    : [root, join(root, 'WEB-INF/conf')];
  const places = [[rootTree, root] as const, ...(dataTree ? [[dataTree, data] as const] : [])];
  const bytes = sum(places, ([{ files }]) => sum([...files.values()], (size) => size));
  const dumps = await checkDumps(source, dump, ofDumps, progress);
  demandSpace(folder, bytes + 2 * sum(dumps, (each) => each.bytes) + SPARE_BYTES);
  const [host, guard] = [await localHost(reaper), await Guard.compile(reaper, maven)];
  const loaded =
    source.database === 'hsql' ? undefined : await loadDumps(source, dumps, host, ofDumps, maven, progress);
  for (const { file } of dumps) await rm(file);
  await copyAll(places, bytes, progress);
  await mkdir(join(data, 'repository'), { recursive: true });

  const originals = places.map(([tree]) => tree.folder);
  // The guard lets nothing read the installation itself.
  const hsqlJar = join(ofDumps, 'hsqldb.jar');
  if (libraries.hsqlJar) await copyFile(libraries.hsqlJar, hsqlJar);
  const { platform: database, access, connect } = loaded ?? openHsql(source, root, host.ports.hsql, hsqlJar);
  const sql = sqlOn(access, guard, folder, originals);
  const facts = await readFacts(sql, source, war, secretNamesOf(options));
  const [rewiring, connecting] = [rewire(facts, source, root, data), await connect(facts)];
  await sql(...rewiring.statements, ...connecting.statements);
  const settings = {
    ...rewiring.settings,
    ...(database.kind === 'hsql' ? { 'database.port': String(database.port) } : {}),
    'hibernate.connection.url': urlFor(source.settings.get('hibernate.connection.url') ?? '', database),
    'hibernate.connection.username': database.user,
    'hibernate.connection.password': database.password,
  };
  // appNGizer looks in WEB-INF, whether the data lies apart or not.
  for (const place of [conf, join(root, 'WEB-INF/conf'), join(data, 'WEB-INF/conf')]) {
    await mkdir(place, { recursive: true });
    await writeFile(join(place, 'appNG.properties'), toPropertiesFile(settings));
  }
  const caches = ['ehcacheConfig', 'cacheConfig']
    .flatMap((name) => [root, data].map((base) => resolve(join(base, rewiring.platformValue(name) ?? ''))))
    .filter((file) => liesIn(file, folder));

  const program = new Program(rootTree, dataTree, war, libraries.ownDriver);
  const departures: Departure[] = [
    ...rewiring.departures,
    ...connecting.departures,
    ...(libraries.standIn ? [{ kind: 'other-driver', name: libraries.driverClass } as const] : []),
    ...places.flatMap(([{ skipped }]) => skipped.map((name) => ({ kind: 'not-copied', name }) as const)),
  ];
  const copy: Copy = {
    originals,
    departures,
    secrets: facts.secrets,
    people: facts.people,
    numberOf: (subject) => facts.subjects.get(subject),
    filesAfter: (successor) => program.fatesUnder(successor),
    async layOut(plan) {
      const ownDriver = { driverClass: libraries.driverClass, url: settings['hibernate.connection.url'] };
      await layOutAround(folder, { ...plan, ownDriver, hasDataFolder: dataTree !== undefined }, libraries, maven);
      await program.place(plan.war, root, conf);
      await equip(folder, conf, plan, maven, caches);
      return dataTree ? [`-DappngData=${data}`] : [];
    },
  };
  const secret = rewiring.platformValue('sharedSecret') ?? '';
  return new Installation({ options, host, database, folder, secret, guard, copy }).boot(war);
}

/** Boots a private copy of an installation, which can reach nothing, and is gone when it is stopped or when this process ends. */
export function startCopy(war: War, options: ServerOptions & CopyOptions): Promise<ThrowAwayServer> {
  return Reaper.guarding((reaper) => boot(war, options, reaper));
}
