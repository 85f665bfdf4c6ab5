import type { Contract } from '../../contract/contract.js';
import { defectNamed } from '../../contract/defects/all.js';
import { departuresOf } from '../../contract/extension.js';
import { diffSides } from '../../diff/scenarios/compare-sides.js';
import type { Settings, VERIFY } from '../../options/table.js';
import { holdsTraffic } from '../../recordings/recording.js';
import { problemWords } from '../../reports/words/of-findings.js';
import type { Sighting } from '../../results/changes/changes.js';
import type { DefectSummary, Occurrence } from '../../results/format/common.js';
import { defectOf } from '../../results/format/common.js';
import type { JudgedFinding, JudgedVerify } from '../../results/format/judged.js';
import type { Unplaced } from '../../results/format/verify.js';
import { type Rules, readRules } from '../../results/gate/accept.js';
import { verdictOf } from '../../results/gate/gate.js';
import type { Clues } from '../../runs/choice/filter.js';
import type { Selection } from '../../runs/choice/selection.js';
import type { TimedRun } from '../../runs/schedule.js';
import { runSide, type Side } from '../../runs/side.js';
import type { Scenario } from '../../scenarios/scenario.js';
import { changedCode } from '../../server/build/changed-code.js';
import { ownerOf } from '../../server/build/class-file.js';
import type { Mapping } from '../../server/build/handlers.js';
import { findJava } from '../../server/java/find.js';
import { mavenFor } from '../../server/maven/repository.js';
import { isSnapshot } from '../../snapshots/read-server.js';
import { builtOf, openTarget, optionsForEach } from '../../targets/open.js';
import { parseTarget, type TargetSpec } from '../../targets/spec.js';
import type { Target } from '../../targets/target.js';
import { extended, type TargetOptions } from '../../targets/target.js';
import { NothingChecked, TargetError, UsageError } from '../../util/errors.js';
import { without } from '../../util/lists.js';
import { labelled } from '../../util/progress.js';
import { InBase } from './in-base.js';
import { Learnt } from './learn.js';
import { Lesson } from './lesson.js';
import type { Knowledge, Pairing } from './narrow.js';
import { concernedBy } from './narrow.js';
import type { Reach, ScenarioReach } from './reach.js';
import { readReach } from './reach.js';
import { notRunAmong, withSuspects } from './suspects.js';

type BaseSettings = Settings<typeof VERIFY>;

function hasJava(): boolean {
  try {
    return Boolean(findJava());
  } catch (error) {
    if (error instanceof TargetError) return false;
    throw error;
  }
}

/** What `--base` adds to a run of `verify`: the choice of scenarios, what is worse or fixed, the diff, and the changed code. */
export class AgainstBase {
  private unplaced: Unplaced | undefined;
  private knowledge: Knowledge | undefined;
  /** All that the filters have chosen. */
  private chosen: Selection | undefined;
  /** The ids of those that `--only-changed` has left out. */
  private unchanged: ReadonlySet<string> = new Set();
  private old: Promise<Side> | undefined;
  private readonly lesson: Lesson | undefined;

  private constructor(
    private readonly spec: TargetSpec,
    private readonly subject: TargetSpec,
    private readonly settings: BaseSettings,
    private readonly rules: Rules,
    private readonly builds?: Pairing,
    private readonly learnt?: Learnt,
  ) {
    this.lesson = builds && learnt && new Lesson(builds.now);
  }

  static async open(label: string, subject: TargetSpec, given: BaseSettings): Promise<AgainstBase> {
    const spec = parseTarget(label);
    if (isSnapshot(spec) || (spec.kind === 'recording' && holdsTraffic(spec.folder)))
      throw new UsageError(
        `${label} holds no run of the suites.`,
        'Give --base a release, a recording or a build, or use diff.',
      );
    const rules = readRules(given.accept, given.narrowAccept);
    const [own, other] = optionsForEach([spec, subject], given) as [TargetOptions, TargetOptions];
    const settings = { ...given, ...own, serverCoverage: undefined, progress: labelled(given.progress, label) };
    const [old, now] = await Promise.all([builtOf(spec, settings), builtOf(subject, other)]);
    const builds = old?.war &&
      now?.war && { old: old.build, now: now.build, changed: changedCode(old.build, now.build) };
    const learnt = old?.war && hasJava() ? new Learnt(spec, old.build, settings) : undefined;
    return new AgainstBase(spec, subject, settings, rules, builds, learnt);
  }

  /** Whether the build under test needs JaCoCo's agent. */
  get traces(): boolean {
    return this.lesson !== undefined;
  }

  get mappings(): readonly Mapping[] {
    return this.learnt ? readReach(this.learnt.folder).mappings : [];
  }

  /** For `--grep CLASS`. */
  get avoiding(): Clues['avoiding'] {
    const { learnt } = this;
    return (
      learnt &&
      (async (classes, scenarios) => {
        const reach = [...(await learnt.of(scenarios)).scenarios];
        const avoids = ([, { runs }]: [string, ScenarioReach]): boolean =>
          runs !== undefined && ![...runs].some((key) => classes.includes(ownerOf(key)));
        return new Set(reach.filter(avoids).map(([id]) => id));
      })
    );
  }

  /** Learns the base, and with `--only-changed` leaves out the scenarios that run no changed code. */
  async narrowed(selection: Selection, booted: Target | undefined): Promise<Selection> {
    const { builds, learnt, settings } = this;
    this.chosen = selection;
    const reach = await learnt?.of(selection.scenarios);
    this.knowledge = learnt && reach && { folder: learnt.folder, reach, contract: learnt.contract as Contract };
    if (!settings.onlyChanged) return selection;
    const isConcerned =
      builds && this.knowledge
        ? concernedBy(builds, this.knowledge, booted)
        : ({ kind: builds ? 'no-java' : 'not-booted' } as const);
    this.unplaced = typeof isConcerned === 'function' ? undefined : isConcerned;
    const usualSeconds = new Map(selection.scenarios.map(({ id }) => [id, reach?.scenarios.get(id)?.seconds ?? 0]));
    if (typeof isConcerned !== 'function') return selection;
    const contract = booted?.standard.contract ?? this.knowledge?.contract;
    const applying = selection.scenarios.filter(({ releases }) => contract?.is(releases));
    const scenarios = applying.filter(isConcerned);
    // What the filter has left out may be just what runs the change.
    if (booted && scenarios.length === 0 && selection.filtered.length > 0 && builds?.changed.classes.length)
      throw new NothingChecked(
        this.subject.label,
        'none that you have chosen runs changed code',
        `Widen ${settings.grep === undefined ? 'what --exclude leaves' : '--grep'}, or leave out --only-changed.`,
      );
    this.unchanged = new Set(without(applying, scenarios).map(({ id }) => id));
    return { ...selection, scenarios, usualSeconds, unchanged: this.unchanged.size };
  }

  /** A base that needs no server is replayed while the build boots. */
  prepare(): Promise<Side> | undefined {
    return this.learnt || this.spec.kind === 'recording' ? this.side() : undefined;
  }

  async inBase(): Promise<InBase> {
    return new InBase(await this.side());
  }

  note(scenario: Scenario, run: TimedRun): void {
    this.lesson?.onRun(scenario, run);
  }

  /** `loaded` are the classes that the target had loaded at the end. */
  async judge(now: Side, selection: Selection, target: Target, loaded: readonly string[] = []): Promise<JudgedVerify> {
    const { builds, rules, settings, unplaced, lesson } = this;
    const { shard } = now.result;
    const [old, reach] = await Promise.all([
      this.side(),
      lesson?.reachOf(target, loaded, selection.scenarios, now.result, mavenFor(settings)),
    ]);
    if (lesson && reach) await this.keep(target, lesson, reach);
    const fixed = new InBase(old).fixedIn(now);
    // An id covers the values of the whole run, so only the merge can hold the changes against an accept file.
    const failOn = shard && rules.accept.length > 0 ? 'never' : settings.failOn;
    const diff = diffSides(
      shareOf(old, now, selection),
      now,
      { ...settings, rules, failOn },
      {
        mayBeEmpty:
          Boolean(shard) || selection.unchanged !== undefined || selection.scenarios.every(({ probes }) => probes),
        isTold: (sighting) => isFindingOrFix(sighting, fixed),
      },
    );
    rules.saveNarrowed(settings.progress);
    const ran = new Map([...(reach?.scenarios ?? [])].map(([id, { runs = [] }]) => [id, [...runs]]));
    const all = reach && new Set([...reach.boot, ...[...ran.values()].flat()]);
    const changed = builds && {
      classes: builds.changed.classes.map(({ name }) => name),
      files: [...builds.changed.files],
      notRun: all && notRunAmong(builds.changed, builds.now, all, now.result),
    };
    const differences = diff.changes.map((change) => [...change.differences]);
    const comparison = { differences, accept: rules.accept, failOn: settings.failOn ?? 'breaking' };
    const result = {
      ...now.result,
      findings: builds
        ? withSuspects(now.result, builds.changed, ran, builds.now, target.mappings ?? [])
        : now.result.findings,
      fixed: [...summariesOf(fixed, now), ...now.result.fixed.filter(({ id }) => !defectNamed(id))],
      base: { diff, changed, ranAll: unplaced },
      shard: shard && { ...shard, comparison },
    };
    return { ...result, ...verdictOf(result) };
  }

  /** So that the next commit, whose base this build is, needs no run of it. */
  private async keep(target: Target, lesson: Lesson, reach: Reach): Promise<void> {
    const { subject, builds, settings, knowledge, unchanged } = this;
    if (!builds || !knowledge) return;
    await new Learnt(subject, builds.now, settings).keep(target, lesson, reach, { ...knowledge, ids: unchanged });
  }

  private side(): Promise<Side> {
    this.old ??= this.runBase(this.chosen as Selection);
    return this.old;
  }

  private async runBase({ scenarios, filtered, operations }: Selection): Promise<Side> {
    const { spec, learnt, settings } = this;
    const { progress, signal, reports, schema } = settings;
    const source: TargetSpec = learnt ? { kind: 'recording', label: spec.label, folder: learnt.folder } : spec;
    const opened = await openTarget(source, { ...(learnt ? { progress, reports, schema } : settings), operations });
    // A recording alone does not tell that its build lacked what the project declares.
    const { contract } = opened.standard;
    const departures = learnt && departuresOf(this.mappings, (condition) => contract.is(condition));
    const target = { ...opened, standard: extended(opened.standard, { departures }) };
    const options = { filtered, progress, signal, mayBeEmpty: true, isBase: true };
    return runSide(
      target,
      scenarios.filter(({ probes }) => !probes),
      options,
    ).finally(() => target.close());
  }
}

/** The base's side with the scenarios that were to run on the build. The first shard also gets those that only the base has. */
function shareOf(old: Side, { result, standard }: Side, { scenarios, unchanged }: Selection): Side {
  const isFirst = (result.shard?.index ?? 1) === 1 && unchanged === undefined;
  const ofBase = scenarios.filter(({ releases }) => isFirst && !standard.contract.is(releases));
  const ids = new Set([...result.scenarios, ...ofBase].map(({ id }) => id));
  return {
    ...old,
    result: { ...old.result, scenarios: old.result.scenarios.filter(({ id }) => ids.has(id)) },
    transcripts: new Map([...old.transcripts].filter(([id]) => ids.has(id))),
  };
}

function isFindingOrFix({ difference, at }: Sighting, fixed: readonly JudgedFinding[]): boolean {
  const isThere = ({ scenario, step }: Occurrence): boolean => scenario === at?.scenario && step === at.pair.old.number;
  return difference.defect !== undefined || fixed.some(({ occurrences }) => occurrences.some(isThere));
}

/** A known defect is named as such once none of its findings is left. */
function summariesOf(fixed: readonly JudgedFinding[], { result }: Side): DefectSummary[] {
  const summaries = fixed.map((finding) => {
    const defect = defectNamed(defectOf(finding));
    return defect && !result.findings.some((each) => defectOf(each) === defect.id)
      ? { id: defect.id, title: defect.title }
      : { id: finding.id, title: `${finding.operation}: ${problemWords(finding.fault).message}` };
  });
  return [...new Map(summaries.map((each) => [each.id, each])).values()];
}
