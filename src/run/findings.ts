import { isUtf8 } from 'node:buffer';
import type { Problem } from '../checks/problem.js';
import type { Body, Step } from '../checks/step.js';
import type { Contract } from '../contract/contract.js';
import type { Defect, Sign } from '../contract/defect.js';
import { curlOf } from '../report/curl.js';
import type { Location } from '../scenario/location.js';
import { sha256, shorten } from '../text.js';
import type { BaselineEntry } from './baseline.js';
import type { DefectSummary, Finding, ShownExchange } from './result.js';

const SHOWN_CHARACTERS = 8_000;
export const BASELINE = 'baseline';

export interface Knowledge {
  readonly contract: Contract;
  readonly defects: readonly Defect[];
  readonly baseline: readonly BaselineEntry[];
  /** Take every finding that is no known defect into the baseline. */
  readonly acceptAll?: boolean;
  readonly url?: string;
}

function shown({ request, response, sent, received }: Step): ShownExchange {
  const text = (bytes: Buffer, body: Body): string =>
    (isUtf8(bytes) && !bytes.includes(0)) || body.reading?.root
      ? shorten(body.text, SHOWN_CHARACTERS)
      : `(${bytes.length} bytes)`;
  return {
    request: { ...request, body: text(request.body, sent) },
    response: { ...response, body: text(response.body, received) },
  };
}

function fits(pattern: string | RegExp | undefined, text: string = ''): boolean {
  return pattern === undefined || (typeof pattern === 'string' ? pattern === text : pattern.test(text));
}

/** Groups problems by their cause, and tells known ones from new. */
export class Findings {
  private readonly byId = new Map<string, Finding>();
  private readonly defects: readonly Defect[];

  constructor(private readonly knowledge: Knowledge) {
    this.defects = knowledge.defects.filter(({ releases }) => knowledge.contract.is(releases));
  }

  get all(): Finding[] {
    return [...this.byId.values()];
  }

  add(scenario: string, problem: Problem & { readonly location?: Location }): Finding {
    const { check, message, expected, received, line, path, step, location } = problem;
    const { contract, baseline, acceptAll, url } = this.knowledge;
    const blamed = problem.cause ?? step;
    const operation = blamed?.operation ?? 'none';
    const showsAs = (sign: Sign): boolean =>
      sign.check === check &&
      fits(sign.operation, operation) &&
      fits(sign.message, message) &&
      fits(sign.scenario, scenario) &&
      fits(sign.received, received) &&
      contract.is(sign.releases);
    const defect = this.defects.find(({ signs }) => signs.some(showsAs));
    const identity = [check, operation, message, problem.general ? '' : scenario, defect?.id ?? ''];
    const id = `F-${sha256(identity.join('\n')).slice(0, 8)}`;
    // A stale cassette or a broken scenario has checked nothing, so it cannot be accepted.
    const accepted =
      check !== 'replay-miss' && check !== 'scenario-error' && (acceptAll || baseline.some((entry) => entry.id === id));
    const knownAs = defect?.id ?? (accepted ? BASELINE : undefined);
    const finding = this.byId.get(id) ?? {
      ...{ id, check, operation, message, known: knownAs !== undefined, knownAs, expected, received, line, path },
      exchange: step && shown(step),
      curl: blamed && curlOf(blamed.request, contract, url),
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
    return this.defects.filter(({ id }) => ids.has(id)).map(({ id, title }) => ({ id, title }));
  }

  /** What should have shown in the scenarios that ran to their end, and did not. */
  fixed(completed: ReadonlySet<string>): DefectSummary[] {
    const seen = new Set(this.shownDefects().map(({ id }) => id));
    const defects = this.defects.filter(({ id, shownBy }) => completed.has(shownBy) && !seen.has(id));
    const entries = this.knowledge.baseline.filter(
      ({ id, scenarios }) =>
        !this.byId.has(id) && scenarios.length > 0 && scenarios.every((each) => completed.has(each)),
    );
    return [
      ...defects.map(({ id, title }) => ({ id, title })),
      ...entries.map(({ id, operation, message }) => ({
        id,
        title: `${operation ?? 'baseline'}: ${message ?? 'an accepted finding'}`,
      })),
    ];
  }
}
