import { UsageError } from '../../base/errors.js';
import { parseServerUrl } from '../../base/http/address.js';
import { Connection } from '../../base/http/connection.js';
import type { Origin } from '../../connect/cassette/recording.js';
import type { Masker } from '../../connect/mask/masker.js';
import type { StartedServer } from '../../connect/server/started.js';
import type { Standard } from '../../contract/checks/step.js';
import { maskerFor } from './known-secrets.js';
import { describeServer, startThrowAwayWith } from './of-war.js';
import { checkOptions } from './open.js';
import { findSecret } from './shared-secret.js';
import type { TargetSpec } from './spec.js';
import { standardOf } from './standard.js';
import type { TargetOptions } from './target.js';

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
    spec.kind === 'image' ? await (await import('./of-image.js')).startImageWith(spec.image, options) : undefined;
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
