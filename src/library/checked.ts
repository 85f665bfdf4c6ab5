import { runDiff } from '../diff/run-diff.js';
import { settingsFrom } from '../options/settings.js';
import { DIFF, type DiffOptions, VERIFY, type VerifyOptions } from '../options/table.js';
import type { DiffResult, VerifyResult } from '../results/format/result.js';
import { parseTarget } from '../targets/spec.js';
import { runVerify } from '../verify/run-verify.js';

// The library's functions, once their modules are loaded.

export function verifyTarget(target: string, options: VerifyOptions): Promise<VerifyResult> {
  const settings = settingsFrom('verify', options, VERIFY);
  return runVerify(parseTarget(target), settings);
}

export function diffTargets(old: string, now: string, options: DiffOptions): Promise<DiffResult> {
  const settings = settingsFrom('diff', options, DIFF);
  return runDiff(parseTarget(old), parseTarget(now), settings);
}
