import { sha256 } from '../../base/text.js';
import type { Problem } from '../../contract/checks/problem.js';
import type { Contract } from '../../contract/contract.js';
import type { Defect } from '../../contract/defects/defect.js';
import type { Location } from '../../drive/scenario/location.js';
import type { DefectSummary, Finding } from '../result/common.js';
import type { Unseen } from '../result/verify.js';
import type { BaselineEntry } from './baseline.js';
import { curlOf } from './curl.js';
import { recognise, type Scene } from './recognise.js';
import { requestsLeadingTo } from './repetition.js';
import { shown } from './shown.js';

export const BASELINE = 'baseline';

export interface Knowledge {
  readonly contract: Contract;
  readonly defects: readonly Defect[];
  readonly baseline: readonly BaselineEntry[];
  /** Take every finding that is no known defect into the baseline. */
  readonly acceptAll?: boolean;
  readonly url?: string;
  /** Where it is known. */
  readonly database?: string;
}

/** Groups problems by their cause, and tells known ones from new. */
export class Findings {
  private readonly byId = new Map<string, Finding>();
  private readonly seen = new Set<string>();
  private readonly defects: readonly Defect[];

  constructor(private readonly knowledge: Knowledge) {
    this.defects = knowledge.defects.filter(({ releases }) => knowledge.contract.is(releases));
  }

  get all(): Finding[] {
    return [...this.byId.values()];
  }

  add(
    scenario: string,
    problem: Problem & { readonly location?: Location },
    { steps = [], database = this.knowledge.database }: Partial<Scene> = {},
  ): Finding {
    const { check, message, expected, received, line, field, step, location } = problem;
    const path = problem.path ?? (field && `/${step?.received.reading?.root?.name}/${field.replace(/\..*/, '')}`);
    const { contract, baseline, acceptAll, url } = this.knowledge;
    const blamed = problem.cause ?? step;
    const operation = blamed?.operation ?? 'none';
    const { defect, sign } = recognise(this.defects, contract, problem, { scenario, steps, database }) ?? {};
    const idAs = (defectId: string = ''): string =>
      `F-${sha256([check, operation, message, problem.general ? '' : scenario, defectId].join('\n')).slice(0, 8)}`;
    const id = idAs(sign?.formerly ?? defect?.id);
    // A baseline may have accepted it before it was listed.
    this.seen.add(id).add(idAs());
    // A broken scenario has checked nothing, so it cannot be accepted.
    const accepted = check !== 'scenario-error' && (acceptAll || baseline.some((entry) => entry.id === id));
    const knownAs = defect?.id ?? (accepted ? BASELINE : undefined);
    const finding = this.byId.get(id) ?? {
      ...{ id, check, operation, message, known: knownAs !== undefined, knownAs, expected, received, line, path },
      severity: defect?.severity,
      exchange: step && shown(step),
      curl: step && curlOf(requestsLeadingTo(step, steps, problem.cause), url),
      occurrences: [],
    };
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

  shownDefects(): DefectSummary[] {
    const ids = new Set(this.all.map(({ knownAs }) => knownAs));
    return this.defects
      .filter(({ id }) => ids.has(id))
      .map(({ id, title, severity, advice }) => ({ id, title, severity, advice }));
  }

  /** The known defects and baseline entries that have not shown. */
  unseen(): Unseen[] {
    const { baseline, database = '' } = this.knowledge;
    const seen = new Set(this.shownDefects().map(({ id }) => id));
    const defects = this.defects.filter(
      ({ id, databases }) => !seen.has(id) && databases?.includes(database) !== false,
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
