import type { Origin } from '../cassette/recording.js';
import type { Standard } from '../checks/step.js';
import { UsageError } from '../errors.js';
import { parseServerUrl } from '../http/address.js';
import { Connection } from '../http/connection.js';
import type { Masker } from '../mask/masker.js';
import { maskerFor } from '../target/masking.js';
import { checkOptions } from '../target/open.js';
import { findSecret } from '../target/secret.js';
import type { TargetSpec } from '../target/spec.js';
import { standardOf } from '../target/standard.js';
import type { TargetOptions } from '../target/target.js';
import { describeServer, startThrowAwayWith } from '../target/throw-away.js';

/** The server behind the proxy. */
export interface Upstream {
  readonly connection: Connection;
  readonly masker: Masker;
  readonly origin: Origin;
  readonly standard: Standard;
  /** Of a throw-away server, which the client cannot know. */
  readonly started?: { readonly secret: string; readonly home: string };
}

/** A server that this starts is the reaper's to stop. */
export async function openUpstream(spec: TargetSpec, options: TargetOptions): Promise<Upstream> {
  checkOptions(spec, options);
  const secret = findSecret(options.secretFile);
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
  const address =
    spec.kind === 'image'
      ? parseServerUrl((await (await import('../target/image.js')).startImageWith(spec.image, options)).url)
      : (spec as Extract<TargetSpec, { kind: 'url' }>).address;
  const connection = new Connection(address, secret ?? '', { seconds: options.timeout });
  try {
    const release = await connection.release();
    return {
      connection,
      masker: maskerFor({ connection, secretNames: options.secretNames }, true),
      origin: { release },
      standard: standardOf(release, undefined),
    };
  } catch (error) {
    await connection.close();
    throw error;
  }
}
