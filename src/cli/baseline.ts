import { UsageError } from '../errors.js';
import type { Progress } from '../progress.js';
import type { VerifyResult } from '../result/verify.js';
import { type BaselineEntry, readBaseline, writeBaseline } from '../run/baseline.js';
import { BASELINE } from '../run/findings.js';
import { count } from '../text.js';

export interface Baseline {
  readonly baseline: readonly BaselineEntry[];
  readonly acceptAll: boolean;
  /** Writes the file, if that was asked for. */
  update(result: Pick<VerifyResult, 'findings' | 'fixed'>): void;
}

export function openBaseline(
  { baseline: file, updateBaseline = false }: { readonly baseline?: string; readonly updateBaseline?: boolean },
  progress: Progress,
): Baseline {
  if (updateBaseline && file === undefined)
    throw new UsageError('--update-baseline needs a file.', 'Add --baseline FILE.');
  const baseline = file === undefined ? [] : readBaseline(file, updateBaseline);
  return {
    baseline,
    acceptAll: updateBaseline,
    update({ findings, fixed }) {
      if (!updateBaseline || file === undefined) return;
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
