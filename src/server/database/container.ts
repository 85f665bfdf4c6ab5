import { Wait } from 'testcontainers';
import type { Engine } from '../engine/engine.js';
import { type Database, type DatabaseServerKind, randomSecret } from './database.js';
import { OPEN_PUBLIC_SCHEMA } from './local.js';

const DEFAULT_IMAGES: Readonly<Record<DatabaseServerKind, string>> = {
  postgres: 'postgres:15',
  mariadb: 'mariadb:10.11',
};
const HOST = 'database';

/** Starts a database that only the engine's other containers can reach. The image must take the official one's variables. */
export async function startDatabaseContainer(
  kind: DatabaseServerKind,
  image: string = DEFAULT_IMAGES[kind],
  engine: Engine,
): Promise<Database> {
  const password = randomSecret();
  const container = await engine.container(image, HOST);
  // The official images first run a server without a port, to set it up, so the waits look for the port.
  if (kind === 'postgres') {
    const content = `\\connect template1\n${OPEN_PUBLIC_SCHEMA};\n`;
    container
      .withEnvironment({ POSTGRES_PASSWORD: password, POSTGRES_DB: 'appng' })
      .withCopyContentToContainer([{ content, target: '/docker-entrypoint-initdb.d/public.sql', mode: 0o644 }])
      .withWaitStrategy(Wait.forLogMessage(/listening on IPv4 address/));
  } else {
    container
      .withEnvironment({ MARIADB_ROOT_PASSWORD: password, MARIADB_DATABASE: 'appng' })
      .withEnvironment({ MYSQL_ROOT_PASSWORD: password, MYSQL_DATABASE: 'appng' })
      .withWaitStrategy(Wait.forLogMessage(/port: 3306\b/));
  }
  await engine.start(container, image, '--database-image');
  const account =
    kind === 'postgres' ? { port: 5432, user: 'postgres' } : { port: 3306, user: 'root', isPrivate: true };
  return { kind, host: HOST, name: 'appng', password, ...account };
}
