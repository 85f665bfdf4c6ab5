import { defectNamed } from '../../contract/defects/all.js';
import type { Defect } from '../../contract/defects/defect.js';
import type { Occurrence } from '../../results/format/common.js';
import { defectOf } from '../../results/format/common.js';
import type { JudgedFinding } from '../../results/format/judged.js';
import type { BaselineEntry } from '../../results/gate/baseline.js';
import type { Side } from '../../runs/side.js';
import { isLackedBy } from '../../runs/side.js';

/** Tells which faults a base has already. */
export class InBase {
  /** Its findings as a baseline would hold them. */
  readonly entries: readonly BaselineEntry[];

  constructor(private readonly base: Side) {
    this.entries = base.result.findings.map(({ id, seen, occurrences }) => ({
      id,
      seen,
      scenarios: occurrences.map(({ scenario }) => scenario),
    }));
  }

  /** A defect counts by its operation. Where the base did not get as far, or it shows by chance, it counts if the base has it at all. */
  hasDefect(defect: Defect, operation: string, scenario: string): boolean {
    const { result, transcripts, standard } = this.base;
    const shown = result.findings.filter((finding) => defectOf(finding) === defect.id);
    if (shown.some((finding) => finding.operation === operation)) return true;
    if (!defect.byChance && transcripts.get(scenario)?.completed) return false;
    const isDisproved = transcripts.get(defect.shownBy ?? '')?.completed;
    return (
      shown.length > 0 ||
      (!isDisproved &&
        (defect.byChance === true || !transcripts.has(scenario) || defect.shownBy !== scenario) &&
        standard.contract.mayHave(defect.releases))
    );
  }

  /** Those of its findings that the build no longer shows, in scenarios that have run to their end there. */
  fixedIn({ result, transcripts }: Side): JudgedFinding[] {
    const isShown = (old: JudgedFinding): boolean =>
      result.findings.some((now) =>
        defectOf(old) === undefined
          ? now.id === old.id
          : defectOf(now) === defectOf(old) && now.operation === old.operation,
      );
    const isDisproved = (old: JudgedFinding): boolean => {
      const { id, byChance, shownBy = '' } = defectNamed(defectOf(old)) ?? {};
      // A defect's own scenario shows it whatever the row ids are.
      if (byChance)
        return transcripts.get(shownBy)?.completed === true && result.findings.every((now) => defectOf(now) !== id);
      return old.occurrences.some(({ scenario }) => transcripts.get(scenario)?.completed);
    };
    // A scenario for a new operation had to fail on the base, and its passing is no fix.
    const isOfAddition = ({ scenario }: Occurrence): boolean =>
      transcripts.get(scenario)?.steps.some((step) => isLackedBy(this.base, step)) ?? false;
    return this.base.result.findings.filter(
      (old) => !isShown(old) && isDisproved(old) && !old.occurrences.every(isOfAddition),
    );
  }
}
