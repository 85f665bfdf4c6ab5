import { UsageError } from '../../base/errors.js';
import { readResult } from '../result/result.js';
import type { Selection } from './selection.js';

/** Leaves out what passed in an earlier report and is unchanged since. What that run left out so stays left out. */
export function since(selection: Selection, file: string): Selection {
  const report = readResult(file);
  if (report.command !== 'verify')
    throw new UsageError(`${file} is a report of ${report.command}.`, 'Give --since the report.json of verify.');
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
