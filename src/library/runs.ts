import { openTarget, optionsForEach } from '../drive/targets/open.js';
import { parseTarget, type TargetSpec } from '../drive/targets/spec.js';
import type { TargetOptions } from '../drive/targets/target.js';
import { readRules } from '../judge/diff/accept.js';
import { diffSides } from '../judge/diff/compare-sides.js';
import { asAskedOf, runSide, type Side } from '../judge/diff/side.js';
import { diffWithoutScenarios } from '../judge/diff/without-scenarios.js';
import type { DiffResult } from '../judge/result/diff.js';
import type { VerifyResult } from '../judge/result/verify.js';
import { readBaseline } from '../judge/verify/baseline.js';
import { jobsFor } from '../judge/verify/jobs.js';
import { select } from '../judge/verify/selection.js';
import { since } from '../judge/verify/since.js';
import { verify } from '../judge/verify/verify.js';
import { checkOptionsOf } from './check-options.js';
import type { DiffOptions, VerifyOptions } from './options.js';
import { targetOptionsOf } from './options.js';
import { DIFF, VERIFY } from './shapes.js';

export async function verifyTarget(label: string, options: VerifyOptions): Promise<VerifyResult> {
  checkOptionsOf('verify', options, VERIFY);
  const [spec, targetOptions] = [parseTarget(label), targetOptionsOf(options)];
  const baseline = options.baseline === undefined ? [] : readBaseline(options.baseline, false);
  const chosen = await select([spec], options);
  const selection = options.since === undefined ? chosen : since(chosen, options.since);
  const target = await openTarget(spec, {
    ...targetOptions,
    servers: jobsFor(spec, options, selection.scenarios.length),
  });
  return verify(target, selection.scenarios, {
    ...options,
    ...selection,
    baseline,
    progress: targetOptions.progress,
  }).finally(() => target.close());
}

export async function diffTargets(old: string, now: string, options: DiffOptions): Promise<DiffResult> {
  checkOptionsOf('diff', options, DIFF);
  const specs = [parseTarget(old), parseTarget(now)] as const;
  const rules = options.accept === undefined ? undefined : readRules(options.accept);
  const direct = await diffWithoutScenarios(...specs, { ...options, ...targetOptionsOf(options), rules });
  if (direct) return direct;
  const selection = await select(specs, options);
  const each = optionsForEach(specs, targetOptionsOf(options));
  const sides: Side[] = [];
  // A recording comes first, so that a live target can be asked what it holds.
  for (const index of specs[1]?.kind === 'recording' ? [1, 0] : [0, 1]) {
    const [spec, own, leader] = [specs[index] as TargetSpec, each[index] as TargetOptions, sides[1 - index]];
    const scenarios =
      leader && spec.kind !== 'recording' ? asAskedOf(leader, selection.scenarios) : selection.scenarios;
    const target = await openTarget(spec, own);
    sides[index] = await runSide(target, scenarios, { ...selection, progress: own.progress }).finally(() =>
      target.close(),
    );
  }
  return diffSides(...(sides as [Side, Side]), { ...options, rules });
}
