import type { TargetError } from '../../base/errors.js';
import type { War } from '../../connect/server/war.js';
import type { Snapshot } from '../../drive/snapshot/snapshot.js';
import { Rules } from '../diff/accept.js';
import { changeFrom } from '../diff/changes.js';
import type { Difference } from '../diff/difference.js';
import { subjectOfSnapshot } from '../diff/snapshots/compare-snapshots.js';
import { type ChangeGate, diffResultOf } from '../diff/verdict.js';
import type { JudgedDiff } from '../result/judged.js';
import type { Remarks } from './contents.js';

interface Failure {
  readonly labels: readonly [old: string, now: string];
  readonly before: Snapshot;
  readonly successor: War;
  readonly error: TargetError;
  /** appNG may answer although its migration has failed. */
  readonly cameUp: boolean;
  readonly remarks: Remarks;
}

/** A release that cannot take over the old data is the rehearsal's answer, not its failure. */
export function failedUpgrade(
  { labels, before, successor, error, cameUp, remarks }: Failure,
  options: ChangeGate,
): JudgedDiff {
  const { rules = new Rules() } = options;
  const { release, sha256 } = successor;
  const difference: Difference = {
    kind: 'no-upgrade',
    fate: 'unusable',
    severity: 'breaking',
    received: release,
    detail: error.message,
  };
  const planned = before.resources.size;
  const reason = `not compared, since ${cameUp ? 'the migration failed' : 'the new release did not come up'}`;
  const unchecked = [{ amount: planned, reason, required: true }, ...remarks.unchecked];
  const origin = { release, artifactSha256: sha256, database: before.origin.database };
  const subjects = { old: subjectOfSnapshot(labels[0], before), new: subjectOfSnapshot(labels[1], { origin }) };
  const account = { unit: 'resource', planned, checked: 0, unchecked, notes: remarks.notes };
  const [changes, upgrade] = [[changeFrom([difference], ['the upgrade'], rules)], { cameUp, cause: error.message }];
  return diffResultOf({ ...subjects, requests: before.live?.requests ?? 0, account, changes, upgrade }, options);
}
