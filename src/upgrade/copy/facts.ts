import type { SecretNames } from '../../mask/secret-names.js';
import { webappAt } from '../../server/build/webapp.js';
import type { War } from '../../server/war.js';
import { UsageError } from '../../util/errors.js';
import { listZip } from '../../util/files/zip.js';
import type { Source } from './source.js';
import type { Sql } from './sql.js';

export interface StoredProperty {
  readonly value?: string;
  readonly defaultValue?: string;
  readonly hasClob: boolean;
}

export interface StoredConnection {
  readonly id: string;
  readonly url: string;
  readonly type: string;
  /** An application's, where the others are the platform's own. */
  readonly isOfSite: boolean;
}

/** What the copy's database holds before appNG has touched it. */
export interface Facts {
  readonly properties: ReadonlyMap<string, StoredProperty>;
  readonly connections: readonly StoredConnection[];
  /** Their ids, by their names. */
  readonly subjects: ReadonlyMap<string, string>;
  readonly secrets: readonly (string | undefined)[];
  /** The names and addresses of its subjects. */
  readonly people: readonly (string | undefined)[];
}

const numbersOf = (version: string): number[] => version.split(/[._]/).map(Number);

function compareVersions(left: string, right: string): number {
  const [ours, theirs] = [numbersOf(left), numbersOf(right)];
  const differences = Array.from(
    { length: Math.max(ours.length, theirs.length) },
    (_, at) => (ours[at] ?? 0) - (theirs[at] ?? 0),
  );
  return differences.find((difference) => difference !== 0) ?? 0;
}

async function demandRelease(applied: readonly string[], type: string, { file, release }: War): Promise<void> {
  const scripts = await listZip(await webappAt(file).read(`WEB-INF/lib/appng-core-${release}.jar`));
  const versions = scripts.flatMap(
    (name) => new RegExp(`^db/migration/${type}/V([\\d_]+?)__`).exec(name)?.[1]?.replaceAll('_', '.') ?? [],
  );
  const [has, wants] = [applied, versions].map((all) => all.toSorted(compareVersions).at(-1) ?? '0') as [
    string,
    string,
  ];
  const order = compareVersions(has, wants);
  if (order !== 0)
    throw new UsageError(
      `The database is of ${order > 0 ? 'a newer' : 'an older'} appNG than ${release}: its last migration is ${has}, and that of ${release} is ${wants}.`,
      'Give the database that belongs to this folder, and its release as the first target.',
    );
}

export async function readFacts(
  sql: Sql,
  { database, settings }: Source,
  war: War,
  names: SecretNames,
): Promise<Facts> {
  const history =
    database === 'hsql'
      ? 'select "version" from "schema_version" where "success" = 1'
      : 'select version from schema_version where success';
  const [migrations = [], properties = [], connections = [], subjects = []] = await sql(
    [history],
    ['select p.name, p.value, p.defaultValue, case when p.clobValue is null then 0 else 1 end from property p'],
    [
      `select id, jdbc_url, type, site_id, ${database === 'postgres' ? 'lo_get(password)' : 'password'} from database_connection`,
    ],
    ['select id, name, realname, email from subject'],
  );
  await demandRelease(
    migrations.flatMap(([version]) => version ?? []),
    settings.get('database.type')?.trim().toLowerCase() ?? '',
    war,
  );
  const secrets = [
    ...[...properties, ...settings].flatMap(([name = '', ...values]) =>
      values
        .slice(0, 2)
        .filter(
          (value) => value && names.holdsSecret(name.replace(/^platform\.((site|application)\.[^.]+\.)*/, ''), value),
        ),
    ),
    ...connections.map((row) => row[4]),
  ];
  return {
    properties: new Map(
      properties.map(([name = '', value, defaultValue, clob]) => [
        name,
        { value, defaultValue, hasClob: clob === '1' },
      ]),
    ),
    connections: connections.map(([id = '', url = '', type = '', site]) => ({
      id,
      url,
      type,
      isOfSite: site !== undefined,
    })),
    subjects: new Map(subjects.map(([id = '', name = '']) => [name, id])),
    secrets,
    people: subjects.flatMap(([, ...personal]) => personal),
  };
}
