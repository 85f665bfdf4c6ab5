import { UsageError } from '../../base/errors.js';
import type { TargetSpec } from '../../drive/targets/spec.js';
import { usualJobs } from './schedule.js';

/** How many scenarios run at once on a target. */
export function jobsFor(
  { kind, label }: TargetSpec,
  { jobs, database }: { readonly jobs?: number; readonly database?: string },
  scenarios: number,
): number {
  const isThrowAway = kind === 'jvm' || kind === 'docker';
  const sharesDatabase = isThrowAway && database?.startsWith('jdbc:');
  if (jobs !== undefined && jobs > 1 && (sharesDatabase || kind === 'image')) {
    throw new UsageError(
      `--jobs does not apply to ${sharesDatabase ? 'servers that would share one database' : label}.`,
      'Leave it out, or split the run with --shard.',
    );
  }
  return Math.max(1, Math.min(scenarios, jobs ?? (isThrowAway && !sharesDatabase ? usualJobs(scenarios) : 1)));
}
