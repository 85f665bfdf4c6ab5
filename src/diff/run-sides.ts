import pLimit from 'p-limit';
import type { CHANGES, KNOWN, Settings, SIDES } from '../options/table.js';
import type { Clues } from '../runs/choice/filter.js';
import { orAfterBoot, select } from '../runs/choice/selection.js';
import { asAskedOf, runSide, type Side } from '../runs/side.js';
import { Interrupted } from '../scenarios/signals.js';
import { openTarget, optionsForEach } from '../targets/open.js';
import type { TargetSpec } from '../targets/spec.js';
import type { TargetOptions } from '../targets/target.js';
import { labelled } from '../util/progress.js';

export type SideSettings = Settings<typeof SIDES & typeof CHANGES & typeof KNOWN>;

/** All sides run the same choice of scenarios, so a choice by a Java class takes a boot of its own. */
async function askedOf(spec: TargetSpec, options: TargetOptions): Promise<Pick<Clues, 'contract' | 'mappings'>> {
  const target = await openTarget(spec, options);
  await target.close();
  return { contract: target.standard.contract, mappings: target.mappings ?? [] };
}

/**
 * Runs the suites against several targets and gives the sides in their order. Live targets run `jobs` at a time; a recording is
 * replayed when its turn comes, so that few are in memory at once. With `followsRecording` a live target is asked what the recording
 * beside it holds.
 */
export async function* runSides(
  specs: readonly TargetSpec[],
  settings: SideSettings,
  followsRecording: boolean,
): AsyncGenerator<Side> {
  const { failOnKnown, allowUnchecked, jobs = 1 } = settings;
  const options = optionsForEach(specs, settings);
  const selection =
    (await orAfterBoot(select(specs, settings))) ??
    (await select(specs, settings, await askedOf(specs.at(-1) as TargetSpec, options.at(-1) as TargetOptions)));
  // The others are stopped by the first failure, which is the one to tell.
  const stop = new AbortController();
  const signal = settings.signal ? AbortSignal.any([stop.signal, settings.signal]) : stop.signal;
  const run = async (spec: TargetSpec, index: number, leader?: Side): Promise<Side> => {
    if (signal.aborted) throw new Interrupted();
    const progress = labelled(settings.progress, spec.label);
    const target = await openTarget(spec, {
      ...settings,
      ...options[index],
      operations: selection.operations,
      progress,
    });
    if (spec.kind !== 'recording') progress.note(`Running the suites against appNG ${target.origin.release}`);
    const scenarios = leader ? asAskedOf(leader, selection.scenarios) : selection.scenarios;
    return runSide(target, scenarios, { ...selection, progress, signal, failOnKnown, allowUnchecked }).finally(() =>
      target.close(),
    );
  };
  const leading = followsRecording ? specs.findIndex(({ kind }) => kind === 'recording') : -1;
  const leader = leading < 0 ? undefined : await run(specs[leading] as TargetSpec, leading);
  const limit = pLimit(jobs);
  const live = specs.map((spec, index) => (spec.kind === 'recording' ? undefined : limit(run, spec, index, leader)));
  for (const side of live) side?.catch((error) => stop.abort(error));
  try {
    for (const [index, spec] of specs.entries())
      yield (index === leading && leader) || (await (live[index] ?? run(spec, index)));
  } catch (error) {
    throw stop.signal.reason ?? error;
  } finally {
    stop.abort();
    await Promise.allSettled(live);
  }
}
