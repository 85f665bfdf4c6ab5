import { isInside } from '../server/image/look.js';
import { startImage } from '../server/image/start.js';
import type { StartedServer } from '../server/started.js';
import { orClose } from '../util/errors.js';
import type { Connection } from '../util/http/connection.js';
import type { Schema } from '../util/xml/schema.js';
import { childOf } from '../util/xml/tree.js';
import { openRunning } from './of-url.js';
import { connectionTo, stagesOn } from './own-server.js';
import { findSecret } from './shared-secret.js';
import { TableLocks } from './table-locks.js';
import { skipped, standardOf, type Target, type TargetOptions } from './target.js';

async function targetOn(
  server: StartedServer,
  connection: Connection,
  label: string,
  options: TargetOptions,
  schema: Schema | undefined,
): Promise<Target> {
  const release = await connection.logIn();
  const jdbcUrl = server.database ? '' : (childOf(await connection.show('/platform/database'), 'url')?.text ?? '');
  const hasTableLocks = server.database === 'hsql' || jdbcUrl.startsWith('jdbc:hsqldb:');
  const tableLocks = hasTableLocks
    ? new TableLocks(connection, "would hang the image's HSQL database: needs --database mariadb or postgres")
    : undefined;
  // The container is thrown away, but its image may point at a database that is not.
  if (!server.database && !isInside(jdbcUrl) && !options.disposable) {
    options.progress.note("The image's database is outside its container, so it is treated as a running server.");
    const running = { label, address: connection.address, secret: server.secret };
    return { ...(await openRunning(running, options, schema)), url: undefined, started: server };
  }

  const { secretNames, repositoryDir: repositoryFolder } = options;
  return {
    label,
    origin: { release, java: server.java, database: hasTableLocks ? 'hsql' : server.database },
    standard: standardOf(release, schema),
    started: server,
    connection,
    isFresh: true,
    omit({ needs = [] }) {
      if (needs.includes('throw-away')) return skipped('needs a jvm: or docker: target');
      const hasServer = server.database !== undefined && !hasTableLocks;
      return needs.includes('database-server') && !hasServer
        ? skipped('needs --database mariadb or postgres')
        : undefined;
    },
    stage: stagesOn(server, connection, { secretNames, repositoryFolder, tableLocks }),
    close: async (): Promise<void> => {},
  };
}

export async function openImage(
  label: string,
  image: string,
  options: TargetOptions,
  schema: Schema | undefined,
): Promise<Target> {
  const server = await startImage(image, { ...options, secret: options.secret ?? findSecret(options.secretFile) });
  const connection = connectionTo(server, options.timeout);
  const stop = (): Promise<void> => connection.close().finally(server.stop);
  return orClose(stop, async () => {
    const target = await targetOn(server, connection, label, options, schema);
    return { ...target, close: () => target.close().finally(stop) };
  });
}
