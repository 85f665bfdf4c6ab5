import { type Extras, subjectOfSnapshot } from '../diff/snapshots/compare-snapshots.js';
import { type ChangeGate, diffResultOf } from '../results/changes/diff-result.js';
import type { Difference } from '../results/changes/difference.js';
import { SEVERITIES } from '../results/format/diff.js';
import type { JudgedDiff } from '../results/format/judged.js';
import { summed } from '../results/gate/account.js';
import type { War } from '../server/war.js';
import type { Snapshot } from '../snapshots/snapshot.js';

export const noUpgrade = (release: string, cause: string): Difference => ({
  kind: 'no-upgrade',
  fate: 'unusable',
  severity: 'breaking',
  received: release,
  detail: cause,
});

/** A release that cannot take over the old data is the rehearsal's answer, not its failure. */
export function failedUpgrade(
  [oldLabel, before]: readonly [string, Snapshot],
  [newLabel, { release, sha256 }]: readonly [string, War],
  gate: ChangeGate,
  { changes = [], unchecked = [], notes = [], upgrade }: Extras,
): JudgedDiff {
  const planned = before.resources.size;
  // appNG may answer although its migration has failed.
  const reason = `not compared, since ${upgrade?.cameUp ? 'the migration failed' : 'the new release did not come up'}`;
  const origin = { release, artifactSha256: sha256, database: before.origin.database };
  const subjects = { old: subjectOfSnapshot(oldLabel, before), new: subjectOfSnapshot(newLabel, { origin }) };
  const all = summed([{ amount: planned, reason, required: true }, ...unchecked]);
  const account = { unit: 'resource', planned, checked: 0, unchecked: all, notes };
  const sorted = changes.toSorted(
    (left, right) => SEVERITIES.indexOf(left.severity) - SEVERITIES.indexOf(right.severity),
  );
  return diffResultOf({ ...subjects, requests: before.live?.requests ?? 0, account, changes: sorted, upgrade }, gate);
}
