import { readCassette, titleOfCassette } from '../cassette/cassette.js';
import { cassetteFile, readRecording, type Take } from '../cassette/recording.js';
import { UsageError } from '../errors.js';
import { loadScenarios } from '../scenario/load.js';
import type { Scenario } from '../scenario/scenario.js';
import { selected } from '../scenario/select.js';
import type { TargetSpec } from '../target/spec.js';
import { TRAFFIC, trafficScenario } from '../traffic/scenario.js';
import { missOf } from './as-recorded.js';

/** The scenarios of a run, and how they came to be chosen. */
export interface Selection {
  readonly scenarios: readonly Scenario[];
  /** Those that the filter left out. */
  readonly filtered: readonly Scenario[];
  /** They are the user's, who then expects every one of them to be checked. */
  readonly areOwn: boolean;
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
    run: async () => missOf('No suite has this scenario.'),
  };
}

/** What to run: the traffic of the first target that the proxy recorded, or else the suites and all that is recorded. */
export async function select(
  specs: readonly TargetSpec[],
  { suites, grep }: { readonly suites?: string; readonly grep?: string },
): Promise<Selection> {
  const takes = specs.flatMap((spec) => (spec.kind === 'recording' ? readRecording(spec.folder) : []));
  const fuzzed = takes.find(({ scenarios }) => scenarios.includes('fuzz/1'));
  if (fuzzed)
    throw new UsageError(`${fuzzed.folder} is the recording of a fuzz run.`, 'Check it with: appng-contract fuzz DIR');

  const traffic = takes.find(({ scenarios }) => scenarios.includes(TRAFFIC));
  const declared = traffic
    ? [trafficScenario(readCassette(cassetteFile(traffic.folder, TRAFFIC)))]
    : await loadScenarios(suites);
  const ids = new Set(declared.map(({ id }) => id));
  const unused = new Map(
    (traffic ? [] : takes.toReversed()).flatMap((take) =>
      take.scenarios.flatMap((id) => (ids.has(id) ? [] : [[id, take]])),
    ),
  );
  // Suites that have nothing to do with the recording must not pass on the strength of its cassettes.
  const areRelated = suites === undefined || takes.some(({ scenarios }) => scenarios.some((id) => ids.has(id)));
  const all = [...declared, ...(areRelated ? [...unused].map(([id, take]) => orphanOf(id, take)) : [])];
  const scenarios = selected(all, grep);
  return {
    scenarios,
    filtered: all.filter((scenario) => !scenarios.includes(scenario)),
    areOwn: suites !== undefined && !traffic,
    unusedCassettes: [...unused.keys()],
  };
}
