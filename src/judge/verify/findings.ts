import { unique } from '../../base/lists.js';
import { isPast } from '../../base/release.js';
import { sha256 } from '../../base/text.js';
import { checkFor } from '../../contract/checks/kinds.js';
import { blamedOperation, type Problem } from '../../contract/checks/problem.js';
import type { Step } from '../../contract/checks/step.js';
import { KNOWN_DEFECTS } from '../../contract/defects/all.js';
import type { Defect } from '../../contract/defects/defect.js';
import type { Location } from '../../drive/scenario/location.js';
import type { Target } from '../../drive/targets/target.js';
import type { BaselineEntry } from '../gate/baseline.js';
import { releasedFindingId } from '../legacy/legacy.js';
import type { JudgedFinding } from '../result/judged.js';
import type { DefectSummary, Unseen } from '../result/result.js';
import { curlOf } from './curl.js';
import { fingerprints } from './fingerprint.js';
import { recognise, type Scene } from './recognise.js';
import { requestsLeadingTo } from './repetition.js';
import { tracesOf } from './server-log.js';
import { shown } from './shown.js';

export const BASELINE = 'baseline';

export interface Accepting {
  readonly baseline?: readonly BaselineEntry[];
  /** Take every finding that is no known defect into the baseline. */
  readonly acceptAll?: boolean;
  /** The fuzzer's are, so its findings are told apart by their ids alone. */
  readonly hasRandomValues?: boolean;
}

/** Groups problems by their cause, and tells known ones from new. */
export class Findings {
  private readonly byId = new Map<string, JudgedFinding>();
  private readonly seen = new Set<string>();
  private readonly loose = new Set<string>();
  private readonly defects: readonly Defect[];
  /** Those that an earlier release has fixed. */
  private readonly fixed: readonly Defect[];

  constructor(
    private readonly target: Pick<Target, 'standard' | 'origin' | 'url'>,
    private readonly accepting: Accepting = {},
    defects: readonly Defect[] = KNOWN_DEFECTS,
  ) {
    this.defects = defects.filter(({ releases }) => target.standard.contract.is(releases));
    this.fixed = defects.filter(({ releases }) => isPast(target.standard.contract.release, releases));
  }

  get all(): JudgedFinding[] {
    return [...this.byId.values()];
  }

  add(
    scenario: string,
    problem: Problem & { readonly location?: Location },
    { steps = [], database = this.target.origin.database }: Partial<Scene> = {},
  ): JudgedFinding {
    const { step, cause, location, operation, ...fault } = problem;
    const [{ standard, url }, { acceptAll }] = [this.target, this.accepting];
    const { defect, signature } =
      recognise(this.defects, standard.contract, problem, { scenario, steps, database }) ?? {};
    const back = defect
      ? undefined
      : recognise(this.fixed, standard.contract, problem, { scenario, steps, database })?.defect;
    const usualId = releasedFindingId(problem, scenario, signature?.formerly ?? defect?.id);
    const { id, isAccepted, seen } = defect
      ? { id: usualId, isAccepted: false, seen: [] }
      : this.inBaseline(usualId, problem, steps);
    // A baseline may have accepted it before it was listed.
    this.seen.add(defect ? releasedFindingId(problem, scenario) : id).add(id);
    // A broken scenario has checked nothing, so it cannot be accepted.
    const knownAs = defect?.id ?? (fault.kind !== 'scenario-error' && (acceptAll || isAccepted) ? BASELINE : undefined);
    const { line, header, field } = fault.place ?? {};
    const path = fault.place?.path ?? (field && `/${step?.received.reading?.root?.name}/${field.replace(/\..*/, '')}`);
    const finding: JudgedFinding = this.byId.get(id) ?? {
      ...{ id, check: checkFor(fault), kind: fault.kind, operation: blamedOperation(problem), fault, seen: {} },
      ...{ known: knownAs !== undefined, knownAs, severity: (defect ?? back)?.severity, line, path, header },
      back: back && { id: back.id, title: back.title },
      ...tracesOf(problem),
      exchange: step && shown(step),
      curl: step && curlOf(requestsLeadingTo(step, steps, cause), url),
      occurrences: [],
    };
    if (seen.length > 0) finding.seen[scenario] = unique([...(finding.seen[scenario] ?? []), ...seen]);
    this.byId.set(id, finding);
    const last = finding.occurrences.at(-1);
    if (last?.scenario !== scenario || last.step !== step?.number) {
      finding.occurrences.push({
        scenario,
        step: step?.number,
        location: location && `${location.file}:${location.line}`,
      });
    }
    return finding;
  }

  /** What an entry with this id has not seen is a finding of its own. An entry without fingerprints accepts nothing. */
  private inBaseline(
    id: string,
    problem: Problem,
    steps: readonly Step[],
  ): { id: string; isAccepted: boolean; seen: string[] } {
    const { baseline = [], acceptAll, hasRandomValues } = this.accepting;
    const entry = baseline.find((each) => each.id === id);
    const seen = !hasRandomValues && (acceptAll || entry?.seen) ? fingerprints(problem, steps) : [];
    const listed = Object.values(entry?.seen ?? {}).flat();
    if (entry && !entry.seen && !acceptAll && !hasRandomValues) {
      this.loose.add(id);
      return { id, isAccepted: false, seen };
    }
    if (acceptAll || seen.length === 0 || seen.some((each) => listed.includes(each)))
      return { id, isAccepted: entry !== undefined, seen };
    const ownId = `F-${sha256(`${id} ${seen[0]}`).slice(0, 8)}`;
    return { id: ownId, isAccepted: baseline.some((each) => each.id === ownId), seen };
  }

  /** The entries that have met their finding, but hold no values. */
  get looseEntries(): string[] {
    return [...this.loose];
  }

  shownDefects(): DefectSummary[] {
    const ids = new Set(this.all.map(({ knownAs }) => knownAs));
    return this.defects
      .filter(({ id }) => ids.has(id))
      .map(({ id, title, severity, advice }) => ({ id, title, severity, advice }));
  }

  /** The known defects and baseline entries that have not shown. */
  unseen(): Unseen[] {
    const [{ baseline = [] }, { database = '' }] = [this.accepting, this.target.origin];
    const seen = new Set(this.shownDefects().map(({ id }) => id));
    // What came with a fix goes when that is taken back, and nothing is fixed by that.
    const undone = this.fixed.filter(({ id }) => this.all.some(({ back }) => back?.id === id));
    const cameWithMend = ({ releases }: Defect): boolean =>
      undone.some((each) => each.releases?.replace(/.*</, '>=') === releases);
    const defects = this.defects.filter(
      (each) => !seen.has(each.id) && each.databases?.includes(database) !== false && !cameWithMend(each),
    );
    return [
      ...defects.map(({ id, title, shownBy }) => ({ id, title, scenarios: shownBy === undefined ? [] : [shownBy] })),
      ...baseline
        .filter(({ id }) => !this.seen.has(id))
        .map(({ id, operation, message, scenarios }) => ({
          id,
          scenarios: [...scenarios],
          title: `${operation ?? 'baseline'}: ${message ?? 'an accepted finding'}`,
        })),
    ];
  }
}
