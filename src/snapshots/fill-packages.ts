import { PACKAGE } from '../contract/resources.js';
import { pathOf } from '../contract/route.js';
import { SERVER_HOME } from '../mask/placeholders.js';
import { Drafts } from '../scenarios/drafts.js';
import type { BuiltPackage, PackageSpec } from '../scenarios/package.js';
import { REPOSITORY_FOLDERS } from '../server/tomcat/layout.js';
import { StandInPackages } from './archives.js';
import { entriesAt, type Resources } from './snapshot.js';
import { refusalIn, type Writer } from './writer.js';

const LOADER = 'contract-fffff-loader';

export interface PackageSetting {
  readonly folders: Folders;
  /** That of the server whose data this is, if it is another. */
  readonly release?: string;
  /** Real archives. A stand-in takes the place of any other. */
  readonly packages?: readonly BuiltPackage[];
  /** The type of the platform's database, where applications can have their own. */
  readonly database?: PackageSpec['database'];
}

interface Wanted {
  readonly path: string;
  readonly uri: string;
  readonly spec: PackageSpec;
  readonly installs: boolean;
}

function wantedIn(resources: Resources, { database }: PackageSetting): Wanted[] {
  const withDatabase = entriesAt(resources, '/site/{site}/application/{app}/database').map(({ names }) => names.app);
  const specOf = (name: string, more: Partial<PackageSpec>): PackageSpec => ({
    name,
    database: withDatabase.includes(name) ? database : undefined,
    ...more,
  });
  const offered = entriesAt(resources, PACKAGE).map(
    ({ path, fields, names: { repository = '', package: name = '', version, timestamp } }): Wanted => {
      const isTemplate = fields.type === 'TEMPLATE';
      const application = resources.get(pathOf(['application', name]));
      const isCurrent = Boolean(fields.installed) && (isTemplate || application !== undefined);
      const uri = String(fields.uri ?? resources.get(pathOf(['repository', repository]))?.uri ?? repository);
      const spec = specOf(name, { version, timestamp, displayName: fields.displayName as string, isTemplate });
      return { path, uri, installs: isCurrent, spec };
    },
  );
  const withoutPackage = entriesAt(resources, '/application/{app}')
    .filter(({ names }) => !offered.some(({ spec, installs }) => installs && spec.name === names.app))
    .map(
      ({ path, names, fields }): Wanted => ({
        path,
        uri: '',
        installs: true,
        spec: specOf(names.app ?? '', { version: fields.version as string }),
      }),
    );
  return [...offered, ...withoutPackage];
}

/** Lays the packages into their folders, and installs those that were. Returns how many are stand-ins. */
export async function fillPackages(
  writer: Writer,
  resources: Resources,
  setting: PackageSetting,
  onFailure: (path: string, reason: string) => void,
): Promise<number> {
  const { api } = writer;
  const [wanted, standIns] = [wantedIn(resources, setting), new StandInPackages(resources)];
  let madeUp = 0;
  for (const uri of new Set(wanted.map((each) => each.uri))) {
    // The repository itself may be disabled or of a narrower mode, or be made only later.
    await api.repositories.create(new Drafts('', true).repository({ name: LOADER, uri: setting.folders.of(uri) }));
    for (const { path, spec, installs } of wanted.filter((each) => each.uri === uri)) {
      const real = setting.packages?.find(
        ({ name, version, timestamp }) =>
          name === spec.name && version === spec.version && timestamp === (spec.timestamp ?? timestamp),
      );
      const archive = real ?? standIns.of(spec);
      if (!real) madeUp++;
      const [loader, type] = [api.repository(LOADER), spec.isTemplate ? 'TEMPLATE' : 'APPLICATION'] as const;
      let refusal = refusalIn(await loader.upload(archive));
      if (installs) refusal ??= refusalIn(await loader.install(archive, { type }));
      if (refusal) onFailure(path, `appNG ${refusal}`);
    }
    await api.repositories.delete(LOADER);
  }
  return madeUp;
}

/** As a package names it. On HSQL an application has no database of its own. */
export function databaseTypeOf(kind: string | undefined): PackageSpec['database'] {
  if (kind === 'mariadb') return 'mysql';
  return kind === 'postgres' ? 'postgresql' : undefined;
}

/** Those before it are for scenarios. */
const FIRST = 100;

/** Gives each repository of another server an empty folder on one that the harness started. */
export class Folders {
  /** By the URI on the other server. */
  readonly given = new Map<string, string>();

  of(uri: string): string {
    const index = FIRST + (this.given.size % (REPOSITORY_FOLDERS - FIRST));
    const folder = this.given.get(uri) ?? `file:${SERVER_HOME}/repositories/${index}`;
    this.given.set(uri, folder);
    return folder;
  }
}
