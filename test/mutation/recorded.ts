import { routeOf } from '../../src/contract/route.js';
import { readCassette } from '../../src/recordings/cassette.js';
import { readRecording } from '../../src/recordings/recording.js';
import { verify } from '../../src/runs/run-suites.js';
import { loadScenarios } from '../../src/scenarios/load.js';
import { cassetteFile } from '../../src/store/holding.js';
import { openRecording } from '../../src/targets/of-recording.js';
import { SILENT } from '../../src/util/progress.js';
import { shipped } from '../support/cli.js';

const RELEASE = '1.22.1';

export const recording = openRecording(RELEASE, shipped(RELEASE));

/** Each scenario with its recorded exchanges, shortest first. */
export const recorded = (await loadScenarios())
  .flatMap((scenario) => {
    const take = readRecording(shipped(RELEASE)).find(({ scenarios }) => scenarios.includes(scenario.id));
    const exchanges = take ? readCassette(cassetteFile(take.folder, scenario.id)) : [];
    return take
      ? [
          {
            scenario,
            database: take.origin.database,
            exchanges: exchanges.map((exchange) => ({
              ...exchange,
              operation: routeOf(exchange.request)?.operation.id,
            })),
          },
        ]
      : [];
  })
  .sort((left, right) => left.exchanges.length - right.exchanges.length);

/** The new findings of a scenario. A replay miss is none: a live server would have answered. */
export async function alarms(target, scenario) {
  const { findings } = await verify(target, [scenario], { progress: SILENT });
  return findings.filter(({ known }) => !known);
}

/** Prints the share caught by kind, and those that were not. */
export function tally(results) {
  const kinds = [...new Set(results.map(({ kind }) => kind))];
  const share = (some) => `${some.filter(({ caught }) => caught).length}/${some.length}`;
  const lines = kinds.map((kind) => `${kind}: ${share(results.filter((result) => result.kind === kind))}`);
  console.log(
    [
      ...results.filter(({ caught }) => !caught).map(({ name }) => `missed  ${name}`),
      ...lines,
      `all: ${share(results)}`,
    ].join('\n'),
  );
  return results.filter(({ caught }) => caught).length / results.length;
}
