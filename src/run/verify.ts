import { KNOWN_DEFECTS } from '../contract/defects/all.js';
import { UsageError } from '../errors.js';
import type { Progress } from '../progress.js';
import { runScenario, type ScenarioRun } from '../scenario/runner.js';
import type { Scenario } from '../scenario/scenario.js';
import type { Omission, Target } from '../target/target.js';
import { count } from '../text.js';
import type { BaselineEntry } from './baseline.js';
import { CoverageCounter, percentOf } from './coverage.js';
import { Findings } from './findings.js';
import type { Coverage, Finding, ScenarioResult, VerifyResult } from './result.js';

export interface VerifyOptions {
  readonly progress: Progress;
  readonly strict?: boolean;
  readonly bail?: boolean;
  readonly minCoverage?: number;
  readonly baseline?: readonly BaselineEntry[];
  readonly acceptAll?: boolean;
  readonly unusedCassettes?: readonly string[];
  readonly signal?: AbortSignal;
  onRun?(scenario: Scenario, run: ScenarioRun): void;
}

function reasonsToFail(
  findings: readonly Finding[],
  coverage: Coverage,
  { strict, minCoverage = 0 }: VerifyOptions,
): string[] {
  const fresh = findings.filter(({ known }) => !known).length;
  const share = percentOf(coverage.statuses);
  return [
    ...(fresh > 0 ? [count(fresh, 'new finding')] : []),
    ...(strict && findings.length > fresh ? [`${count(findings.length - fresh, 'known finding')} under --strict`] : []),
    ...(share < minCoverage ? [`coverage of ${share} % is below ${minCoverage} %`] : []),
  ];
}

function omitted({ id, suite, title }: Scenario, omission: Omission): ScenarioResult {
  return { id, suite, title, ...omission, requests: 0, seconds: 0, findings: [] };
}

function nothingChecked(results: readonly ScenarioResult[], label: string): UsageError {
  const reasons = [...new Set(results.map(({ reason }) => reason))].join('; ') || 'none is for this release';
  return new UsageError(
    `No scenario ran against ${label}: ${reasons}.`,
    'Choose other scenarios, or give the target what they need.',
  );
}

/** Runs the scenarios in order and judges the target. */
export async function verify(target: Target, all: readonly Scenario[], options: VerifyOptions): Promise<VerifyResult> {
  const { standard, origin } = target;
  const { contract } = standard;
  const { progress, strict = false, baseline = [], acceptAll } = options;
  const findings = new Findings({ contract, defects: KNOWN_DEFECTS, baseline, acceptAll, url: target.url });
  const counter = new CoverageCounter(contract);
  const scenarios = all.filter(({ releases }) => contract.is(releases));
  const results: ScenarioResult[] = [];
  const completed = new Set<string>();
  const leftovers: string[] = [];
  let bailed = false;

  for (const [index, scenario] of scenarios.entries()) {
    const omission: Omission | undefined = bailed
      ? { outcome: 'skipped', reason: 'stopped by --bail' }
      : target.omit(scenario);
    if (omission) {
      results.push(omitted(scenario, omission));
      continue;
    }
    progress.status(`${index + 1}/${scenarios.length} ${scenario.suite}: ${scenario.title}`);
    const start = performance.now();
    const run = await runScenario(scenario, standard, target.stage(scenario), options.signal);
    leftovers.push(...run.leftovers);
    if (run.skipped) {
      results.push(omitted(scenario, { outcome: 'skipped', reason: run.skipped }));
      continue;
    }
    const shown = run.problems.map((problem) => findings.add(scenario.id, problem));
    const outcome = shown.some(({ known }) => strict || !known) ? 'failed' : shown.length > 0 ? 'known' : 'passed';
    const { id, suite, title } = scenario;
    const seconds = Math.round(performance.now() - start) / 1000;
    results.push({
      id,
      suite,
      title,
      outcome,
      requests: run.steps.length,
      seconds,
      findings: [...new Set(shown.map((finding) => finding.id))],
    });
    for (const step of run.covering) counter.add(step);
    if (run.complete) completed.add(id);
    options.onRun?.(scenario, run);
    bailed = Boolean(options.bail) && outcome === 'failed';
  }
  progress.status('');
  if (results.every(({ reason }) => reason !== undefined)) throw nothingChecked(results, target.label);

  const coverage = counter.result();
  const reasons = reasonsToFail(findings.all, coverage, options);
  return {
    formatVersion: 1,
    command: 'verify',
    target: target.label,
    release: origin.release,
    origin,
    schema: standard.schema.origin,
    passed: reasons.length === 0,
    reasons,
    strict,
    requests: results.reduce((sum, { requests }) => sum + requests, 0),
    scenarios: results,
    findings: findings.all,
    defects: findings.shownDefects(),
    fixed: findings.fixed(completed),
    coverage,
    serverCoverage: await target.serverCoverage?.(),
    leftovers,
    unusedCassettes: options.unusedCassettes ?? [],
  };
}
