import type { Standard } from '../contract/checks/step.js';
import type { Masker } from '../mask/masker.js';
import type { Origin } from '../recordings/recording.js';
import type { ThrowAwayServer } from '../server/installation.js';
import type { StartedServer } from '../server/started.js';
import { startThrowAway } from '../server/throw-away.js';
import { UsageError } from '../util/errors.js';
import { Connection } from '../util/http/connection.js';
import { maskerFor } from './known-secrets.js';
import { describeServer } from './of-war.js';
import { checkOptions } from './open.js';
import { connectionTo } from './own-server.js';
import { findSecret } from './shared-secret.js';
import type { TargetSpec } from './spec.js';
import { standardOf, type TargetOptions } from './target.js';

/** A server that is talked to as it is, without scenarios: by the proxy, or for a snapshot. */
export interface Upstream {
  readonly connection: Connection;
  readonly masker: Masker;
  readonly origin: Origin;
  readonly standard: Standard;
  /** Of a throw-away server, which the client cannot know. */
  readonly started?: StartedServer;
}

/** Starts a server of any kind, with the user's secret if there is one. It is the reaper's to stop. */
export async function startServer(spec: TargetSpec, options: TargetOptions): Promise<StartedServer> {
  checkOptions(spec, options);
  const own = { ...options, secret: options.secret ?? findSecret(options.secretFile) };
  if (spec.kind === 'recording' || spec.kind === 'url')
    throw new UsageError(`${spec.label} cannot be started.`, 'Give jvm:RELEASE, docker:RELEASE or image:NAME.');
  if (spec.kind !== 'image') return startThrowAway(spec, own);
  return (await import('../server/image/start.js')).startImage(spec.image, own);
}

export async function openUpstream(spec: TargetSpec, options: TargetOptions): Promise<Upstream> {
  const { secretNames, timeout: seconds } = options;
  checkOptions(spec, options);
  if (spec.kind === 'recording')
    throw new UsageError(`${spec.label} is a recording.`, `To answer from it, use: appng-contract serve ${spec.label}`);
  const server = spec.kind === 'url' ? undefined : await startServer(spec, options);
  const connection =
    spec.kind === 'url'
      ? new Connection(spec.address, options.secret ?? findSecret(options.secretFile) ?? '', { seconds })
      : connectionTo(server as StartedServer, seconds);
  const release = await connection.release();
  const about =
    server && spec.kind !== 'image'
      ? describeServer(server as ThrowAwayServer, undefined)
      : { origin: { release }, standard: standardOf(release) };
  return { connection, masker: maskerFor({ connection, server, secretNames }, true), started: server, ...about };
}
