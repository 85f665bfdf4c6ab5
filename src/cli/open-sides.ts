import pLimit from 'p-limit';
import type { Progress } from '../base/progress.js';
import { Reaper } from '../connect/server/reaper/reaper.js';
import { Interrupted } from '../drive/scenario/signals.js';
import { openTarget, optionsForEach, outlivesRun } from '../drive/targets/open.js';
import type { TargetSpec } from '../drive/targets/spec.js';
import { asAskedOf, runSide, type Side } from '../judge/diff/side.js';
import { select } from '../judge/verify/selection.js';
import type { CompareFlags } from './flags.js';
import { interruptibly, TIDYING } from './interrupt.js';
import { terminalProgress } from './terminal-progress.js';

function labelled(progress: Progress, label: string): Progress {
  return {
    note: (text) => progress.note(`${label}: ${text}`),
    status: (text) => progress.status(text && `${label}: ${text}`),
  };
}

/**
 * Runs the suites against several targets and hands `use` the sides in their order. Live targets run `--jobs` at a
 * time; a recording is replayed when its turn comes, so that few are in memory at once. With `followsRecording`
 * a live target is asked what the recording beside it holds.
 */
export async function withSides(
  specs: readonly TargetSpec[],
  flags: CompareFlags & { readonly followsRecording?: boolean },
  use: (sides: AsyncIterable<Side>) => Promise<number>,
): Promise<number> {
  const progress = terminalProgress();
  const selection = await select(specs, flags);
  const { failOnKnown, allowUnchecked } = flags;
  const options = optionsForEach(specs, { ...flags, progress });
  return interruptibly(
    specs.some((spec) => outlivesRun(spec, flags)) ? TIDYING : undefined,
    progress,
    async (interrupted) => {
      const stop = new AbortController();
      interrupted.addEventListener('abort', () => stop.abort());
      const run = async (spec: TargetSpec, index: number, leader?: Side): Promise<Side> => {
        if (stop.signal.aborted) throw new Interrupted();
        const own = { progress: labelled(progress, spec.label), signal: stop.signal };
        const secretFile = (index > 0 && flags.newSecretFile) || flags.secretFile;
        const target = await openTarget(spec, { ...flags, ...options[index], ...own, secretFile });
        try {
          if (spec.kind !== 'recording') own.progress.note(`Running the suites against appNG ${target.origin.release}`);
          const scenarios = leader ? asAskedOf(leader, selection.scenarios) : selection.scenarios;
          return await runSide(target, scenarios, { ...selection, ...own, failOnKnown, allowUnchecked });
        } finally {
          await target.close();
        }
      };
      const limit = pLimit(flags.jobs);
      const failures: unknown[] = [];
      const leading = flags.followsRecording ? specs.findIndex(({ kind }) => kind === 'recording') : -1;
      const leader = leading < 0 ? undefined : await run(specs[leading] as TargetSpec, leading);
      const live = specs.map((spec, index) =>
        spec.kind === 'recording' ? undefined : limit(run, spec, index, leader),
      );
      for (const side of live) {
        side?.catch((error) => {
          failures.push(error);
          stop.abort();
        });
      }
      async function* sides(): AsyncGenerator<Side> {
        for (const [index, spec] of specs.entries())
          yield (index === leading && leader) || (await (live[index] ?? run(spec, index)));
      }
      try {
        return await use(sides());
      } catch (error) {
        // The others are stopped by the first failure, which is the one to tell.
        throw failures[0] ?? error;
      } finally {
        stop.abort();
        await Promise.allSettled(live);
        await Reaper.closeAll();
      }
    },
  );
}
