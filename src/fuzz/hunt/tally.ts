import { checkFor } from '../../contract/checks/kinds.js';
import { isGeneral, type Problem } from '../../contract/checks/problem.js';
import { curlOf } from '../../results/findings/curl.js';
import { type Accepting, Findings } from '../../results/findings/findings.js';
import type { JudgedFinding, JudgedFuzz } from '../../results/format/judged.js';
import type { FuzzResult } from '../../results/format/result.js';
import { symptomOf } from '../../results/ids/finding-ids.js';
import type { Target } from '../../targets/target.js';
import { exceptionInErrorPage, exceptionName } from '../../util/http/error-page.js';
import { type Case, PHASES, requestOf } from '../case.js';
import type { Run } from '../send/session.js';

type Figures = Pick<
  JudgedFuzz,
  'requests' | 'cases' | 'validWrites' | 'causes' | 'operations' | 'findings' | 'defects'
>;

/** What a run has come to. It keeps counts and findings, and no other exchange. */
export class Tally {
  /** Cases that never came to what they were about, since their set-up failed. */
  unreached = 0;
  private readonly findings: Findings;
  private readonly curls = new Map<string, string>();
  private readonly cases = Object.fromEntries(PHASES.map((phase) => [phase, 0])) as FuzzResult['cases'];
  private readonly validWrites = { hit: 0, total: 0 };
  private readonly causes = new Set<string>();
  private readonly operations = new Map<string, { cases: number; statuses: Set<number> }>();
  private requests = 0;

  constructor(
    private readonly target: Pick<Target, 'standard' | 'origin' | 'url'>,
    accepting: Accepting,
  ) {
    this.findings = new Findings(target, { ...accepting, hasRandomValues: true });
  }

  count({ sent, steps, roles }: Run): void {
    const probes = steps.filter((step) => roles.get(step) === 'probe');
    const entry = this.operations.get(sent.operation) ?? { cases: 0, statuses: new Set() };
    this.operations.set(sent.operation, entry);
    entry.cases++;
    this.unreached += Number(probes.length === 0);
    this.cases[sent.phase]++;
    this.requests += steps.length;
    for (const { status } of probes) entry.statuses.add(status);
    if (sent.phase === 'valid') {
      this.validWrites.total++;
      this.validWrites.hit += Number(probes.length > 0 && probes.every(({ succeeded }) => succeeded));
    }
    for (const { status, received } of steps) {
      const cause = status === 500 ? exceptionInErrorPage(received.text) : undefined;
      if (cause) this.causes.add(exceptionName(cause));
    }
  }

  /** The finding, if it is the first of its cause. */
  report(problem: Problem, { sent, steps }: Run): JudgedFinding | undefined {
    const finding = this.findings.add(scenarioOf(problem, sent), problem, { steps });
    if (this.curls.has(finding.id)) return undefined;
    const made = steps.slice(0, problem.step?.number).map(({ request }) => `${request.method} ${request.path}`);
    this.curls.set(finding.id, this.curlOf(sent, made));
    return finding;
  }

  figures(): Figures {
    return {
      requests: this.requests,
      cases: this.cases,
      validWrites: this.validWrites,
      causes: [...this.causes].sort(),
      operations: [...this.operations].map(([operation, { cases, statuses }]) => ({
        operation,
        cases,
        statuses: [...statuses].sort(),
      })),
      findings: this.findings.all.map((finding) => ({ ...finding, curl: this.curls.get(finding.id) })),
      defects: this.findings.shownDefects(),
    };
  }

  /** The fixtures and the calls up to the one that shows the fault. Steps are masked, so the calls are the source. */
  private curlOf({ fixtures, calls }: Case, made: readonly string[]): string {
    const rest = [...made];
    const own = calls.filter(({ method, path }) => rest[0] === `${method} ${path}` && rest.shift());
    const ofFixtures = fixtures.flatMap((fixture) => fixture.calls);
    const requests = [...ofFixtures.filter(({ role }) => role === 'setup'), ...own];
    const removals = [...calls, ...ofFixtures.toReversed()].filter(({ role }) => role === 'tidy');
    return curlOf(
      { requests: requests.map(requestOf), removals: removals.map(requestOf), strangers: new Set() },
      this.target.url,
    );
  }
}

/** For these it matters which field was changed; for the others, to what kind of text. */
const BY_FIELD = /^(no-server-error|expected-status|status-in-contract|refused-has-no-effect|root-element)$/;

/** Stands for a scenario's id in a finding, and so in the signatures of known defects. */
export function scenarioOf(problem: Problem, { traits, phase }: Case): string {
  const parts = traits.map(({ field, label }) =>
    phase === 'sequence' ? `${field}:${label}` : BY_FIELD.test(checkFor(problem)) ? field : label,
  );
  return `fuzz/${[...new Set(phase === 'sequence' ? parts.slice(-1) : parts)].sort().join('+') || 'plain'}`;
}

/** What makes two problems one finding. */
export function signatureOf(problem: Problem, fuzzCase: Case): string {
  return `${symptomOf(problem)} | ${isGeneral(problem) ? '' : scenarioOf(problem, fuzzCase)}`;
}
