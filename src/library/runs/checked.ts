import { parseTarget } from '../../drive/targets/spec.js';
import type { DiffResult } from '../../judge/result/diff.js';
import type { VerifyResult } from '../../judge/result/verify.js';
import { settingsFrom } from '../options/check.js';
import type { DiffOptions, VerifyOptions } from '../options/table.js';
import { DIFF, VERIFY } from '../options/table.js';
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
