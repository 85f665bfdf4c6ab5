import { parseTarget } from '../../drive/targets/spec.js';
import type { DiffResult, VerifyResult } from '../../judge/result/result.js';
import { settingsFrom } from '../options/check.js';
import { DIFF, type DiffOptions, VERIFY, type VerifyOptions } from '../options/table.js';
import { runDiff } from './run-diff.js';
import { runVerify } from './run-verify.js';

// The library's functions, once their modules are loaded.

export function verifyTarget(target: string, options: VerifyOptions): Promise<VerifyResult> {
  const settings = settingsFrom('verify', options, VERIFY);
  return runVerify(parseTarget(target), settings);
}

export function diffTargets(old: string, now: string, options: DiffOptions): Promise<DiffResult> {
  const settings = settingsFrom('diff', options, DIFF);
  return runDiff(parseTarget(old), parseTarget(now), settings);
}
