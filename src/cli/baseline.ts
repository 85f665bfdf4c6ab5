import { dirname } from 'node:path';
import { UsageError } from '../base/errors.js';
import { checkWritable } from '../base/files/claim.js';
import type { Progress } from '../base/progress.js';
import { count } from '../base/text.js';
import type { VerifyResult } from '../judge/result/verify.js';
import { type BaselineEntry, readBaseline, writeBaseline } from '../judge/verify/baseline.js';
import { BASELINE } from '../judge/verify/findings.js';

export interface Baseline {
  readonly baseline: readonly BaselineEntry[];
  readonly acceptAll: boolean;
  /** Writes the file, if that was asked for and the run was sound. */
  update(result: Pick<VerifyResult, 'findings' | 'fixed'>, wasSound: boolean): void;
}

export function openBaseline(
  { baseline: file, updateBaseline = false }: { readonly baseline?: string; readonly updateBaseline?: boolean },
  progress: Progress,
): Baseline {
  if (updateBaseline && file === undefined)
    throw new UsageError('--update-baseline needs a file.', 'Add --baseline FILE.');
  if (updateBaseline && file !== undefined) checkWritable(dirname(file), '--baseline');
  const baseline = file === undefined ? [] : readBaseline(file, updateBaseline);
  return {
    baseline,
    acceptAll: updateBaseline,
    update({ findings, fixed }, wasSound) {
      if (!updateBaseline || file === undefined) return;
      if (!wasSound) return progress.note(`${file} was not written, because the run did not finish soundly.`);
      const entries = writeBaseline(
        file,
        baseline,
        findings.filter(({ knownAs }) => knownAs === BASELINE),
        fixed.map(({ id }) => id),
      );
      progress.note(`${file} now holds ${count(entries, 'finding')}.`);
    },
  };
}
