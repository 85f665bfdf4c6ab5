import { randomBytes } from 'node:crypto';
import { UsageError } from '../../util/errors.js';
import { isLoopback } from '../../util/http/address.js';
import { isIn } from '../../util/release.js';
import { type Artifact, artifact } from '../maven/artifact.js';

export type DatabaseServerKind = 'postgres' | 'mariadb';
export type DatabaseKind = 'hsql' | DatabaseServerKind;

/** A database as appNG's machine reaches it. */
export interface Database {
  readonly kind: DatabaseKind;
  readonly host: string;
  readonly port: number;
  readonly name: string;
  readonly user: string;
  readonly password: string;
  readonly parameters?: string;
  /** No other machine lies on the way to it. */
  readonly isPrivate?: boolean;
}

/** What `--database` asks for: one that the harness starts, or the user's own. */
export type DatabaseChoice = DatabaseKind | Database;

interface Product {
  readonly type: string;
  readonly scheme: string;
  readonly driverClass: string;
  readonly driver?: string;
  readonly dialect: string;
  readonly validationQuery: string;
  readonly parameters?: string;
}

const PRODUCTS: Readonly<Record<DatabaseKind, Product>> = {
  hsql: {
    type: 'hsql',
    scheme: 'hsqldb:hsql',
    driverClass: 'org.hsqldb.jdbc.JDBCDriver',
    dialect: 'org.appng.persistence.dialect.HSQLDialect',
    validationQuery: 'select 1 from INFORMATION_SCHEMA.SYSTEM_USERS',
  },
  postgres: {
    type: 'postgresql',
    scheme: 'postgresql',
    driverClass: 'org.postgresql.Driver',
    driver: 'org.postgresql:postgresql:42.7.4',
    dialect: 'org.hibernate.dialect.PostgreSQL10Dialect',
    validationQuery: 'select 1',
  },
  mariadb: {
    type: 'mysql',
    scheme: 'mysql',
    driverClass: 'org.mariadb.jdbc.Driver',
    driver: 'org.mariadb.jdbc:mariadb-java-client:2.7.12',
    dialect: 'org.hibernate.dialect.MySQL5InnoDBDialect',
    validationQuery: 'select 1',
    // appNG's migrations are chosen by the product name, which must be MySQL. From version 3 the driver must be told to take that scheme.
    parameters: 'useMysqlMetadata=true&permitMysqlScheme=true',
  },
};

/** Before 1.21.0 appNG names this driver's classes itself, and 1.21 drops the URL's parameters, which MariaDB's needs. */
const CONNECTOR_J_5: Partial<Product> = {
  driverClass: 'com.mysql.jdbc.Driver',
  driver: 'mysql:mysql-connector-java:5.1.49',
  parameters: 'characterEncoding=UTF-8',
};

export const DRIVERS: readonly string[] = [...Object.values(PRODUCTS), CONNECTOR_J_5].flatMap(
  ({ driver }) => driver ?? [],
);

export function randomSecret(): string {
  return randomBytes(16).toString('hex');
}

export function hsqlAt(port: number, password: string): Database {
  return { kind: 'hsql', host: '127.0.0.1', port, name: 'appng', user: 'sa', password };
}

export function kindOf(choice: DatabaseChoice): DatabaseKind {
  return typeof choice === 'string' ? choice : choice.kind;
}

export function parseDatabase(text: string): DatabaseChoice {
  if (text === 'hsql' || text === 'postgres' || text === 'mariadb') return text;
  const address = /^jdbc:((postgresql|mysql|mariadb):\/\/.+)$/.exec(text)?.[1];
  const url = address && URL.canParse(address) ? new URL(address) : undefined;
  if (!url || url.pathname.length < 2) {
    throw new UsageError(
      '--database takes hsql, postgres, mariadb or a JDBC URL.',
      'A JDBC URL looks like jdbc:postgresql://HOST:PORT/DATABASE or jdbc:mariadb://HOST:PORT/DATABASE.',
    );
  }
  const { APPNG_DATABASE_USER: user, APPNG_DATABASE_PASSWORD: password = '' } = process.env;
  if (!user || url.username || /password/i.test(url.search)) {
    throw new UsageError(
      "A JDBC URL's credentials come from the environment.",
      'Set APPNG_DATABASE_USER and APPNG_DATABASE_PASSWORD, and leave them out of the URL.',
    );
  }
  const kind = url.protocol === 'postgresql:' ? 'postgres' : 'mariadb';
  const port = Number(url.port) || (kind === 'postgres' ? 5432 : 3306);
  const [name, parameters] = [url.pathname.slice(1), url.search.slice(1)];
  return { kind, host: url.hostname, port, name, user, password, parameters, isPrivate: isLoopback(url.hostname) };
}

function productOf({ kind }: Database, release: string): Product {
  return kind === 'mariadb' && isIn(release, '<1.22.0') ? { ...PRODUCTS.mariadb, ...CONNECTOR_J_5 } : PRODUCTS[kind];
}

/** HSQL's has no library, since it is in the WAR. */
export function driverOf(database: Database, release: string): { driverClass: string; library?: Artifact } {
  const { driver, driverClass } = productOf(database, release);
  return { driverClass, library: driver === undefined ? undefined : artifact(driver) };
}

/** With `relayPort` it is reached through the relay. */
export function jdbcUrl(database: Database, release: string, relayPort?: number): string {
  const address = relayPort === undefined ? `${database.host}:${database.port}` : `127.0.0.1:${relayPort}`;
  const { scheme, parameters } = productOf(database, release);
  // Without TLS, MySQL 8 wants the password encrypted with a key that it sends. Across a network only the user may trust that.
  const trustsKey =
    database.kind === 'mariadb' && database.isPrivate && !/allowPublicKeyRetrieval=/.test(database.parameters ?? '');
  const query = [parameters, trustsKey && 'allowPublicKeyRetrieval=true', database.parameters]
    .filter(Boolean)
    .join('&');
  return `jdbc:${scheme}://${address}/${database.name}${query && `?${query}`}`;
}

/** appNG's settings for a database. */
export function propertiesOf(database: Database, release: string, relayPort?: number): Record<string, string> {
  const product = productOf(database, release);
  return {
    'database.type': product.type,
    ...(database.kind === 'hsql' ? { 'database.port': String(database.port) } : {}),
    'database.validationQuery': product.validationQuery,
    'database.validationPeriod': '15',
    'hibernate.connection.url': jdbcUrl(database, release, relayPort),
    'hibernate.connection.driver_class': product.driverClass,
    'hibernate.dialect': product.dialect,
    'hibernate.connection.username': database.user,
    'hibernate.connection.password': database.password,
  };
}

export function libraryOfDriver(driverClass: string): Artifact | undefined {
  const { driver } = [...Object.values(PRODUCTS), CONNECTOR_J_5].find((each) => each.driverClass === driverClass) ?? {};
  return driver === undefined ? undefined : artifact(driver);
}
