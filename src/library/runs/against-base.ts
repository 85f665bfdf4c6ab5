import { isDeepStrictEqual } from 'node:util';
import { NothingChecked, TargetError, UsageError } from '../../base/errors.js';
import { isIn } from '../../base/release.js';
import { type ChangedCode, changedCode } from '../../connect/build/changed-code.js';
import { ownerOf } from '../../connect/build/class-file.js';
import { hitsIn, probeReader } from '../../connect/build/executed.js';
import type { Departures } from '../../connect/build/handlers.js';
import { readRecording, type Take } from '../../connect/cassette/recording.js';
import { mavenFor } from '../../connect/maven/repository.js';
import { findJava } from '../../connect/server/java/find.js';
import { Contract } from '../../contract/contract.js';
import { departuresOf, idOfMapping } from '../../contract/extension.js';
import { FEATURES, type Feature, offers } from '../../contract/features.js';
import type { Scenario } from '../../drive/scenario/scenario.js';
import { isSnapshot } from '../../drive/snapshot/read-server.js';
import type { Built } from '../../drive/targets/build-of.js';
import { builtOf, openTarget, optionsForEach } from '../../drive/targets/open.js';
import { parseTarget, type TargetSpec } from '../../drive/targets/spec.js';
import { extended, type TargetOptions } from '../../drive/targets/target.js';
import { trafficIn } from '../../drive/traffic/scenario.js';
import { type Concern, concernOf, concerns } from '../../judge/base/affected.js';
import { Learnt } from '../../judge/base/learn.js';
import type { Reach } from '../../judge/base/reach.js';
import { notRunAmong, withSuspects } from '../../judge/base/suspects.js';
import { diffSides } from '../../judge/diff/scenarios/compare-sides.js';
import { runSide, type Side } from '../../judge/diff/scenarios/side.js';
import { type Rules, readRules } from '../../judge/gate/accept.js';
import { verdictOf } from '../../judge/gate/gate.js';
import type { JudgedVerify } from '../../judge/result/judged.js';
import type { Unplaced } from '../../judge/result/verify.js';
import { type CluesOfBase, operationsSentBy } from '../../judge/verify/filter.js';
import type { TimedRun } from '../../judge/verify/schedule.js';
import type { Selection } from '../../judge/verify/selection.js';
import type { Settings, VERIFY } from '../options/table.js';
import { labelled } from './run-sides.js';

type BaseSettings = Settings<typeof VERIFY>;

function hasJava(): boolean {
  try {
    return Boolean(findJava());
  } catch (error) {
    if (error instanceof TargetError) return false;
    throw error;
  }
}

/** What `--base` adds to a run of `verify`: the choice of scenarios, the diff, and the changed code behind each finding. */
export class AgainstBase {
  /** JaCoCo's data of the build under test, by scenario. */
  private readonly dumps = new Map<string, Buffer>();
  private unplaced: Unplaced | undefined;

  private constructor(
    private readonly spec: TargetSpec,
    private readonly subject: TargetSpec,
    private readonly settings: BaseSettings,
    private readonly rules: Rules,
    private readonly builds?: { readonly old: Built; readonly now: Built; readonly changed: ChangedCode },
    private readonly learnt?: Learnt,
  ) {}

  static async open(label: string, subject: TargetSpec, given: BaseSettings): Promise<AgainstBase> {
    const spec = parseTarget(label);
    if (isSnapshot(spec) || (spec.kind === 'recording' && trafficIn(spec.folder)))
      throw new UsageError(
        `${label} holds no run of the suites.`,
        'Give --base a release, a recording or a build, or use diff.',
      );
    const rules = readRules(given.accept, given.narrowAccept);
    const [own, other] = optionsForEach([spec, subject], given) as [TargetOptions, TargetOptions];
    const settings = { ...given, ...own, serverCoverage: undefined, progress: labelled(given.progress, label) };
    const [old, now] = [await builtOf(spec, settings), await builtOf(subject, other)];
    const builds = old?.war && now?.war && { old, now, changed: changedCode(old.build, now.build) };
    const learnt = old?.war && hasJava() ? new Learnt(spec, old, old.war.sha256, settings) : undefined;
    return new AgainstBase(spec, subject, settings, rules, builds, learnt);
  }

  /** Whether the build under test needs JaCoCo's agent. */
  get traces(): boolean {
    return Boolean(this.learnt && this.builds?.changed.classes.length);
  }

  /** For `--grep CLASS`. */
  get clues(): CluesOfBase {
    return { avoiding: this.avoiding, mappingsOfBase: this.builds?.old.mappings };
  }

  private get avoiding(): CluesOfBase['avoiding'] {
    const { learnt } = this;
    return (
      learnt &&
      (async (classes, scenarios) => {
        const reach = [...(await learnt.of(scenarios)).scenarios];
        return new Set(
          reach.flatMap(([id, { runs }]) =>
            runs && ![...runs].some((key) => classes.includes(ownerOf(key))) ? [id] : [],
          ),
        );
      })
    );
  }

  /** Learns the base, and with `--only-changed` leaves out the scenarios that run no changed code. */
  async narrowed(selection: Selection): Promise<Selection> {
    const { builds, learnt, settings } = this;
    const reach = await learnt?.of(selection.scenarios);
    if (!settings.onlyChanged) return selection;
    const concern = builds && reach ? concernIn(builds, reach) : ({ kind: builds ? 'no-java' : 'not-booted' } as const);
    if ('kind' in concern || !builds || !learnt) {
      this.unplaced = concern as Unplaced;
      return selection;
    }
    const takes = readRecording(learnt.folder);
    // Where the two have the same operations, they agree.
    const differ = !isDeepStrictEqual(departuresIn(builds.old), departuresIn(builds.now));
    const served = [builds.old, builds.now].flatMap((built) => servedBy(built, concern));
    const asks = [builds.now, ...(differ ? [builds.old] : [])].map((built) => asksFor(served, built, takes));
    const isConcerned = (scenario: Scenario): boolean => {
      const runs = reach?.scenarios.get(scenario.id)?.runs;
      return !runs || [...runs].some((key) => concerns(concern, key)) || asks.some((each) => each(scenario));
    };
    const applying = selection.scenarios.filter(({ releases }) => isIn(builds.now.build.release, releases));
    const scenarios = applying.filter(isConcerned);
    // What the filter has left out may be just what runs the change.
    if (scenarios.length === 0 && selection.filtered.length > 0 && builds.changed.classes.length > 0)
      throw new NothingChecked(
        this.subject.label,
        'none that you have chosen runs changed code',
        `Widen ${settings.grep === undefined ? 'what --exclude leaves' : '--grep'}, or leave out --only-changed.`,
      );
    const usualSeconds = new Map(scenarios.map(({ id }) => [id, reach?.scenarios.get(id)?.seconds ?? 0]));
    return { ...selection, scenarios, usualSeconds, unchanged: applying.length - scenarios.length };
  }

  note({ id }: Scenario, { coverage }: TimedRun): void {
    if (coverage) this.dumps.set(id, coverage);
  }

  /** `boot` is JaCoCo's data of the build's boot. */
  async judge(now: Side, selection: Selection, boot: Buffer | undefined): Promise<JudgedVerify> {
    const { builds, rules, settings, unplaced } = this;
    const { shard } = now.result;
    const [old, methodsOf] = await Promise.all([
      this.side(shard ? shareOf(selection, now) : selection),
      builds &&
        boot &&
        probeReader(
          builds.now.build,
          builds.changed.classes.map(({ name }) => name),
          mavenFor(settings),
        ),
    ]);
    const diff = diffSides(
      old,
      now,
      // An id covers the values of the whole run, so only the merge can hold the changes against an accept file.
      shard && rules.accept.length > 0 ? { ...settings, rules, failOn: 'never' } : { ...settings, rules },
      shard !== undefined || selection.unchanged !== undefined || selection.scenarios.every(({ probes }) => probes),
    );
    rules.saveNarrowed(settings.progress);
    const ran = new Map([...this.dumps].map(([id, dump]) => [id, methodsOf?.(hitsIn(dump)) ?? []]));
    const all = methodsOf && boot && new Set([...methodsOf(hitsIn(boot)), ...[...ran.values()].flat()]);
    const changed = builds && {
      classes: builds.changed.classes.map(({ name }) => name),
      files: [...builds.changed.files],
      notRun: all && notRunAmong(builds.changed, builds.now.build, all, now.result),
    };
    const findings = builds ? withSuspects(now.result, builds.changed, ran, builds.now) : now.result.findings;
    const differences = diff.changes.map((change) => [...change.differences]);
    const comparison = { differences, accept: rules.accept, failOn: settings.failOn ?? 'breaking' };
    const result = {
      ...now.result,
      findings,
      base: { diff, changed, ranAll: unplaced },
      shard: shard && { ...shard, comparison },
    };
    return { ...result, ...verdictOf(result) };
  }

  private async side(selection: Selection): Promise<Side> {
    const { spec, learnt, builds, settings } = this;
    const source: TargetSpec = learnt ? { kind: 'recording', label: spec.label, folder: learnt.folder } : spec;
    const opened = await openTarget(source, {
      ...(learnt ? forReplay(settings) : settings),
      operations: selection.operations,
    });
    // A recording alone does not tell that its build lacked what the project declares.
    const target = {
      ...opened,
      standard: extended(opened.standard, { departures: builds && departuresIn(builds.old) }),
    };
    const scenarios = selection.scenarios.filter(({ probes }) => !probes);
    const { progress, signal } = settings;
    return runSide(target, scenarios, { filtered: selection.filtered, progress, signal, mayBeEmpty: true }).finally(
      () => target.close(),
    );
  }
}

/** The scenarios of a shard. The first one also gets those that only the base has. */
function shareOf(selection: Selection, { result, standard }: Side): Selection {
  const own = new Set(result.scenarios.map(({ id }) => id));
  const isOfShard = ({ id, releases }: Scenario): boolean =>
    own.has(id) || (result.shard?.index === 1 && !standard.contract.is(releases));
  return { ...selection, scenarios: selection.scenarios.filter(isOfShard) };
}

const forReplay = ({ progress, reports, schema }: TargetOptions): TargetOptions => ({ progress, reports, schema });

const departuresIn = ({ mappings, build }: Built): Departures => departuresOf(mappings, build.release);

const servedBy = ({ mappings }: Built, concern: Concern): string[] =>
  mappings.filter(({ handler }) => concerns(concern, handler)).map(idOfMapping);

/** JaCoCo misses a method that throws at once, and the base never ran a handler that takes requests over. */
function asksFor(served: readonly string[], built: Built, takes: readonly Take[]): (scenario: Scenario) => boolean {
  const contract = new Contract(built.build.release, { departures: departuresIn(built) });
  return (scenario) =>
    served.length > 0 && Boolean(operationsSentBy(scenario, takes, contract)?.some((id) => served.includes(id)));
}

function concernIn(
  { old, now, changed }: { old: Built; now: Built; changed: ChangedCode },
  reach: Reach,
): Concern | Unplaced {
  const feature = (Object.keys(FEATURES) as Feature[]).find(
    (each) => offers(old.build.release, each) !== offers(now.build.release, each),
  );
  return feature ? { kind: 'release', name: feature } : concernOf(changed, now.build, reach);
}
