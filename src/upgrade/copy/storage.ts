import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Database,
  type DatabaseServerKind,
  driverOf,
  hsqlAt,
  jdbcUrl,
  randomSecret,
} from '../../server/database/database.js';
import type { Departure } from '../../server/installation.js';
import type { Artifact } from '../../server/maven/artifact.js';
import type { MavenRepository } from '../../server/maven/repository.js';
import type { Host } from '../../server/started.js';
import { UsageError } from '../../util/errors.js';
import { unique, without } from '../../util/lists.js';
import type { Progress } from '../../util/progress.js';
import { checkDump, type Dump } from './dumps.js';
import type { Facts } from './facts.js';
import { DumpLoader } from './load.js';
import { databaseNameIn, pointing } from './rewire.js';
import type { Source } from './source.js';
import type { Access, Statement } from './sql.js';

/** The copy's databases, which hold the installation's data. */
export interface Databases {
  /** The platform's, as appNG will reach it. */
  readonly platform: Database;
  /** How the harness reaches it before the boot. */
  readonly access: Access;
  /** Leads the stored connections to the copy's databases. */
  connect(facts: Facts): Promise<{ statements: Statement[]; departures: Departure[] }>;
}

/** Any release that takes the newest drivers. */
const FOR_TOOLS = '1.22.0';

export async function checkDumps(
  { database, root }: Source,
  files: readonly string[],
  folder: string,
  progress: Progress,
): Promise<Dump[]> {
  if (database === 'hsql') {
    if (files.length > 0)
      throw new UsageError('The installation runs on HSQL, whose database lies in its folder.', 'Leave out --dump.');
    if (existsSync(join(root, 'WEB-INF/database/appng.script'))) return [];
    throw new UsageError(`${root} has no database in WEB-INF/database.`, 'Give an installation that has run.');
  }
  if (files.length === 0)
    throw new UsageError(
      `The installation runs on ${database}, so its data is not in its folder.`,
      "Give --dump FILE for the platform's database and for each application's.",
    );
  const dumps: Dump[] = [];
  for (const [index, file] of files.entries())
    dumps.push(await checkDump(file, database, join(folder, `${index}.sql`), progress));
  const names = dumps.flatMap((dump) => dump.names);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice)
    throw new UsageError(
      `Two dumps are of the database ${twice}.`,
      'Give each once. A dump that does not name its database goes by the name of its file.',
    );
  return dumps;
}

function platformAmong(dumps: readonly Dump[], { settings }: Source): string {
  const [candidates, wanted] = [
    dumps.flatMap(({ platforms }) => platforms),
    databaseNameIn(settings.get('hibernate.connection.url') ?? ''),
  ];
  const name = candidates.length === 1 ? candidates[0] : candidates.find((each) => each === wanted);
  if (name !== undefined) return name;
  throw new UsageError(
    `No dump is of the platform's database${wanted ? ` ${wanted}` : ''}.`,
    'Give --dump for it too, with its tables and their data.',
  );
}

export async function loadDumps(
  source: Source,
  dumps: readonly Dump[],
  host: Host,
  folder: string,
  maven: MavenRepository,
  progress: Progress,
): Promise<Databases> {
  const name = platformAmong(dumps, source);
  const loader = new DumpLoader(await host.startDatabase(source.database as DatabaseServerKind), folder, host.reaper);
  const loaded = dumps.flatMap(({ names }) => names);
  await loader.addAccount();
  await loader.addDatabases(loaded);
  for (const dump of dumps) await loader.load(dump, progress);
  const platform = loader.accountFor(name);
  const driver = await maven.get(driverOf(platform, FOR_TOOLS).library as Artifact);

  async function connect({ connections }: Facts): ReturnType<Databases['connect']> {
    const type = source.settings.get('database.type')?.trim().toUpperCase();
    const ofSites = connections.filter((each) => each.isOfSite && each.type === type);
    const wanted = unique(ofSites.flatMap(({ url }) => databaseNameIn(url) ?? [])).filter((each) =>
      /^\w[\w$.-]*$/.test(each),
    );
    const [lacking, unused] = [without(wanted, loaded), without(loaded, [name, ...wanted])];
    const isNameless = dumps.some((dump) => !dump.isNamed && dump.names[0] === unused[0]);
    const paired = new Map(
      lacking.length === 1 && unused.length === 1 && isNameless ? [[lacking.pop(), unused.pop()]] : [],
    );
    for (const [database, dump] of paired) progress.note(`The dump ${dump} is taken to be of ${database}`);
    await loader.addDatabases(lacking);
    const statements = connections.flatMap(({ id, url, isOfSite, type: own }) => {
      const database = isOfSite ? (databaseNameIn(url) ?? '') : name;
      return own === type && (!isOfSite || wanted.includes(database))
        ? [pointing(id, url, loader.accountFor(paired.get(database) ?? database))]
        : [];
    });
    const departures = [
      ...lacking.map((each) => ({ kind: 'no-dump', name: each }) as const),
      ...unused.map((each) => ({ kind: 'unused-dump', name: each }) as const),
    ];
    return { statements, departures };
  }
  return { platform, access: { ...platform, url: jdbcUrl(platform, FOR_TOOLS), driver }, connect };
}

/** appNG's HSQL server listens on every address, so the copy's gets a password that nobody knows. */
export function openHsql({ settings }: Source, root: string, port: number, driver: string): Databases {
  const [user = 'sa', password = ''] = ['username', 'password'].map((key) =>
    settings.get(`hibernate.connection.${key}`),
  );
  const platform = { ...hsqlAt(port, randomSecret()), user };
  const url = `jdbc:hsqldb:file:${join(root, 'WEB-INF/database/appng')};ifexists=true;shutdown=true`;
  return {
    platform,
    access: { url, user, password, driver, port },
    connect: async ({ connections }) => ({
      statements: [
        ...connections
          .filter(({ isOfSite, type }) => !isOfSite && type === 'HSQL')
          .map(({ id, url: own }) => pointing(id, own, platform)),
        [`set password '${platform.password}'`],
      ],
      departures: [],
    }),
  };
}
