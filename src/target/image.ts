import { join } from 'node:path';
import { parseServerUrl } from '../http/address.js';
import { Connection } from '../http/connection.js';
import { parseDatabase } from '../server/database/database.js';
import { parseAddition, parseVariables } from '../server/image/additions.js';
import { isInside } from '../server/image/look.js';
import { startImage } from '../server/image/start.js';
import type { StartedServer } from '../server/started.js';
import { withDocument } from '../xml/document.js';
import type { Schema } from '../xml/schema.js';
import { childOf, treeOf } from '../xml/tree.js';
import { openRunning } from './running.js';
import { findSecret } from './secret.js';
import { standardOf } from './standard.js';
import { stagesOn } from './started.js';
import type { Absence, Target, TargetOptions } from './target.js';
import { mavenFor } from './throw-away.js';

export function startImageWith(image: string, options: TargetOptions): Promise<StartedServer> {
  const { imagePort = 8080, imageEnv = [], imageFile = [], database, databaseImage, progress } = options;
  return startImage({
    image,
    port: imagePort,
    secret: options.secret ?? findSecret(options.secretFile),
    database: database === undefined ? undefined : parseDatabase(database),
    databaseImage,
    variables: parseVariables(imageEnv),
    additions: imageFile.map(parseAddition),
    logFile: join(options.reports, 'server.log'),
    maven: mavenFor(options),
    progress,
  });
}

/** Nothing where appNG cannot show it. */
async function jdbcUrlOf(connection: Connection): Promise<string> {
  const { status, body } = await connection.read('/platform/database');
  return status === 200 ? (childOf(withDocument(body, undefined, treeOf), 'url')?.text ?? '') : '';
}

async function targetOn(
  server: StartedServer,
  connection: Connection,
  label: string,
  options: TargetOptions,
  schema: Schema | undefined,
): Promise<Target> {
  const release = await connection.logIn();
  const jdbcUrl = server.database ? '' : await jdbcUrlOf(connection);
  const hasTableLocks = server.database === 'hsql' || jdbcUrl.startsWith('jdbc:hsqldb:');
  // The container is thrown away, but its image may point at a database that is not.
  if (!server.database && !isInside(jdbcUrl) && !options.disposable) {
    options.progress.note("The image's database is outside its container, so it is treated as a running server.");
    const running = { label, address: connection.address, secret: server.secret };
    return { ...(await openRunning(running, options, schema)), url: undefined };
  }
  const skipped = (reason: string): Absence => ({ outcome: 'skipped', reason });
  const { secretNames, repositoryDir: repositoryFolder } = options;
  return {
    label,
    origin: { release, java: server.java, database: hasTableLocks ? 'hsql' : server.database },
    standard: standardOf(release, schema),
    started: server,
    isFresh: true,
    omit({ needs = [] }) {
      if (needs.includes('throw-away')) return skipped('needs a jvm: or docker: target');
      const hasServer = server.database !== undefined && !hasTableLocks;
      return needs.includes('database-server') && !hasServer
        ? skipped('needs --database mariadb or postgres')
        : undefined;
    },
    stage: stagesOn(server, connection, { secretNames, repositoryFolder, hasTableLocks }),
    close: async (): Promise<void> => {},
  };
}

export async function openImage(
  label: string,
  image: string,
  options: TargetOptions,
  schema: Schema | undefined,
): Promise<Target> {
  const server = await startImageWith(image, options);
  const connection = new Connection({ base: parseServerUrl(server.url).base }, server.secret, {
    seconds: options.timeout,
  });
  const stop = (): Promise<void> => connection.close().finally(server.stop);
  try {
    const target = await targetOn(server, connection, label, options, schema);
    return { ...target, close: () => target.close().finally(stop) };
  } catch (error) {
    await stop();
    throw error;
  }
}
