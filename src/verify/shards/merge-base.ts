import { changeFrom } from '../../results/changes/changes.js';
import { isFolded } from '../../results/changes/difference.js';
import type { Change } from '../../results/format/diff.js';
import { SEVERITIES } from '../../results/format/diff.js';
import type { JudgedChange } from '../../results/format/judged.js';
import type { Base, VerifyResult } from '../../results/format/verify.js';
import { Rules } from '../../results/gate/accept.js';
import { summed } from '../../results/gate/account.js';
import { verdictOf } from '../../results/gate/gate.js';
import { causeText } from '../../results/ids/change-ids.js';
import { grouped, sum, unique } from '../../util/lists.js';

/** Puts a change into words. The merge has joined its differences, so it needs new ones. */
export type Wording = (change: JudgedChange) => Pick<Change, 'message' | 'remedy'>;

interface Part {
  readonly change: Change;
  /** Reports of 0.1.0 lack them. */
  readonly differences?: JudgedChange['differences'];
}

const bySeverity = (left: Pick<Change, 'severity'>, right: Pick<Change, 'severity'>): number =>
  SEVERITIES.indexOf(left.severity) - SEVERITIES.indexOf(right.severity);

function joinedChanges(shards: readonly VerifyResult[], rules: Rules, words: Wording): Change[] {
  const parts = shards.flatMap(({ base, shard }) =>
    (base?.diff.changes ?? []).map(
      (change, place): Part => ({ change, differences: shard?.comparison?.differences[place] as Part['differences'] }),
    ),
  );
  parts.sort((left, right) => bySeverity(left.change, right.change));
  const folded = parts.flatMap(({ differences = [] }) => differences).filter(isFolded);
  const groups = grouped(parts, ({ change, differences }) => (differences ? causeText(differences[0]) : change.id));
  return [...groups.values()].map((group) => {
    const [{ change }] = group;
    const [first, ...others] = group.flatMap(({ differences = [] }) => differences);
    const operations = unique(group.flatMap((part) => part.change.operations));
    const joined = { ...change, operations, occurrences: group.flatMap((part) => part.change.occurrences) };
    if (!first) return joined;
    const judged = changeFrom([first, ...others], operations, rules, folded);
    const { message, remedy } = words(judged);
    return { ...joined, id: judged.id, accepted: judged.accepted, message, remedy };
  });
}

/** The comparison with the base that one run of all the shards' scenarios would have had. */
export function mergedBase(shards: readonly VerifyResult[], words: Wording): Base | undefined {
  const [{ base, shard }] = shards as [VerifyResult];
  if (!base) return undefined;
  const diffs = shards.flatMap((each) => each.base?.diff ?? []);
  const accounts = diffs.flatMap(({ account }) => account ?? []);
  const rules = new Rules({ accept: shard?.comparison?.accept });
  const changes = joinedChanges(shards, rules, words);
  // Every shard counts all that a filter has left out, and the ids that it could not judge.
  const unchecked = accounts.flatMap((account, place) =>
    account.unchecked.filter(({ unit, reason }) => unit !== 'id' && (place === 0 || !reason.startsWith('left out'))),
  );
  const diff = {
    ...base.diff,
    failOn: shard?.comparison?.failOn ?? base.diff.failOn,
    requests: sum(diffs, ({ requests }) => requests),
    compared: sum(diffs, ({ compared }) => compared),
    changes,
    notComparable: diffs.flatMap(({ notComparable }) => notComparable),
    account: {
      unit: 'exchange',
      planned: sum(accounts, ({ planned }) => planned),
      checked: sum(accounts, ({ checked }) => checked),
      unchecked: summed([...unchecked, ...rules.unchecked]),
      notes: unique(accounts.flatMap(({ notes }) => notes)),
    },
    unusedRules: unique([
      ...rules.unused,
      ...base.diff.unusedRules.filter(
        (rule) =>
          !rules.accept.some(({ id }) => id === rule) && diffs.every(({ unusedRules }) => unusedRules.includes(rule)),
      ),
    ]),
  };
  const notRun = base.changed?.notRun?.filter((method) =>
    shards.every((each) => each.base?.changed?.notRun?.includes(method)),
  );
  return { ...base, changed: base.changed && { ...base.changed, notRun }, diff: { ...diff, ...verdictOf(diff) } };
}
