import type { FINDINGS, Settings } from '../options/table.js';
import { isSomeones } from '../recordings/recording.js';
import { problemWords } from '../reports/words/of-findings.js';
import type { JudgedFuzz, JudgedVerify } from '../results/format/judged.js';
import {
  BASELINE,
  type BaselineEntry,
  baselineAt,
  readBaseline,
  updatedBaseline,
  writeBaseline,
} from '../results/gate/baseline.js';
import { checkFile } from '../store/file.js';
import { UsageError } from '../util/errors.js';
import { unique, without } from '../util/lists.js';
import { count } from '../util/text.js';

export interface Baseline {
  readonly baseline: readonly BaselineEntry[];
  readonly baselineDefects: readonly string[] | undefined;
  readonly acceptAll: boolean;
  /** Writes the file, if that was asked for and the run was sound. */
  update(result: JudgedVerify | JudgedFuzz, wasSound: boolean): void;
}

export function openBaseline(settings: Settings<typeof FINDINGS>): Baseline {
  const { baseline: file, updateBaseline = false, progress } = settings;
  if (updateBaseline && file === undefined)
    throw new UsageError('--update-baseline needs a file.', 'Add --baseline FILE.');
  const { findings: baseline, defects: baselineDefects } =
    file === undefined ? { findings: [] } : readBaseline(file, updateBaseline);
  if (updateBaseline && file !== undefined) checkFile(baselineAt(file));
  return {
    baseline,
    baselineDefects,
    acceptAll: updateBaseline,
    update(result, wasSound) {
      if (!updateBaseline || file === undefined) return;
      if (!wasSound) return progress.note(`${file} was not written, because the run did not finish soundly.`);
      const accepted = result.findings.filter(({ knownAs }) => knownAs === BASELINE);
      const worded = accepted.map((each) => ({ ...each, ...problemWords(each.fault) }));
      const entries = updatedBaseline(baseline, worded, result);
      const stillThere = without(
        baselineDefects ?? [],
        result.fixed.map(({ id }) => id),
      );
      const defects = unique([...stillThere, ...result.defects.map(({ id }) => id)]).sort();
      writeBaseline(file, { findings: entries, defects }, isSomeones(result.origin));
      progress.note(
        `${file} now holds ${count(entries.length, 'finding')} and ${count(defects.length, 'known defect')}.`,
      );
    },
  };
}
