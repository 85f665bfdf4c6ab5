import { UsageError } from '../../base/errors.js';
import { readResult } from '../result/result.js';
import type { VerifyResult } from '../result/verify.js';
import type { Selection } from './selection.js';

export function readEarlierRun(file: string): VerifyResult {
  const report = readResult(file);
  if (report.command === 'verify') return report;
  throw new UsageError(`${file} is a report of ${report.command}.`, 'Give --since the report.json of verify.');
}

/** Leaves out what passed in an earlier report and is unchanged since. What that run left out so stays left out. */
export function since(selection: Selection, report: VerifyResult | undefined, release?: string): Selection {
  if (!report) return selection;
  if (release !== undefined && release !== report.release)
    return {
      ...selection,
      notes: [`--since has left out nothing, since its report is of appNG ${report.release}, not ${release}.`],
    };
  const settled = report.scenarios.filter(
    ({ outcome, unchecked }) => (outcome === 'passed' || outcome === 'known') && !unchecked?.required,
  );
  const sources = new Map([
    ...Object.entries(report.passedBefore ?? {}),
    ...settled.map(({ id, source }) => [id, source] as const),
  ]);
  const passedBefore = selection.scenarios.filter(
    ({ id, source }) => source !== undefined && sources.get(id) === source,
  );
  return {
    ...selection,
    scenarios: selection.scenarios.filter((scenario) => !passedBefore.includes(scenario)),
    passedBefore,
  };
}
