import { type CheckName, checkFor } from '../../contract/checks/kinds.js';
import type { Step } from '../../contract/checks/step.js';
import { KNOWN_DEFECTS } from '../../contract/defects/all.js';
import type { Defect } from '../../contract/defects/defect.js';
import type { Difference, Pair } from '../../results/changes/difference.js';
import type { Side, Transcript } from '../../runs/side.js';

const OF_EXISTENCE: readonly CheckName[] = ['created-is-listed', 'deleted-is-gone', 'refused-has-no-effect'];
const CHECKS: Readonly<Record<NonNullable<Difference['aspect']>, readonly CheckName[]>> = {
  status: ['no-server-error', 'expected-status', 'status-in-contract', 'requires-credentials', ...OF_EXISTENCE],
  link: ['links'],
  value: ['well-formed', 'root-element', 'written-is-read', 'expected-value', ...OF_EXISTENCE],
  effect: [],
};

/** Whether the side of this transcript has a defect, though the step at hand does not show it. */
export type IsLatent = (defect: Defect, transcript: Transcript) => boolean;

/** Lays a difference at a known defect that shows at this step on one side only. */
export function explain(
  difference: Difference,
  pair: Pair,
  old: Transcript,
  now: Transcript,
  isLatent: IsLatent,
): Difference {
  const { aspect } = difference;
  if (!aspect) return difference;
  const at = ({ defects }: Transcript, step: Step): string[] =>
    defects
      .filter((problem) => problem.step === step && CHECKS[aspect].includes(checkFor(problem)))
      .map(({ defect }) => defect);
  const [before, after] = [at(old, pair.old), at(now, pair.new)];
  const come = KNOWN_DEFECTS.find(({ id }) => after.includes(id) && !before.includes(id));
  const gone = KNOWN_DEFECTS.find(({ id }) => before.includes(id) && !after.includes(id));
  const chance = [come?.byChance && isLatent(come, old) && come, gone?.byChance && isLatent(gone, now) && gone].find(
    Boolean,
  );
  if (chance) return { kind: 'defect-by-chance', severity: 'info', aspect, defect: chance.id };
  // A defect that gives way to another fault at the same step is not fixed.
  if (gone && !now.troubled.has(pair.new)) {
    // What succeeded by mistake was no working client's, but one may have leant on it.
    const severity = pair.old.succeeded && !pair.new.succeeded ? 'warning' : 'info';
    return { kind: 'defect-gone', severity, aspect, defect: gone.id };
  }
  if (!come) return difference;
  // What is grave loses data or opens a door, whatever the answer looks like.
  const severity =
    come.severity === 'grave' ? 'breaking' : difference.severity === 'info' ? 'warning' : difference.severity;
  const statuses = { expected: pair.old.status, received: pair.new.status };
  return { kind: 'defect-new', severity, aspect, defect: come.id, ...statuses };
}

/** By the list of known defects alone. */
export function isListedFor({ releases, databases }: Defect, { steps, database }: Transcript): boolean {
  const isOfRelease = steps[0]?.standard.contract.mayHave(releases) ?? false;
  return isOfRelease && (database === undefined || databases?.includes(database) !== false);
}

/** A defect's own scenario shows it whatever the row ids are, so where that has run, it decides. */
export function isLatentIn({ transcripts }: Side, defect: Defect, transcript: Transcript): boolean {
  const shows = ({ defects }: Transcript): boolean => defects.some((each) => each.defect === defect.id);
  if ([...transcripts.values()].some(shows)) return true;
  return !transcripts.get(defect.shownBy ?? '')?.completed && isListedFor(defect, transcript);
}
