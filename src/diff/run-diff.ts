import { SecretNames } from '../mask/secret-names.js';
import type { DIFF, Settings } from '../options/table.js';
import { holdsTraffic } from '../recordings/recording.js';
import { published } from '../reports/words/worded.js';
import type { ChangeGate } from '../results/changes/diff-result.js';
import type { JudgedDiff } from '../results/format/judged.js';
import type { DiffResult } from '../results/format/result.js';
import { readRules } from '../results/gate/accept.js';
import { select } from '../runs/choice/selection.js';
import { runSide, type Side } from '../runs/side.js';
import { isSnapshot, snapshotOf } from '../snapshots/read-server.js';
import { databaseKindOf, readSnapshot } from '../snapshots/snapshot.js';
import { openTarget, optionsForEach } from '../targets/open.js';
import type { TargetSpec } from '../targets/spec.js';
import type { Target } from '../targets/target.js';
import { UsageError } from '../util/errors.js';
import { unique } from '../util/lists.js';
import { runSides } from './run-sides.js';
import { diffSides } from './scenarios/compare-sides.js';
import { diffSnapshots } from './snapshots/compare-snapshots.js';
import { diffWithModel, modelled } from './to-model.js';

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

/** A recording cannot answer a client's own requests, so the model of its release does. */
async function ofTraffic(old: TargetSpec, now: TargetSpec, settings: DiffSettings): Promise<JudgedDiff> {
  refuseFilters(settings, "a client's traffic");
  const [selection, options] = [await select([old], settings), { ...settings, database: undefined }];
  const sideOn = (target: Target): Promise<Side> =>
    runSide(target, selection.scenarios, { ...selection, progress: settings.progress, signal: settings.signal });
  const traffic = await sideOn(await openTarget(old, options));
  const model = await sideOn(modelled(await openTarget(now, options), settings.secretNames));
  return diffWithModel(traffic, model, settings);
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
    old.kind === 'recording' && now.kind === 'recording' ? [holdsTraffic(old.folder), holdsTraffic(now.folder)] : [];
  if (before && !after) return ofTraffic(old, now, settings);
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
