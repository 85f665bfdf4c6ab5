import { setImmediate as nextTurn } from 'node:timers/promises';
import { KNOWN_DEFECTS } from '../contract/defects/all.js';
import { NothingChecked } from '../errors.js';
import type { Progress } from '../progress.js';
import { type Finding, type Omission, REPORT_VERSION } from '../result/common.js';
import type { ScenarioResult, VerifyResult } from '../result/verify.js';
import type { Scenario } from '../scenario/scenario.js';
import type { Absence, Target } from '../target/target.js';
import { sha256 } from '../text.js';
import { accountOfScenarios } from './account.js';
import { type JudgedRun, runOn } from './as-recorded.js';
import type { BaselineEntry } from './baseline.js';
import { CoverageCounter } from './coverage.js';
import { Findings } from './findings.js';
import { fixedAmong, type Gate, isFailing, verdictOf } from './gate.js';
import { ofRun, ofUnrecorded } from './omissions.js';
import type { Selection } from './scenarios.js';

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

function nothingChecked(results: readonly ScenarioResult[], label: string): NothingChecked {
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
  const { areOwn = false, filtered = [], unusedCassettes = [] } = options;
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
  let bailed = false;

  for (const [index, scenario] of scenarios.entries()) {
    const absence: Absence | undefined = bailed
      ? { outcome: 'skipped', reason: 'stopped by --bail' }
      : target.omit(scenario);
    if (absence) {
      const isUnrecorded = absence.outcome === 'not-recorded';
      const own = areOwn ? [...all, ...filtered] : undefined;
      results.push(omitted(scenario, absence, isUnrecorded ? ofUnrecorded(scenario, target, own) : undefined));
      continue;
    }
    progress.status(`${index + 1}/${scenarios.length} ${scenario.suite}: ${scenario.title}`);
    // A replay waits for nothing, so Ctrl-C would not be heard before its end.
    await nextTurn();
    const start = performance.now();
    const run = await runOn(target, scenario, options.signal);
    leftovers.push(...run.leftovers);
    if (run.skipped) {
      results.push(omitted(scenario, { outcome: 'skipped', reason: run.skipped }));
      continue;
    }
    const shown = run.problems.map((problem) => findings.add(scenario.id, problem, run));
    const outcome = shown.some((finding) => isFailing(finding, options))
      ? 'failed'
      : shown.length > 0
        ? 'known'
        : 'passed';
    const { id, suite, title } = scenario;
    const seconds = Math.round(performance.now() - start) / 1000;
    results.push({
      id,
      suite,
      title,
      outcome,
      unchecked: ofRun(scenario, run, shown, areOwn),
      misfit: run.misfit?.detail,
      requests: run.steps.length,
      seconds,
      findings: [...new Set(shown.map((finding) => finding.id))],
    });
    for (const step of run.covering) counter.add(id, step);
    if (run.complete) completed.push(id);
    options.onRun?.(scenario, run, shown);
    bailed = Boolean(options.bail) && outcome === 'failed';
  }
  progress.status('');
  if (results.every(({ reason }) => reason !== undefined)) throw nothingChecked(results, target.label);

  const unseen = findings.unseen();
  const plan = sha256(planned.map(({ id }) => id).join()).slice(0, 16);
  const extent = {
    scenarios: results,
    filtered: filtered.filter(applies).length,
    shard: shard && { ...shard, planned: planned.length, plan, completed, unseen },
  };
  const judged = {
    ...{ strict, failOnKnown, allowUnchecked, minCoverage },
    account: accountOfScenarios(extent),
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
