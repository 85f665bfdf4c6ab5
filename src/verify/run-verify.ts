import type { Settings, VERIFY } from '../options/table.js';
import { foundLine } from '../reports/words/of-findings.js';
import { published } from '../reports/words/worded.js';
import { ServerLog } from '../results/findings/server-log.js';
import type { JudgedVerify } from '../results/format/judged.js';
import type { VerifyResult } from '../results/format/result.js';
import { openBaseline } from '../runs/baseline-update.js';
import { jobsFor } from '../runs/choice/jobs.js';
import type { Selection } from '../runs/choice/selection.js';
import { declaredIn, orAfterBoot, readEarlierRun, select, since } from '../runs/choice/selection.js';
import { type JudgeOptions, type Shard, verify } from '../runs/run-suites.js';
import { runSide, type Side } from '../runs/side.js';
import { isSound } from '../runs/soundness.js';
import type { Scenario } from '../scenarios/scenario.js';
import { openTarget, optionsForEach } from '../targets/open.js';
import { parseTarget, type TargetSpec } from '../targets/spec.js';
import type { Target } from '../targets/target.js';
import { orClose, UsageError } from '../util/errors.js';
import type { AgainstBase } from './base/against-base.js';

export interface Hooks extends Pick<JudgeOptions, 'onRun'> {
  /** The report of `--since`, where it had to be read first. */
  readonly earlier?: VerifyResult;
  before?(target: Target, scenarios: readonly Scenario[]): Promise<void>;
  after?(target: Target, wasSound: boolean): void;
  /** Gets the masked log of the throw-away servers, however the run ends. */
  onLog?(text: string): void;
}

function parseShard(text: string): Shard {
  const [index = 0, total = 0] = /^(\d{1,3})\/(\d{1,3})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= total) return { index, total };
  throw new UsageError(`--shard cannot take ${text}.`, 'Give I/N with I from 1 to N, such as 2/4.');
}

async function baseOf(spec: TargetSpec, settings: Settings<typeof VERIFY>): Promise<AgainstBase | undefined> {
  if (settings.base !== undefined)
    return (await import('./base/against-base.js')).AgainstBase.open(settings.base, spec, settings);
  if (settings.onlyChanged)
    throw new UsageError('--only-changed needs a build to compare with.', 'Add --base, such as --base jvm:1.22.1.');
  return undefined;
}

/** `meanwhile` is done while the target boots. */
async function withChoice(
  opening: Promise<Target>,
  choose: (booted: Target) => Promise<Selection>,
  meanwhile: () => Promise<unknown> | undefined,
): Promise<[Target, Selection]> {
  const [opened, prepared] = await Promise.allSettled([opening, meanwhile()]);
  if (opened.status === 'rejected') throw opened.reason;
  return orClose(opened.value.close, async () => {
    if (prepared.status === 'rejected') throw prepared.reason;
    return [opened.value, await choose(opened.value)];
  });
}

/** Opens the target, runs the suites and closes it. The commands `verify` and `record` and the library all come here. */
export async function runVerify(
  spec: TargetSpec,
  given: Settings<typeof VERIFY>,
  hooks: Hooks = {},
): Promise<VerifyResult> {
  const shard = given.shard === undefined ? undefined : parseShard(given.shard);
  const baseline = openBaseline(given);
  const base = await baseOf(spec, given);
  const settings =
    given.base === undefined ? given : { ...given, ...optionsForEach([parseTarget(given.base), spec], given)[1] };
  const earlier = hooks.earlier ?? readEarlierRun(settings.since);
  const shards = shard?.total ?? 1;
  const serversFor = ({ scenarios, usualSeconds }: Selection): number => {
    const seconds = scenarios.map(({ id }) => (usualSeconds?.get(id) ?? 0) / shards);
    return Math.ceil(jobsFor(spec, settings, scenarios.length / shards, seconds));
  };
  /** Before the boot it is an estimate, since only the running build tells its operations and features. */
  const choose = async (booted?: Target): Promise<Selection> => {
    const mappings = booted && [...(booted.mappings ?? []), ...(base?.mappings ?? [])];
    const clues = { withProbes: true, avoiding: base?.avoiding, mappings, contract: booted?.standard.contract };
    const chosen = await select([spec], settings, clues);
    return since((await base?.narrowed(chosen, booted)) ?? chosen, earlier, booted?.origin.release);
  };
  const estimate = await orAfterBoot(choose());
  const opening = openTarget(spec, {
    ...settings,
    operations: declaredIn(settings),
    servers: estimate ? serversFor(estimate) : 1,
    isTraced: base?.traces,
  });
  const [opened, selection] = await withChoice(opening, choose, () => estimate && base?.prepare());
  const target = { ...opened, ...opened.withServers?.(serversFor(selection)) };
  const [log, told] = [new ServerLog(), new Set<string>()];
  const isLive = spec.kind !== 'recording';
  const onRun: JudgeOptions['onRun'] = (scenario, run, findings) => {
    hooks.onRun?.(scenario, run, findings);
    base?.note(scenario, run);
    if (hooks.onLog) log.addSteps(scenario.id, run.steps);
    for (const finding of findings.filter(({ known }) => isLive && !known))
      if (told.size < told.add(finding.id).size) settings.progress.note(foundLine(finding));
  };
  const options = {
    ...settings,
    ...baseline,
    ...selection,
    shard,
    onRun,
    mayBeEmpty: selection.unchanged !== undefined,
  };
  let result: JudgedVerify;
  let hasBegun = false;
  let loaded: string[] | undefined;
  let side: Side | undefined;
  try {
    log.add('the boot', target.boot?.log);
    await hooks.before?.(target, selection.scenarios);
    hasBegun = true;
    if (isLive) settings.progress.note(`Running the suites against appNG ${target.origin.release}`);
    // Before the scenarios, whose own sites do not run.
    const isWhole = [settings.suites, settings.grep].every((flag) => flag === undefined) && (shard?.index ?? 1) === 1;
    const sites = isWhole ? await target.monitor?.() : undefined;
    side = base && (await runSide(target, selection.scenarios, { ...options, sites, inBase: await base.inBase() }));
    result = side?.result ?? (await verify(target, selection.scenarios, { ...options, sites }));
    loaded = await target.loadedClasses?.();
  } finally {
    await target.close();
    if (target.boot && hasBegun) hooks.onLog?.(log.text);
  }
  if (base && side) result = await base.judge(side, selection, target, loaded);
  baseline.update(result, isSound(result, settings.bail));
  hooks.after?.(target, isSound(result, settings.bail));
  return published(result, settings);
}
