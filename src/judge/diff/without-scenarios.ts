import { UsageError } from '../../base/errors.js';
import type { TakeOptions } from '../../drive/snapshot/read-server.js';
import { isSnapshot, snapshotOf } from '../../drive/snapshot/source.js';
import { openTarget, optionsForEach } from '../../drive/targets/open.js';
import { nearestShipped, parseTarget, type TargetSpec } from '../../drive/targets/spec.js';
import type { TargetOptions } from '../../drive/targets/target.js';
import type { Traffic } from '../../drive/traffic/prepare.js';
import { trafficIn } from '../../drive/traffic/scenario.js';
import type { DiffResult } from '../result/diff.js';
import { select } from '../verify/selection.js';
import type { DiffOptions } from './compare-sides.js';
import { diffSnapshots } from './compare-snapshots.js';
import { inferChanges } from './inferred.js';
import { runSide, type Side } from './side.js';

type Options = TargetOptions &
  DiffOptions &
  TakeOptions & { readonly newSecretFile?: string; readonly suites?: string; readonly grep?: string };

function refuseFilters({ suites, grep }: Options, what: string): void {
  if ((suites ?? grep) !== undefined)
    throw new UsageError(`--${suites ? 'suites' : 'grep'} does not apply to ${what}.`, 'Leave it out.');
}

async function ofSnapshots(old: TargetSpec, now: TargetSpec, options: Options): Promise<DiffResult> {
  refuseFilters(options, 'a snapshot');
  const empty = [old, now].find(({ kind }) => kind === 'jvm' || kind === 'docker');
  if (empty)
    throw new UsageError(
      `${empty.label} would be empty.`,
      'To see what a release does to your data, run: appng-contract upgrade OLD NEW --from SNAPSHOT',
    );
  const [first, second] = optionsForEach([old, now], options);
  const secretFile = options.newSecretFile ?? options.secretFile;
  const before = await snapshotOf(old, { ...options, ...first });
  return diffSnapshots(
    [old.label, before],
    [now.label, await snapshotOf(now, { ...options, ...second, secretFile })],
    options,
  );
}

async function recordedSide(spec: TargetSpec, options: Options): Promise<Side> {
  const selection = await select([spec], {});
  return runSide(await openTarget(spec, options), selection.scenarios, { ...selection, progress: options.progress });
}

async function ofTraffic(traffic: Traffic, old: TargetSpec, now: TargetSpec, options: Options): Promise<DiffResult> {
  refuseFilters(options, "a client's traffic");
  const { origin, standard } = await openTarget(old, { ...options, database: undefined });
  const subject = { target: old.label, release: origin.release, origin, schema: standard.schema.origin };
  const ownRelease = await recordedSide(parseTarget(nearestShipped(origin.release)), options);
  return inferChanges(traffic, subject, ownRelease, await recordedSide(now, options), options);
}

/** For two targets to which no scenario is sent: snapshots, or a client's traffic and a recording. Nothing for any others. */
export async function diffWithoutScenarios(
  old: TargetSpec,
  now: TargetSpec,
  options: Options,
): Promise<DiffResult | undefined> {
  if (isSnapshot(old) || isSnapshot(now)) return ofSnapshots(old, now, options);
  if (old.kind !== 'recording' || now.kind !== 'recording') return undefined;
  const [before, after] = [trafficIn(old.folder), trafficIn(now.folder)];
  if (!before && after)
    throw new UsageError(
      `${now.label} is a client's traffic.`,
      `Give it first: appng-contract diff ${now.label} ${old.label}`,
    );
  return before && !after ? ofTraffic(before, old, now, options) : undefined;
}
