import { UsageError } from '../../base/errors.js';
import { demandSecret } from '../targets/shared-secret.js';
import type { TargetSpec } from '../targets/spec.js';
import type { TargetOptions } from '../targets/target.js';
import { openUpstream } from '../targets/upstream.js';
import { type TakeOptions, takeSnapshot } from './read-server.js';
import { holdsSnapshot, readSnapshot, type Snapshot } from './snapshot.js';

export const isSnapshot = (spec: TargetSpec): boolean => spec.kind === 'recording' && holdsSnapshot(spec.folder);

/** Reads a stored one, or takes one of a server. */
export async function snapshotOf(spec: TargetSpec, options: TargetOptions & TakeOptions): Promise<Snapshot> {
  if (spec.kind === 'recording') {
    if (holdsSnapshot(spec.folder)) return readSnapshot(spec.folder);
    throw new UsageError(
      `${spec.label} is a recording, which holds no server's data.`,
      'Give a snapshot or a server. To see what a release does to your data, run: appng-contract upgrade OLD NEW --from SNAPSHOT',
    );
  }
  const secret = spec.kind === 'url' ? (options.secret ?? demandSecret(options.secretFile)) : options.secret;
  const upstream = await openUpstream(spec, { ...options, secret });
  try {
    await upstream.connection.logIn();
    options.progress.note(`Reading appNG ${upstream.origin.release}`);
    return await takeSnapshot({ ...upstream, server: upstream.started, secretNames: options.secretNames }, options);
  } finally {
    await upstream.connection.close();
    await upstream.started?.stop();
  }
}
