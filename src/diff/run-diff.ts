import { SecretNames } from '../mask/secret-names.js';
import type { DIFF, Settings } from '../options/table.js';
import type { Traffic } from '../proxy/prepare.js';
import { trafficIn } from '../proxy/scenario.js';
import { published } from '../reports/words/worded.js';
import type { ChangeGate } from '../results/changes/diff-result.js';
import { subjectOfTarget } from '../results/format/common.js';
import type { JudgedDiff } from '../results/format/judged.js';
import type { DiffResult } from '../results/format/result.js';
import { readRules } from '../results/gate/accept.js';
import { select } from '../runs/choice/selection.js';
import { runSide, type Side } from '../runs/side.js';
import { isSnapshot, snapshotOf } from '../snapshots/read-server.js';
import { databaseKindOf, readSnapshot } from '../snapshots/snapshot.js';
import { openTarget, optionsForEach } from '../targets/open.js';
import { nearestShipped, parseTarget, type TargetSpec } from '../targets/spec.js';
import { UsageError } from '../util/errors.js';
import { unique } from '../util/lists.js';
import { runSides } from './run-sides.js';
import { diffSides } from './scenarios/compare-sides.js';
import { diffSnapshots } from './snapshots/compare-snapshots.js';
import { inferChanges } from './traffic/inferred.js';

type DiffSettings = Settings<typeof DIFF> & ChangeGate;

function refuseFilters(settings: DiffSettings, what: string): void {
  const given = (['suites', 'grep', 'exclude'] as const).find((name) => settings[name] !== undefined);
  if (given) throw new UsageError(`--${given} does not apply to ${what}.`, 'Leave it out.');
}

async function ofSnapshots(old: TargetSpec, now: TargetSpec, settings: DiffSettings): Promise<JudgedDiff> {
  refuseFilters(settings, 'a snapshot');
  const empty = [old, now].find(({ kind }) => kind === 'jvm' || kind === 'docker');
  if (empty)
    throw new UsageError(
      `${empty.label} would be empty.`,
      'To see what a release does to your data, run: appng-contract upgrade OLD NEW --from SNAPSHOT',
    );
  const [first, second] = optionsForEach([old, now], settings);
  // A server is asked for the unlisted properties that the snapshot beside it has asked for.
  const stored = [old, now].flatMap((spec) =>
    spec.kind === 'recording' && isSnapshot(spec) ? (readSnapshot(spec.folder).dotted ?? []) : [],
  );
  const dotted = unique([...stored, ...(settings.dotted ?? [])]);
  const before = await snapshotOf(old, { ...settings, ...first, dotted });
  return diffSnapshots(
    [old.label, before],
    [now.label, await snapshotOf(now, { ...settings, ...second, dotted })],
    settings,
  );
}

async function recordedSide(spec: TargetSpec, settings: DiffSettings): Promise<Side> {
  const selection = await select([spec], { progress: settings.progress, reports: settings.reports });
  return runSide(await openTarget(spec, settings), selection.scenarios, { ...selection, progress: settings.progress });
}

/** No request is sent: the changes follow from the recordings of the traffic's release and of `now`. */
async function ofTraffic(
  traffic: Traffic,
  old: TargetSpec,
  now: TargetSpec,
  settings: DiffSettings,
): Promise<JudgedDiff> {
  refuseFilters(settings, "a client's traffic");
  const subject = subjectOfTarget(await openTarget(old, { ...settings, database: undefined }));
  const ownRelease = await recordedSide(parseTarget(nearestShipped(subject.release)), settings);
  return inferChanges(traffic, subject, ownRelease, await recordedSide(now, settings), settings);
}

/** Traffic is sent to the kind of database that its server had, since applications have their own only on some. */
function databaseFor({ kind }: TargetSpec, { database, snapshot, progress }: DiffSettings): string | undefined {
  if (database !== undefined || snapshot === undefined || (kind !== 'jvm' && kind !== 'docker')) return database;
  const own = databaseKindOf(readSnapshot(snapshot));
  if (own !== 'hsql')
    progress.note(`The snapshot's server ran on ${own}, so this one does too. --database chooses another.`);
  return own;
}

async function compare(old: TargetSpec, now: TargetSpec, settings: DiffSettings): Promise<JudgedDiff> {
  if (isSnapshot(old) || isSnapshot(now)) return ofSnapshots(old, now, settings);
  const [before, after] =
    old.kind === 'recording' && now.kind === 'recording' ? [trafficIn(old.folder), trafficIn(now.folder)] : [];
  if (before && !after) return ofTraffic(before, old, now, settings);
  if (after && !before)
    throw new UsageError(
      `${now.label} is a client's traffic.`,
      `Give it first: appng-contract diff ${now.label} ${old.label}`,
    );
  const sides: Side[] = [];
  for await (const side of runSides([old, now], { ...settings, database: databaseFor(now, settings) }, true))
    sides.push(side);
  return diffSides(...(sides as [Side, Side]), settings);
}

/** Compares two targets in the way that their kinds allow. The command and the library both come here. */
export async function runDiff(old: TargetSpec, now: TargetSpec, settings: Settings<typeof DIFF>): Promise<DiffResult> {
  const own = { rules: readRules(settings.accept, settings.narrowAccept), secretNames: new SecretNames(settings) };
  const result = await compare(old, now, { ...settings, ...own });
  own.rules.saveNarrowed(settings.progress);
  return published(result, settings);
}
