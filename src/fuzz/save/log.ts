import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Standard } from '../../contract/checks/step.js';
import { readCassette } from '../../recordings/cassette.js';
import { readRecording } from '../../recordings/recording.js';
import { formatCassette } from '../../recordings/writer.js';
import type { FuzzResult } from '../../results/format/result.js';
import { symptomOf } from '../../results/ids/finding-ids.js';
import type { Stage } from '../../scenarios/stage.js';
import { cassetteFile, FUZZ_FILE } from '../../store/holding.js';
import { reasonOf, UsageError } from '../../util/errors.js';
import { readJsonFile } from '../../util/files/json.js';
import type { Exchange } from '../../util/http/exchange.js';
import { CASE } from '../case.js';
import type { Tally } from '../hunt/tally.js';
import { execute } from '../send/execute.js';
import type { Run } from '../send/session.js';

const FORMAT_VERSION = 1;

const SHAPE = z.object({
  seed: z.number(),
  /** Why the run ended early. */
  stoppedBy: z.string().optional(),
  /** The symptoms of faults that a second run did not show. */
  dropped: z.array(z.string()).default([]),
  /** In the order of the cassettes `fuzz/1` and on. One with a symptom is the run that confirmed a finding. */
  runs: z.array(z.object({ case: CASE, symptom: z.string().optional() })),
});

/** The recording of a fuzz run. It holds the cases themselves, so it replays whatever later generators would make. */
export class Log {
  readonly cassettes = new Map<string, string>();
  readonly dropped: string[] = [];
  private readonly runs: z.infer<typeof SHAPE>['runs'] = [];

  constructor(private readonly seed: number) {}

  textOf(stoppedBy: string | undefined): string {
    const stop = stoppedBy === undefined ? '' : ` "stoppedBy": ${JSON.stringify(stoppedBy)},`;
    return `{"formatVersion": ${FORMAT_VERSION}, "seed": ${this.seed},${stop} "dropped": ${JSON.stringify(this.dropped)}, "runs": [\n${this.runs.map((run) => JSON.stringify(run)).join(',\n')}\n]}\n`;
  }

  add({ sent, steps, isBrokenOff }: Run, symptom?: string): void {
    if (isBrokenOff) return;
    // Only a finding's curl line needs the fixtures.
    this.runs.push({ case: symptom ? sent : { ...sent, fixtures: [] }, symptom });
    this.cassettes.set(`fuzz/${this.runs.length}`, formatCassette(`${sent.operation}, ${sent.phase}`, steps));
  }
}

/** The cassette gives the requests too, since today's masking may not be that of the recording. */
function inOrder(exchanges: readonly Exchange[]): Pick<Stage, 'exchange'> {
  const rest = [...exchanges];
  return {
    async exchange({ method, path }) {
      const next = rest.shift();
      if (next?.request.method === method && next.request.path === path) return next;
      throw new Error(`${method} ${path} is not its next step`);
    },
  };
}

/** Checks a recorded run again, and returns what its log says of the run itself. */
export async function replayLog(
  recording: string,
  standard: Standard,
  tally: Tally,
): Promise<Pick<FuzzResult, 'seed' | 'unconfirmed' | 'stoppedBy'>> {
  const folder = readRecording(recording)
    .map((take) => take.folder)
    .find((each) => existsSync(join(each, FUZZ_FILE)));
  if (!folder)
    throw new UsageError(
      `${recording} is no recording of a fuzz run.`,
      'Fuzz a server, such as jvm:1.22.1; --out DIR records that.',
    );
  const { seed, stoppedBy, runs, dropped } = readJsonFile(
    join(folder, FUZZ_FILE),
    'fuzz recording',
    FORMAT_VERSION,
    SHAPE,
  );
  // Any other fault counts where it shows, as no run is there to confirm it.
  const followedUp = new Set([...dropped, ...runs.map(({ symptom }) => symptom)]);
  for (const [index, { case: sent, symptom }] of runs.entries()) {
    const file = cassetteFile(folder, `fuzz/${index + 1}`);
    const stage = inOrder(readCassette(file));
    const execution = await execute(sent.calls, stage, standard).catch((error) => {
      throw new UsageError(`${file} does not fit ${FUZZ_FILE}: ${reasonOf(error)}`, 'Restore the recording.');
    });
    const run = { ...execution, sent };
    const confirmed = execution.problems.find((each) => symptomOf(each) === symptom);
    if (symptom === undefined) tally.count(run);
    for (const problem of execution.problems)
      if (problem === confirmed || !followedUp.has(symptomOf(problem))) tally.report(problem, run);
  }
  return { seed, stoppedBy, unconfirmed: dropped.length };
}
