import { Contract } from '../../contract/contract.js';
import type { Declaration } from '../../contract/extension.js';
import { trafficIn, trafficScenario } from '../../proxy/scenario.js';
import { titleOfCassette } from '../../recordings/cassette.js';
import { readRecording, type Take } from '../../recordings/recording.js';
import { readResult, type VerifyResult } from '../../results/format/result.js';
import { declarationsOf, loadScenarios } from '../../scenarios/load.js';
import { runOfSteps, type Scenario } from '../../scenarios/scenario.js';
import { NEWEST_PUBLISHED } from '../../server/maven/pins.js';
import { readSnapshot } from '../../snapshots/snapshot.js';
import { cassetteFile } from '../../store/holding.js';
import { builtOf, optionsForEach } from '../../targets/open.js';
import { nearestShipped, recordingFolder, shippedReleases, type TargetSpec } from '../../targets/spec.js';
import type { TargetOptions } from '../../targets/target.js';
import { UsageError } from '../../util/errors.js';
import { type Clues, filtered, NeedsBoot } from './filter.js';
import { probesOf } from './probing.js';

/** The scenarios of a run, and how they came to be chosen. */
export interface Selection {
  readonly scenarios: readonly Scenario[];
  /** Those that the filter left out. */
  readonly filtered: readonly Scenario[];
  /** Those that `--since` left out. */
  readonly passedBefore?: readonly Scenario[];
  readonly notes?: readonly string[];
  /** How many `--only-changed` left out. */
  readonly unchanged?: number;
  /** What each scenario took on the base, by its id. */
  readonly usualSeconds?: ReadonlyMap<string, number>;
  /** What the config and the suites declare. */
  readonly operations: readonly Declaration[];
  /** The ids of cassettes that no suite has a scenario for. */
  readonly unusedCassettes: readonly string[];
}

function orphanOf(id: string, { folder }: Take): Scenario {
  return {
    id,
    suite: id.replace(/\/.*/, ''),
    title: titleOfCassette(cassetteFile(folder, id)),
    access: 'disposable',
    isOrphan: true,
    run: async () => runOfSteps([], [], { miss: 'No suite has this scenario.' }),
  };
}

export interface SelectOptions extends TargetOptions {
  readonly suites?: string;
  readonly addSuites?: string;
  readonly grep?: string;
  readonly exclude?: readonly string[];
  /** The folder of a snapshot, and one of packages, of the server on which a client's traffic was recorded. */
  readonly snapshot?: string;
  readonly packages?: string;
}

async function loadSuites(suites: string | undefined, addSuites: string | undefined): Promise<Scenario[]> {
  const own = async (folder: string): Promise<Scenario[]> =>
    (await loadScenarios(folder)).map((each) => ({ ...each, isOwn: true }));
  const usual = await (suites === undefined ? loadScenarios() : own(suites));
  const added = addSuites === undefined ? [] : await own(addSuites);
  const clash = added.find(({ id }) => usual.some((other) => other.id === id));
  if (clash)
    throw new UsageError(`Two suites have the scenario ${clash.id}.`, `Rename it, or its file in ${addSuites}.`);
  return [...usual, ...added];
}

/** By the last target, which is the one under test. */
async function cluesOf(
  specs: readonly TargetSpec[],
  options: TargetOptions,
  declared: readonly Declaration[],
  takes: readonly Take[],
  booted: Contract | undefined,
): Promise<Clues> {
  const [spec, own] = [specs.at(-1), optionsForEach(specs, options).at(-1)];
  const built = spec && own && (await builtOf(spec, own));
  const release = built?.build.release ?? takes.at(-1)?.origin.release ?? shippedReleases().at(-1) ?? NEWEST_PUBLISHED;
  const { departures, features } = takes.find((take) => take.departures ?? take.features) ?? {};
  return {
    contract: booted ?? new Contract(release, { declared, departures, features }),
    takes: () => [...takes, ...readRecording(recordingFolder(nearestShipped(release)))],
    built,
  };
}

/** What the config and the suites declare. The suites must have been loaded. */
export const declaredIn = ({ operations = [], suites, addSuites }: SelectOptions): Declaration[] => [
  ...operations,
  ...declarationsOf([suites ?? [], addSuites ?? []].flat()),
];

/** What to run: the traffic of the first target that the proxy recorded, or else the suites and all that is recorded. */
export async function select(
  specs: readonly TargetSpec[],
  options: SelectOptions,
  {
    withProbes,
    contract,
    ...ofBase
  }: { readonly withProbes?: boolean } & Partial<Pick<Clues, 'contract' | 'mappings' | 'avoiding'>> = {},
): Promise<Selection> {
  const { suites, addSuites, snapshot, packages } = options;
  const takes = specs.flatMap((spec) => (spec.kind === 'recording' ? readRecording(spec.folder) : []));
  const fuzzed = takes.find(({ scenarios }) => scenarios.includes('fuzz/1'));
  if (fuzzed)
    throw new UsageError(`${fuzzed.folder} is the recording of a fuzz run.`, 'Check it with: appng-contract fuzz DIR');

  const [traffic] = specs.flatMap((spec) => (spec.kind === 'recording' && trafficIn(spec.folder)) || []);
  if (!traffic && (snapshot ?? packages) !== undefined)
    throw new UsageError(
      `--${snapshot ? 'snapshot' : 'packages'} applies only to a client's traffic.`,
      'Leave it out.',
    );
  const known = {
    resources: snapshot === undefined ? undefined : readSnapshot(snapshot).resources,
    packages: packages === undefined ? undefined : (await import('../../snapshots/archives.js')).readPackages(packages),
  };
  const written = traffic ? [trafficScenario({ ...traffic, ...known })] : await loadSuites(suites, addSuites);
  const operations = declaredIn(options);
  const clues = { ...(await cluesOf(specs, options, operations, takes, contract)), ...ofBase };
  const isRecorded = ({ id }: Scenario): boolean =>
    takes.length === 0 || takes.some(({ scenarios }) => scenarios.includes(id));
  const declared = [...written, ...(withProbes && !traffic ? probesOf(clues.contract).filter(isRecorded) : [])];
  const ids = new Set(declared.map(({ id }) => id));
  const unused = new Map(
    (traffic ? [] : takes.toReversed()).flatMap((take) =>
      take.scenarios.flatMap((id) => (ids.has(id) ? [] : [[id, take]])),
    ),
  );
  // Suites that have nothing to do with the recording must not pass on the strength of its cassettes.
  const areRelated = suites === undefined || takes.some(({ scenarios }) => scenarios.some((id) => ids.has(id)));
  const all = [...declared, ...(areRelated ? [...unused].map(([id, take]) => orphanOf(id, take)) : [])];
  const scenarios = await filtered(all, options, clues);
  return {
    scenarios,
    filtered: all.filter((scenario) => !scenarios.includes(scenario)),
    operations,
    unusedCassettes: [...unused.keys()],
  };
}

/** Nothing where the choice takes the running build. */
export function orAfterBoot(selecting: Promise<Selection>): Promise<Selection | undefined> {
  return selecting.catch((error) => (error instanceof NeedsBoot ? undefined : Promise.reject(error)));
}

export function readEarlierRun(file: string | undefined): VerifyResult | undefined {
  if (file === undefined) return undefined;
  const report = readResult(file);
  if (report.command === 'verify') return report;
  throw new UsageError(`${file} is a report of ${report.command}.`, 'Give --since the report.json of verify.');
}

/** Leaves out what passed in an earlier report and is unchanged since. What that run left out so stays left out. */
export function since(selection: Selection, report: VerifyResult | undefined, release?: string): Selection {
  if (!report) return selection;
  if (release !== undefined && release !== report.release)
    return {
      ...selection,
      notes: [`--since has left out nothing, since its report is of appNG ${report.release}, not ${release}.`],
    };
  const settled = report.scenarios.filter(
    ({ outcome, unchecked }) => (outcome === 'passed' || outcome === 'known') && !unchecked?.required,
  );
  const sources = new Map([
    ...Object.entries(report.passedBefore ?? {}),
    ...settled.map(({ id, source }) => [id, source] as const),
  ]);
  const passedBefore = selection.scenarios.filter(
    ({ id, source }) => source !== undefined && sources.get(id) === source,
  );
  return {
    ...selection,
    scenarios: selection.scenarios.filter((scenario) => !passedBefore.includes(scenario)),
    passedBefore,
  };
}
