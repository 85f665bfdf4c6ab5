import { readCassette } from '../cassette/cassette.js';
import { cassetteFile, readRecording } from '../cassette/recording.js';
import { loadScenarios } from '../scenario/load.js';
import type { Scenario } from '../scenario/scenario.js';
import type { TargetSpec } from '../target/spec.js';
import { TRAFFIC, trafficScenario } from '../traffic/scenario.js';

/** What to run: the traffic of the first target that the proxy recorded, or else the suites. */
export async function scenariosFor(specs: readonly TargetSpec[], suites: string | undefined): Promise<Scenario[]> {
  const takes = specs.flatMap((spec) => (spec.kind === 'recording' ? readRecording(spec.folder) : []));
  const take = takes.find(({ scenarios }) => scenarios.includes(TRAFFIC));
  return take ? [trafficScenario(readCassette(cassetteFile(take.folder, TRAFFIC)))] : loadScenarios(suites);
}
