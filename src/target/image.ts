import { join } from 'node:path';
import { parseServerUrl } from '../http/address.js';
import { Connection } from '../http/connection.js';
import { isLoopback } from '../http/loopback.js';
import { type ImageServer, startImage } from '../server/image.js';
import type { Schema } from '../xml/schema.js';
import { openRunning } from './running.js';
import { demandSecret } from './secret.js';
import type { Target, TargetOptions } from './target.js';

export function startImageWith(
  image: string,
  { secret, secretFile, imagePort = 8080, reports, progress }: TargetOptions,
): Promise<ImageServer> {
  return startImage({
    image,
    port: imagePort,
    secret: secret ?? demandSecret(secretFile),
    logFile: join(reports, 'server.log'),
    progress,
  });
}

/** The container is thrown away, but its image may point at a database that is not. */
async function holdsItsDatabase(connection: Connection): Promise<boolean> {
  try {
    await connection.logIn();
    const { body } = await connection.read('/platform/database');
    return isLoopback(/>jdbc:[\w:]+\/\/([^:/<;]+)/.exec(body.toString())?.[1] ?? '');
  } finally {
    await connection.close();
  }
}

export async function openImage(
  label: string,
  image: string,
  options: TargetOptions,
  schema: Schema | undefined,
): Promise<Target> {
  const secret = options.secret ?? demandSecret(options.secretFile);
  const server = await startImageWith(image, options);
  try {
    const address = parseServerUrl(server.url);
    const disposable = options.disposable || (await holdsItsDatabase(new Connection(address, secret)));
    if (!disposable)
      options.progress.note("The image's database is outside its container, so it is treated as a running server.");
    const target = await openRunning({ label, address, secret }, { ...options, disposable }, schema);
    return { ...target, url: undefined, close: () => target.close().finally(server.stop) };
  } catch (error) {
    await server.stop();
    throw error;
  }
}
