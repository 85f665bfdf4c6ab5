import { NothingChecked } from '../../base/errors.js';
import type { Progress } from '../../base/progress.js';
import { sha256 } from '../../base/text.js';
import { KNOWN_DEFECTS } from '../../contract/defects/all.js';
import type { Scenario } from '../../drive/scenario/scenario.js';
import type { Absence, Target } from '../../drive/targets/target.js';
import { type Finding, type Omission, REPORT_VERSION } from '../result/common.js';
import type { ScenarioResult, VerifyResult } from '../result/verify.js';
import { accountOfScenarios } from './account.js';
import type { JudgedRun } from './as-recorded.js';
import type { BaselineEntry } from './baseline.js';
import { CoverageCounter } from './coverage.js';
import { BASELINE, Findings } from './findings.js';
import { fixedAmong, type Gate, isFailing, verdictOf } from './gate.js';
import { ofRun, ofUnrecorded } from './omissions.js';
import { Schedule, type TimedRun } from './schedule.js';
import type { Selection } from './selection.js';

export interface Shard {
  readonly index: number;
  readonly total: number;
}

export interface VerifyOptions extends Gate, Partial<Omit<Selection, 'scenarios'>> {
  readonly progress: Progress;
  readonly bail?: boolean;
  readonly minCoverage?: number;
  readonly baseline?: readonly BaselineEntry[];
  readonly acceptAll?: boolean;
  readonly shard?: Shard;
  readonly signal?: AbortSignal;
  /** `findings` has one entry for each of the run's problems. */
  onRun?(scenario: Scenario, run: JudgedRun, findings: readonly Finding[]): void;
}

function omitted({ id, suite, title }: Scenario, absence: Absence, unchecked?: Omission): ScenarioResult {
  return { id, suite, title, ...absence, unchecked, requests: 0, seconds: 0, findings: [] };
}

function outcomeOf(findings: readonly Finding[], gate: Gate): ScenarioResult['outcome'] {
  if (findings.some((finding) => isFailing(finding, gate))) return 'failed';
  return findings.length > 0 ? 'known' : 'passed';
}

function nothingChecked(results: readonly ScenarioResult[], label: string, isPartial: boolean): NothingChecked {
  if (isPartial)
    return new NothingChecked(
      label,
      'all that it can run passed in that report, and none has changed',
      'Leave out --since to run all.',
    );
  const reasons = [...new Set(results.map(({ reason }) => reason))].join('; ') || 'none is for this release or shard';
  const remedy = results.some(({ outcome }) => outcome === 'not-recorded')
    ? "Give the --suites that it was recorded with. A client's traffic can be sent only to a live server."
    : 'Choose other scenarios, or give the target what they need.';
  return new NothingChecked(label, reasons, remedy);
}

/** Runs the scenarios in order and judges the target. */
export async function verify(target: Target, all: readonly Scenario[], options: VerifyOptions): Promise<VerifyResult> {
  const { standard, origin } = target;
  const { contract } = standard;
  const {
    progress,
    strict = false,
    failOnKnown,
    allowUnchecked,
    baseline = [],
    acceptAll,
    shard,
    minCoverage,
  } = options;
  const { areOwn = false, filtered = [], unusedCassettes = [], passedBefore } = options;
  const findings = new Findings({
    contract,
    defects: KNOWN_DEFECTS,
    baseline,
    acceptAll,
    url: target.url,
    database: origin.database,
  });
  const counter = new CoverageCounter(contract);
  // A cassette is judged even where today's suites would not have asked this release for it.
  const applies = (scenario: Scenario): boolean =>
    (!scenario.isOrphan && contract.is(scenario.releases)) || (target.makingOf !== undefined && !target.omit(scenario));
  const planned = all.filter(applies);
  // Dealt in turn, since neighbours take about equally long.
  const scenarios = planned.filter((_, place) => !shard || place % shard.total === shard.index - 1);
  const results: ScenarioResult[] = [];
  const completed: string[] = [];
  const leftovers: string[] = [];
  const notes: string[] = [];

  function judge(scenario: Scenario, run: TimedRun): ScenarioResult {
    const { id, suite, title, source } = scenario;
    leftovers.push(...run.leftovers);
    notes.push(...(run.notes ?? []));
    if (run.skipped) return omitted(scenario, { outcome: 'skipped', reason: run.skipped });
    const shown = run.problems.map((problem) => findings.add(id, problem, run));
    for (const step of run.covering) counter.add(id, step);
    if (run.complete) completed.push(id);
    options.onRun?.(scenario, run, shown);
    return {
      id,
      suite,
      title,
      outcome: outcomeOf(shown, options),
      unchecked: ofRun(scenario, run, shown, areOwn),
      misfit: run.misfit?.detail,
      source,
      requests: run.steps.length,
      seconds: run.seconds,
      findings: [...new Set(shown.map((finding) => finding.id))],
    };
  }

  const runnable = scenarios.filter((scenario) => !target.omit(scenario));
  let started = 0;
  const schedule = new Schedule(target, runnable, options.signal, ({ suite, title }) =>
    progress.status(`${++started}/${runnable.length} ${suite}: ${title}`),
  );
  try {
    for (const scenario of scenarios) {
      const hasBailed = options.bail && results.some(({ outcome }) => outcome === 'failed');
      const absence: Absence | undefined = hasBailed
        ? { outcome: 'skipped', reason: 'stopped by --bail' }
        : target.omit(scenario);
      const own = areOwn ? [...all, ...filtered] : undefined;
      const omission = absence?.outcome === 'not-recorded' ? ofUnrecorded(scenario, target, own) : undefined;
      results.push(absence ? omitted(scenario, absence, omission) : judge(scenario, await schedule.runOf(scenario)));
    }
  } finally {
    await schedule.stop();
  }
  progress.status('');
  // A gateway that has lost its route may answer all with a bare 404, as appNG answers some.
  if (findings.all.some(({ knownAs = BASELINE }) => knownAs === BASELINE)) await target.demandHome?.();
  if (results.every(({ reason }) => reason !== undefined))
    throw nothingChecked(results, target.label, passedBefore !== undefined);

  const unseen = findings.unseen();
  const plan = sha256(planned.map(({ id }) => id).join()).slice(0, 16);
  const extent = {
    scenarios: results,
    filtered: filtered.filter(applies).length,
    passedBefore: passedBefore && Object.fromEntries(passedBefore.map(({ id, source = '' }) => [id, source])),
    shard: shard && { ...shard, planned: planned.length, plan, completed, unseen },
  };
  const judged = {
    ...{ strict, failOnKnown, allowUnchecked, minCoverage },
    account: accountOfScenarios(extent, notes),
    ...extent,
    findings: findings.all,
    coverage: counter.result(),
  };
  return {
    formatVersion: REPORT_VERSION,
    command: 'verify',
    target: target.label,
    release: origin.release,
    origin,
    schema: standard.schema.origin,
    ...verdictOf(judged),
    requests: results.reduce((sum, { requests }) => sum + requests, 0),
    ...judged,
    defects: findings.shownDefects(),
    fixed: fixedAmong(unseen, completed),
    serverCoverage: await target.serverCoverage?.(),
    leftovers,
    unusedCassettes: [...unusedCassettes],
  };
}
