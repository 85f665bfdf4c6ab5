import { readRules } from '../diff/accept.js';
import { diffSides } from '../diff/diff.js';
import { runSide, type Side } from '../diff/side.js';
import type { DiffResult } from '../result/diff.js';
import type { VerifyResult } from '../result/verify.js';
import { readBaseline } from '../run/baseline.js';
import { scenariosFor } from '../run/scenarios.js';
import { verify } from '../run/verify.js';
import { selected } from '../scenario/select.js';
import { openTarget, optionsForEach } from '../target/open.js';
import { parseTarget } from '../target/spec.js';
import type { TargetOptions } from '../target/target.js';
import { checkOptionsOf } from './check-options.js';
import type { DiffOptions, VerifyOptions } from './library.js';
import { targetOptionsOf } from './options.js';
import { DIFF, VERIFY } from './shapes.js';

export async function verifyTarget(label: string, options: VerifyOptions): Promise<VerifyResult> {
  checkOptionsOf('verify', options, VERIFY);
  const [spec, targetOptions] = [parseTarget(label), targetOptionsOf(options)];
  const baseline = options.baseline === undefined ? [] : readBaseline(options.baseline, false);
  const scenarios = selected(await scenariosFor([spec], options.suites), options.grep);
  const target = await openTarget(spec, targetOptions);
  return verify(target, scenarios, { ...options, baseline, progress: targetOptions.progress }).finally(() =>
    target.close(),
  );
}

export async function diffTargets(old: string, now: string, options: DiffOptions): Promise<DiffResult> {
  checkOptionsOf('diff', options, DIFF);
  const specs = [parseTarget(old), parseTarget(now)];
  const rules = options.accept === undefined ? undefined : readRules(options.accept);
  const scenarios = selected(await scenariosFor(specs, options.suites), options.grep);
  const each = optionsForEach(specs, targetOptionsOf(options));
  const sides: Side[] = [];
  for (const [index, spec] of specs.entries()) {
    const own = each[index] as TargetOptions;
    const target = await openTarget(spec, own);
    sides.push(await runSide(target, scenarios, { progress: own.progress }).finally(() => target.close()));
  }
  return diffSides(...(sides as [Side, Side]), { failOn: options.failOn, rules });
}
