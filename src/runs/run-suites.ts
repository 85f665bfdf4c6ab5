import { checkFor } from '../contract/checks/kinds.js';
import type { Problem } from '../contract/checks/problem.js';
import type { Take } from '../recordings/recording.js';
import { readRecording } from '../recordings/recording.js';
import { CoverageCounter } from '../results/coverage.js';
import { withCauses } from '../results/findings/causes.js';
import { type Accepting, Findings } from '../results/findings/findings.js';
import { type Omission, REPORT_VERSION, subjectOfTarget } from '../results/format/common.js';
import type { JudgedFinding, JudgedVerify } from '../results/format/judged.js';
import type { ScenarioResult } from '../results/format/result.js';
import { accountOfScenarios, demandChecked, uncheckedFor } from '../results/gate/account.js';
import { BASELINE } from '../results/gate/baseline.js';
import { type Gate, outcomeBy, verdictOf } from '../results/gate/gate.js';
import type { Scenario } from '../scenarios/scenario.js';
import { PROBES } from '../scenarios/scenario.js';
import { Interrupted } from '../scenarios/signals.js';
import type { Monitored } from '../targets/sites/monitor.js';
import { recordingFolder, shippedReleases } from '../targets/spec.js';
import type { Absence, Target } from '../targets/target.js';
import { BrokenOff, UsageError } from '../util/errors.js';
import type { Progress } from '../util/progress.js';
import { sha256 } from '../util/text.js';
import type { Selection } from './choice/selection.js';
import { NewsCollector } from './news.js';
import { ofRun, ofUnrecorded } from './omissions.js';
import { longestFirst, Schedule, type TimedRun } from './schedule.js';
import { problemsOfSites, remarksOnSites, SITES_RUN } from './sites-run.js';
import { fixedAmong } from './soundness.js';

export interface Shard {
  readonly index: number;
  readonly total: number;
}

export interface JudgeOptions extends Gate, Accepting, Partial<Omit<Selection, 'scenarios'>> {
  readonly suites?: unknown;
  readonly exclude?: readonly string[];
  /** A run of no scenario is no mistake. */
  readonly mayBeEmpty?: boolean;
  readonly progress: Progress;
  readonly bail?: boolean;
  /** What a running server has shown of its sites. */
  readonly sites?: Monitored;

  readonly shard?: Shard;
  readonly signal?: AbortSignal;
  /** `findings` has one entry for each of the run's problems. */
  onRun?(scenario: Scenario, run: TimedRun, findings: readonly JudgedFinding[]): void;
}

function omitted({ id, suite, title }: Scenario, absence: Absence, unchecked?: Omission): ScenarioResult {
  return { id, suite, title, ...absence, unchecked, requests: 0, seconds: 0, findings: [] };
}

function looseNotes(ids: readonly string[]): string[] {
  const note = `The baseline holds no values for ${ids.join(', ')}, so it cannot accept them. Run this command once with --update-baseline.`;
  return ids.length > 0 ? [note] : [];
}

function unprobedNotes(filtered: readonly Scenario[]): string[] {
  const operations = filtered.flatMap(({ probes }) => probes ?? []);
  const note = `Among those left out are the probes of ${operations.join(', ')}. --grep ${PROBES}/ runs them.`;
  return operations.length > 0 ? [note] : [];
}

/** The shipped scenarios state what is right although appNG has defects. A user's own states what the user needs. */
function isOwnExpectation({ isOwn, id }: Scenario, run: TimedRun, problem: Problem): boolean {
  const { step, kind } = problem;
  const isOfStatus = (kind === 'wrong-status' || kind === 'server-error') && step?.expected !== undefined;
  const isExpected = isOfStatus ? step && !run.removals.has(step) : checkFor(problem) === 'expected-value';
  return Boolean(isOwn && isExpected && !isShippedScenario(id));
}

let shippedIds: ReadonlySet<string> | undefined;

function isShippedScenario(id: string): boolean {
  const takes = (): Take[] => shippedReleases().flatMap((release) => readRecording(recordingFolder(release)));
  shippedIds ??= new Set(takes().flatMap(({ scenarios }) => scenarios));
  return shippedIds.has(id);
}

/** Runs the scenarios in order and judges the target. */
export async function verify(target: Target, all: readonly Scenario[], options: JudgeOptions): Promise<JudgedVerify> {
  const { contract } = target.standard;
  const { progress, strict = false, failOnKnown, allowUnchecked, shard, minCoverage } = options;
  const { filtered = [], unusedCassettes = [], passedBefore, unchanged } = options;
  const findings = new Findings(target, options);
  const news = new NewsCollector(contract);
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
  const notes = [...(options.notes ?? [])];

  function judge(scenario: Scenario, run: TimedRun): ScenarioResult {
    const { id, suite, title, source } = scenario;
    leftovers.push(...run.leftovers);
    notes.push(...(run.notes ?? []));
    if (run.skipped) return omitted(scenario, { outcome: 'skipped', reason: run.skipped });
    const shown = run.problems.map((problem) =>
      findings.add(id, problem, { ...run, isOwnExpectation: isOwnExpectation(scenario, run, problem) }),
    );
    for (const step of run.covering) counter.add(id, step);
    for (const step of run.notable ?? run.steps) news.note(step);
    if (run.complete) completed.push(id);
    options.onRun?.(scenario, run, shown);
    return {
      id,
      suite,
      title,
      outcome: outcomeBy(shown, options),
      unchecked: ofRun(scenario, run, shown, options.suites !== undefined, target.isShipped),
      misfit: run.misfit?.detail,
      source,
      requests: run.steps.length,
      seconds: run.seconds,
      findings: [...new Set(shown.map((finding) => finding.id))],
    };
  }

  const runnable = scenarios.filter((scenario) => !target.omit(scenario));
  const schedule = new Schedule(
    target,
    longestFirst(runnable, target.workers?.length ? options.usualSeconds : undefined),
    options.signal,
    ({ suite, title }, started) => progress.status(`${started}/${runnable.length} ${suite}: ${title}`),
  );
  try {
    for (const scenario of scenarios) {
      const hasBailed = options.bail && results.some(({ outcome }) => outcome === 'failed');
      const absence: Absence | undefined = hasBailed
        ? { outcome: 'skipped', reason: 'stopped by --bail' }
        : target.omit(scenario);

      const omission =
        absence?.outcome === 'not-recorded' ? ofUnrecorded(scenario, target, [...all, ...filtered]) : undefined;
      results.push(absence ? omitted(scenario, absence, omission) : judge(scenario, await schedule.runOf(scenario)));
    }
  } catch (error) {
    throw error instanceof UsageError ? new BrokenOff(error.message, error.remedy) : error;
  } finally {
    await schedule.stop();
  }
  progress.status('');
  // A gateway that has lost its route may answer all with a bare 404, as appNG answers some.
  if (findings.all.some(({ knownAs = BASELINE }) => knownAs === BASELINE)) await target.demandHome?.();
  if (options.signal?.aborted) throw new Interrupted();
  // One shard may well have nothing to do. Their merge demands that some had.
  if ((!shard || planned.length === 0) && !options.mayBeEmpty)
    demandChecked(results, target.label, passedBefore !== undefined);

  for (const problem of news.problems) findings.add(PROBES, problem);
  const { sites } = options;
  for (const problem of sites ? problemsOfSites(sites) : []) findings.add(SITES_RUN, problem);
  if (sites && sites.unreached + sites.untold === 0) completed.push(SITES_RUN);
  const ofSites = sites ? remarksOnSites(sites) : { notes: [], unchecked: [] };
  const unseen = findings.unseen();
  const plan = sha256(planned.map(({ id }) => id).join()).slice(0, 16);
  const extent = {
    scenarios: results,
    filtered: filtered.filter(applies).length,
    unchanged,
    passedBefore: passedBefore && Object.fromEntries(passedBefore.map(({ id, source = '' }) => [id, source])),
    shard: shard && { ...shard, planned: planned.length, plan, completed, unseen },
  };
  const judged = {
    ...{ strict, failOnKnown, allowUnchecked, minCoverage },
    account: accountOfScenarios(
      extent,
      {
        notes: [...unprobedNotes(filtered), ...notes, ...ofSites.notes, ...looseNotes(findings.looseEntries)],
        unchecked: [...uncheckedFor(target.lack), ...ofSites.unchecked],
      },
      options.exclude ? '--grep or --exclude' : undefined,
    ),
    ...extent,
    news: news.result(),
    running: sites?.checks.length ? [...sites.checks] : undefined,
    findings: withCauses(findings.all),
    coverage: counter.result(),
  };
  return {
    formatVersion: REPORT_VERSION,
    command: 'verify',
    ...subjectOfTarget(target),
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
