import type { Lack } from '../../recordings/recording.js';
import { NothingChecked } from '../../util/errors.js';
import { count } from '../../util/text.js';
import type { Account, Gap, Omission, ScenarioResult, Unchecked, VerifyResult } from '../format/result.js';

/** So many were left out, and need not have been checked. */
export const leftOut = (amount: number, reason: string, more?: Partial<Unchecked>): Unchecked => ({
  amount,
  reason,
  required: false,
  ...more,
});

/** So many should have been checked. */
export const missed = (amount: number, reason: string, more?: Partial<Unchecked>): Unchecked => ({
  amount,
  reason,
  required: true,
  ...more,
});

/** Adds up those that say the same, and puts first what fails the gate. */
export function summed(all: readonly Unchecked[]): Unchecked[] {
  const byKind = new Map<string, Unchecked>();
  for (const each of all) {
    const key = JSON.stringify([each.reason, each.remedy, each.required, each.unit]);
    if (each.amount > 0) byKind.set(key, { ...each, amount: each.amount + (byKind.get(key)?.amount ?? 0) });
  }
  return [...byKind.values()].sort((left, right) => Number(right.required) - Number(left.required));
}

export type Accounted = Pick<VerifyResult, 'account' | 'allowUnchecked'>;
type Extent = Pick<VerifyResult, 'scenarios' | 'filtered' | 'shard' | 'passedBefore' | 'unchanged'>;

export function uncheckedFor({ unanswered = 0, isUnfinished }: Lack = {}): Unchecked[] {
  const remedy = 'Record the client again.';
  return summed([
    missed(unanswered, 'missing from the recording, for want of an answer from the server', {
      unit: 'request',
      remedy,
    }),
    missed(
      Number(Boolean(isUnfinished)),
      'of the proxy killed or not saved to its end, so its last requests may be missing',
      {
        unit: 'session',
        remedy,
      },
    ),
  ]);
}

/** For a command that only passes a recording on. */
export function accountOfLack(lack: Lack | undefined): Account {
  return { unit: 'request', planned: 0, checked: 0, unchecked: uncheckedFor(lack), notes: [] };
}

/** Those that are counted in a unit of their own, beside the account's. */
export const besides = (account: Account | undefined): Unchecked[] =>
  account?.unchecked.filter(({ unit }) => unit !== undefined) ?? [];

export function omissionOf({ outcome, reason, unchecked }: ScenarioResult): Omission | undefined {
  if (unchecked || reason === undefined) return unchecked;
  return { reason: `${outcome.replace('-', ' ')}: ${reason}`, required: false };
}

export function misfitNotes(scenarios: readonly ScenarioResult[]): string[] {
  const misfits = scenarios.filter(({ misfit }) => misfit !== undefined).length;
  if (misfits === 0) return [];
  return [
    `Today's scenarios do not fit ${count(misfits, 'cassette')}, judged as recorded. Record again to run today's.`,
  ];
}

export function accountOfScenarios(
  extent: Extent,
  { notes = [], unchecked = [] }: Partial<Pick<Account, 'notes' | 'unchecked'>> = {},
  filter: string = '--grep',
): Account {
  const { scenarios, filtered = 0, unchanged = 0, shard, passedBefore = {} } = extent;
  const earlier = Object.keys(passedBefore).length;
  const omissions = scenarios.flatMap((scenario) => omissionOf(scenario) ?? []);
  const elsewhere = (shard?.planned ?? scenarios.length) - scenarios.length;
  return {
    unit: 'scenario',
    planned: scenarios.length + filtered + elsewhere + earlier + unchanged,
    checked: scenarios.length - omissions.length,
    unchecked: summed([
      ...omissions.map((omission) => ({ ...omission, amount: 1 })),
      leftOut(earlier, 'left out by --since, so this run is partial', { remedy: 'Run all before you rely on it.' }),
      leftOut(unchanged, 'left out by --only-changed, so this run is partial', { remedy: 'Run all before a release.' }),
      leftOut(filtered, `left out by ${filter}`),
      leftOut(elsewhere, 'in other shards', { remedy: 'Merge all shards with the command report.' }),
      ...unchecked,
    ]),
    notes: [...misfitNotes(scenarios), ...notes],
  };
}

export function accountOfGaps(compared: number, gaps: readonly Gap[]): Account {
  const unchecked = summed(
    gaps.map(({ steps, reason, remedy, required = false }) =>
      leftOut(steps, `not comparable: ${reason}`, { remedy, required }),
    ),
  );
  const planned = unchecked.reduce((sum, { amount }) => sum + amount, compared);
  return { unit: 'exchange', planned, checked: compared, unchecked, notes: [] };
}

export function demandChecked(results: readonly ScenarioResult[], label: string, isPartial: boolean): void {
  if (results.some(({ reason }) => reason === undefined)) return;
  if (isPartial)
    throw new NothingChecked(
      label,
      'all that it can run passed in that report, and none has changed',
      'Leave out --since to run all.',
    );
  const reasons = [...new Set(results.map(({ reason }) => reason))].join('; ') || 'none is for this release or shard';
  const remedy = results.some(({ outcome }) => outcome === 'not-recorded')
    ? "Give the --suites that it was recorded with. A client's traffic can be sent only to a live server."
    : 'Choose other scenarios, or give the target what they need.';
  throw new NothingChecked(label, reasons, remedy);
}
