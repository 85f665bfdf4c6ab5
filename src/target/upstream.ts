import type { Origin } from '../cassette/recording.js';
import type { Standard } from '../checks/step.js';
import { UsageError } from '../errors.js';
import { parseServerUrl } from '../http/address.js';
import { Connection } from '../http/connection.js';
import type { Masker } from '../mask/masker.js';
import type { StartedServer } from '../server/started.js';
import { maskerFor } from './masking.js';
import { checkOptions } from './open.js';
import { findSecret } from './secret.js';
import type { TargetSpec } from './spec.js';
import { standardOf } from './standard.js';
import type { TargetOptions } from './target.js';
import { describeServer, startThrowAwayWith } from './throw-away.js';

/** A server that is talked to as it is, without scenarios: by the proxy, or for a snapshot. */
export interface Upstream {
  readonly connection: Connection;
  readonly masker: Masker;
  readonly origin: Origin;
  readonly standard: Standard;
  /** Of a throw-away server, which the client cannot know. */
  readonly started?: StartedServer;
}

/** A server that this starts is the reaper's to stop. */
export async function openUpstream(spec: TargetSpec, options: TargetOptions): Promise<Upstream> {
  checkOptions(spec, options);
  const secret = options.secret ?? findSecret(options.secretFile);
  if (spec.kind === 'recording')
    throw new UsageError(`${spec.label} is a recording.`, `To answer from it, use: appng-contract serve ${spec.label}`);
  if (spec.kind === 'jvm' || spec.kind === 'docker') {
    const server = await startThrowAwayWith(spec, options, secret);
    const connection = new Connection({ base: parseServerUrl(server.url).base }, server.secret, {
      seconds: options.timeout,
    });
    return {
      connection,
      masker: maskerFor({ connection, server, secretNames: options.secretNames }, true),
      ...describeServer(server, undefined),
      started: server,
    };
  }
  const server =
    spec.kind === 'image' ? await (await import('./image.js')).startImageWith(spec.image, options) : undefined;
  const address = spec.kind === 'url' ? spec.address : parseServerUrl(server?.url ?? '');
  const connection = new Connection(address, server?.secret ?? secret ?? '', { seconds: options.timeout });
  try {
    const release = await connection.release();
    return {
      connection,
      masker: maskerFor({ connection, server, secretNames: options.secretNames }, true),
      started: server,
      origin: { release },
      standard: standardOf(release, undefined),
    };
  } catch (error) {
    await connection.close();
    throw error;
  }
}
