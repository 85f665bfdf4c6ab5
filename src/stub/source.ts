import { closest } from 'fastest-levenshtein';
import { readCassette } from '../cassette/cassette.js';
import { cassetteFile, readRecording } from '../cassette/recording.js';
import type { Standard } from '../checks/step.js';
import { UsageError } from '../errors.js';
import type { Exchange } from '../http/exchange.js';
import { recordingFolder } from '../target/spec.js';
import { standardOfTake } from '../target/standard.js';

const STARTER = 'starter/an-example-of-everything';

/** A recording as the stub sees it. */
export interface Source {
  readonly standard: Standard;
  /** Those of one scenario; by default the starting set of a shipped release, or else all. */
  exchangesOf(scenario?: string): Exchange[];
  /** The answer to `GET /`, where the recording has one. */
  home(): Exchange | undefined;
}

export function openSource(recording: string): Source {
  const takes = readRecording(recordingFolder(recording));
  const files = new Map(
    takes
      .toReversed()
      .flatMap(({ folder, scenarios }) => scenarios.map((id) => [id, cassetteFile(folder, id)] as const)),
  );
  const ids = [...files.keys()].sort();
  const exchangesOf = (scenario?: string): Exchange[] => {
    const wanted = scenario ?? (files.has(STARTER) ? STARTER : undefined);
    if (wanted === undefined) return ids.flatMap(exchangesOf);
    const file = files.get(wanted);
    if (!file)
      throw new UsageError(
        `${recording} has no scenario ${wanted}.`,
        `The nearest is ${ids.find((id) => id.includes(wanted)) ?? closest(wanted, ids)}. Its recording.yaml lists all.`,
      );
    return readCassette(file);
  };
  return {
    standard: standardOfTake(takes[0], undefined),
    exchangesOf,
    home: () =>
      ids
        .filter((id) => /^(home|traffic)\//.test(id))
        .flatMap((id) => exchangesOf(id))
        .find(({ request, response }) => request.path === '/' && response.status === 200),
  };
}
