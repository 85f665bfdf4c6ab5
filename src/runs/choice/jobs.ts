import { availableParallelism, totalmem } from 'node:os';
import type { TargetSpec } from '../../targets/spec.js';
import type { TargetOptions } from '../../targets/target.js';
import { UsageError } from '../../util/errors.js';

/** Fewer do not pay for the boot of another server. */
const SCENARIOS_FOR_A_SERVER = 100;
/** Nor does less work beside the longest scenario. */
const SECONDS_FOR_A_SERVER = 12;
/** Its heap, its database, and as much again for the rest of the machine. */
const BYTES_FOR_A_SERVER = 2 * 1024 ** 3;
const MOST_SERVERS = 4;

export interface Capacity {
  readonly cores: number;
  readonly bytes: number;
}

const capacityHere = (): Capacity => ({
  cores: availableParallelism(),
  bytes: Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY),
});

/** How many throw-away servers a run starts unless it is told. `seconds` are those of its scenarios, where they are known. */
export function usualJobs(scenarios: number, { cores, bytes }: Capacity, seconds: readonly number[] = []): number {
  const besideLongest = seconds.reduce((sum, each) => sum + each, 0) - Math.max(0, ...seconds);
  const busy = Math.max(scenarios / SCENARIOS_FOR_A_SERVER, 1 + besideLongest / SECONDS_FOR_A_SERVER);
  const limits = [cores, bytes / BYTES_FOR_A_SERVER, busy, MOST_SERVERS];
  return Math.max(1, Math.floor(Math.min(...limits)));
}

/** How many scenarios run at once on a target. */
export function jobsFor(
  { kind, label }: TargetSpec,
  { jobs: given, database, debugPort }: Pick<TargetOptions, 'database' | 'debugPort'> & { readonly jobs?: number },
  scenarios: number,
  seconds?: readonly number[],
): number {
  // A debugger attaches to one server.
  const jobs = debugPort === undefined ? given : 1;
  const isThrowAway = kind === 'jvm' || kind === 'docker';
  const sharesDatabase = isThrowAway && database?.startsWith('jdbc:');
  if (jobs !== undefined && jobs > 1 && (sharesDatabase || kind === 'image')) {
    throw new UsageError(
      `--jobs does not apply to ${sharesDatabase ? 'servers that would share one database' : label}.`,
      'Leave it out, or split the run with --shard.',
    );
  }
  return Math.max(
    1,
    Math.min(scenarios, jobs ?? (isThrowAway && !sharesDatabase ? usualJobs(scenarios, capacityHere(), seconds) : 1)),
  );
}
