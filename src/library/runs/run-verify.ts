import { UsageError } from '../../base/errors.js';
import type { Scenario } from '../../drive/scenario/scenario.js';
import { openTarget } from '../../drive/targets/open.js';
import type { TargetSpec } from '../../drive/targets/spec.js';
import type { Target } from '../../drive/targets/target.js';
import type { JudgedVerify } from '../../judge/result/judged.js';
import type { VerifyResult } from '../../judge/result/result.js';
import { isSound } from '../../judge/verify/gate.js';
import { jobsFor } from '../../judge/verify/schedule.js';
import { readEarlierRun, select, since } from '../../judge/verify/selection.js';
import { type JudgeOptions, type Shard, verify } from '../../judge/verify/verify.js';
import { published } from '../../report/words/worded.js';
import type { Settings, VERIFY } from '../options/table.js';
import { openBaseline } from './baseline.js';

export interface Hooks extends Pick<JudgeOptions, 'onRun'> {
  /** All files have been read, and the target is not yet open. */
  onReady?(): void;
  before?(target: Target, scenarios: readonly Scenario[]): void;
  after?(target: Target, wasSound: boolean): void;
}

function parseShard(text: string): Shard {
  const [index = 0, total = 0] = /^(\d{1,3})\/(\d{1,3})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total) return { index, total };
  throw new UsageError(`--shard cannot take ${text}.`, 'Give I/N with I from 1 to N, such as 2/4.');
}

/** Opens the target, runs the suites and closes it. The commands `verify` and `record` and the library all come here. */
export async function runVerify(
  spec: TargetSpec,
  settings: Settings<typeof VERIFY>,
  hooks: Hooks = {},
): Promise<VerifyResult> {
  const shard = settings.shard === undefined ? undefined : parseShard(settings.shard);
  const baseline = openBaseline(settings);
  const all = await select([spec], settings);
  const earlier = settings.since === undefined ? undefined : readEarlierRun(settings.since);
  const servers = jobsFor(spec, settings, since(all, earlier).scenarios.length / (shard?.total ?? 1));
  hooks.onReady?.();
  const target = await openTarget(spec, { ...settings, servers: Math.ceil(servers) });
  let result: JudgedVerify;
  try {
    const { release } = target.origin;
    const selection = since(all, earlier, release);
    hooks.before?.(target, selection.scenarios);
    if (spec.kind !== 'recording') settings.progress.note(`Running the suites against appNG ${release}`);
    const { onRun } = hooks;
    result = await verify(target, selection.scenarios, { ...settings, ...baseline, ...selection, shard, onRun });
  } finally {
    await target.close();
  }
  baseline.update(result, isSound(result, settings.bail));
  hooks.after?.(target, isSound(result, settings.bail));
  return published(result, settings);
}
