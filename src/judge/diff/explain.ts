import type { CheckName } from '../../contract/check-names.js';
import type { Step } from '../../contract/checks/step.js';
import { KNOWN_DEFECTS } from '../../contract/defects/all.js';
import type { Defect } from '../../contract/defects/defect.js';
import type { Difference, Pair } from './difference.js';
import type { Transcript } from './side.js';

export type Explained = Difference & { readonly defect?: string };

const OF_EXISTENCE: readonly CheckName[] = ['created-is-listed', 'deleted-is-gone', 'refused-has-no-effect'];
const CHECKS: Readonly<Record<Difference['aspect'], readonly CheckName[]>> = {
  status: ['no-server-error', 'expected-status', 'status-in-contract', 'requires-credentials', ...OF_EXISTENCE],
  link: ['links'],
  value: ['well-formed', 'root-element', 'written-is-read', 'expected-value', ...OF_EXISTENCE],
  form: [],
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
): Explained {
  const at = ({ defects }: Transcript, step: Step): string[] =>
    defects
      .filter((problem) => problem.step === step && CHECKS[difference.aspect].includes(problem.check))
      .map(({ defect }) => defect);
  const [before, after] = [at(old, pair.old), at(now, pair.new)];
  const come = KNOWN_DEFECTS.find(({ id }) => after.includes(id) && !before.includes(id));
  const gone = KNOWN_DEFECTS.find(({ id }) => before.includes(id) && !after.includes(id));
  const lowered = (title: string): string => title.replace(/^./, (letter) => letter.toLowerCase());
  const chance = [come?.byChance && isLatent(come, old) && come, gone?.byChance && isLatent(gone, now) && gone].find(
    Boolean,
  );
  if (chance) {
    const message = `shows on one side only, which may be chance: ${lowered(chance.title)}`;
    return {
      ...difference,
      cause: `chance ${chance.id}`,
      severity: 'info',
      message,
      remedy: undefined,
      defect: chance.id,
    };
  }
  // A defect that gives way to another fault at the same step is not mended.
  if (gone && !now.troubled.has(pair.new)) {
    // What succeeded by mistake was no working client's, but one may have leant on it.
    const severity = pair.old.succeeded && !pair.new.succeeded ? 'warning' : 'info';
    return {
      ...difference,
      cause: `mended ${gone.id}`,
      severity,
      message: `mended: ${lowered(gone.title)}`,
      remedy:
        severity === 'warning'
          ? 'What succeeded by this mistake is now refused, so check that no client leans on it.'
          : undefined,
      defect: gone.id,
    };
  }
  if (!come) return difference;
  const message =
    difference.aspect === 'status'
      ? `answers ${pair.new.status} instead of ${pair.old.status}: ${lowered(come.title)}`
      : lowered(come.title);
  const severity = difference.severity === 'info' ? 'warning' : difference.severity;
  return {
    ...difference,
    cause: `defect ${come.id}`,
    severity,
    message,
    remedy: come.advice ?? `It is a defect of appNG, shown by ${come.request.replaceAll('`', '')}.`,
    defect: come.id,
  };
}
