import { checkFor } from '../../contract/checks/kinds.js';
import { blamedOperation, type Problem } from '../../contract/checks/problem.js';
import type { Step } from '../../contract/checks/step.js';
import { KNOWN_DEFECTS } from '../../contract/defects/all.js';
import type { Defect } from '../../contract/defects/defect.js';
import type { Location } from '../../scenarios/location.js';
import type { Target } from '../../targets/target.js';
import { unique, without } from '../../util/lists.js';
import { isIn, isPast, releaseBehind } from '../../util/release.js';
import { sha256 } from '../../util/text.js';
import { defectOf } from '../format/common.js';
import type { JudgedFinding } from '../format/judged.js';
import type { DefectSummary, Unseen } from '../format/result.js';
import type { BaselineEntry } from '../gate/baseline.js';
import { BASE, BASELINE } from '../gate/baseline.js';
import { findingId } from '../ids/finding-ids.js';
import { curlOf } from './curl.js';
import { fingerprints } from './fingerprint.js';
import { recognise, type Scene } from './recognise.js';
import { requestsLeadingTo } from './repetition.js';
import { tracesOf } from './server-log.js';
import { shown } from './shown.js';

export interface Accepting {
  readonly baseline?: readonly BaselineEntry[];
  /** The known defects that the baseline lists. Any other fails. */
  readonly baselineDefects?: readonly string[];
  /** With a base, that tells which findings are old. */
  readonly inBase?: {
    readonly entries: readonly BaselineEntry[];
    hasDefect(defect: Defect, operation: string, scenario: string): boolean;
  };
  /** This is the run of a base, whose findings are to be told by their values. */
  readonly isBase?: boolean;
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
    this.defects = defects.filter(({ releases }) => target.standard.contract.mayHave(releases));
    this.fixed = without(defects, this.defects).filter(({ releases }) =>
      isPast(target.standard.contract.release, releases),
    );
  }

  get all(): JudgedFinding[] {
    return [...this.byId.values()];
  }

  add(
    scenario: string,
    problem: Problem & { readonly location?: Location },
    {
      steps = [],
      database = this.target.origin.database,
      isOwnExpectation,
    }: Partial<Scene> & { isOwnExpectation?: boolean } = {},
  ): JudgedFinding {
    const { step, cause, location, operation, ...fault } = problem;
    const [{ standard, url }, scene] = [this.target, { scenario, steps, database }];
    const listed = recognise(this.defects, standard.contract, problem, scene);
    const defect = listed?.defect ?? recognise(this.fixed, standard.contract, problem, scene)?.defect;
    const { baselineDefects, acceptAll, hasRandomValues, inBase } = this.accepting;
    const isOld = defect && inBase?.hasDefect(defect, blamedOperation(problem), scenario);
    const inBaseline = defect && baselineDefects?.includes(defect.id);
    const isAllowed = inBaseline || acceptAll || hasRandomValues || baselineDefects === undefined;
    const passes = !isOwnExpectation && (isOld ?? (listed !== undefined && isAllowed));
    const usualId = findingId(problem, scenario, listed && (listed.signature.formerly ?? listed.defect.id));
    const { id, acceptedBy, seen } = passes
      ? { id: usualId, acceptedBy: undefined, seen: [] }
      : this.accepted(usualId, problem, steps);
    // A baseline may have accepted it before it was listed.
    this.seen.add(passes ? findingId(problem, scenario) : id).add(id);
    const knownAs = passes ? defect?.id : acceptedBy;
    const named = defect && !passes ? { id: defect.id, title: defect.title } : undefined;
    const { line, header, field } = fault.place ?? {};
    const path = fault.place?.path ?? (field && `/${step?.received.reading?.root?.name}/${field.replace(/\..*/, '')}`);
    const finding: JudgedFinding = this.byId.get(id) ?? {
      ...{ id, check: checkFor(fault), kind: fault.kind, operation: blamedOperation(problem), fault, seen: {} },
      ...{
        known: knownAs !== undefined,
        knownAs,
        severity: acceptedBy ? undefined : defect?.severity,
        line,
        path,
        header,
      },
      inBaseline: (passes && (inBaseline || acceptAll)) || undefined,
      ...(isOwnExpectation && listed ? { defect: named } : { back: named }),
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
  private accepted(
    usualId: string,
    problem: Problem,
    steps: readonly Step[],
  ): { id: string; acceptedBy?: string; seen: string[] } {
    const { baseline = [], inBase, acceptAll, hasRandomValues, isBase } = this.accepting;
    const [entry, old] = [baseline, inBase?.entries ?? []].map((entries) => entries.find(({ id }) => id === usualId));
    const seen = !hasRandomValues && (acceptAll || isBase || entry?.seen || old) ? fingerprints(problem, steps) : [];
    const covers = (each: BaselineEntry | undefined): boolean =>
      Object.values(each?.seen ?? {}).some((listed) => seen.some((own) => listed.includes(own)));
    if (covers(old) && !acceptAll) return { id: usualId, acceptedBy: BASE, seen };
    // A broken scenario has checked nothing, so no baseline can accept it.
    if (problem.kind === 'scenario-error') return { id: usualId, acceptedBy: covers(old) ? BASE : undefined, seen };
    if (acceptAll || covers(entry) || (entry && hasRandomValues)) return { id: usualId, acceptedBy: BASELINE, seen };
    if (entry && !entry.seen) this.loose.add(usualId);
    if (!entry?.seen && !old) return { id: usualId, seen };
    const id = `F-${sha256(`${usualId} ${seen[0]}`).slice(0, 8)}`;
    return { id, acceptedBy: baseline.some((each) => each.id === id) ? BASELINE : undefined, seen };
  }

  /** The entries that have met their finding, but hold no values. */
  get looseEntries(): string[] {
    return [...this.loose];
  }

  shownDefects(): DefectSummary[] {
    const ids = new Set(this.all.map(({ knownAs }) => knownAs));
    return [...this.defects, ...this.fixed]
      .filter(({ id }) => ids.has(id))
      .map(({ id, title, severity, advice }) => ({ id, title, severity, advice }));
  }

  /** The known defects and baseline entries that have not shown. */
  unseen(): Unseen[] {
    const [{ baseline = [] }, { database = '' }] = [this.accepting, this.target.origin];
    const seen = new Set(this.all.flatMap((finding) => [finding.knownAs, defectOf(finding)]));
    const { baselineDefects } = this.accepting;
    const { release } = this.target.standard.contract;
    // A build that is no finished release need not have the defects of the coming one yet.
    const isExpected = ({ id, releases }: Defect): boolean =>
      baselineDefects?.includes(id) ?? isIn(releaseBehind(release), releases);
    // What came with a fix goes when that is taken back, and nothing is fixed by that.
    const undone = this.fixed.filter(({ id }) => this.all.some(({ back }) => back?.id === id));
    const cameWithMend = ({ releases }: Defect): boolean =>
      undone.some((each) => each.releases?.replace(/.*</, '>=') === releases);
    const defects = [...this.defects, ...this.fixed].filter(
      (each) =>
        isExpected(each) && !seen.has(each.id) && each.databases?.includes(database) !== false && !cameWithMend(each),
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
