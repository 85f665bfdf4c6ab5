import { writeReports } from '../report/files.js';
import type { TerminalOptions } from '../report/terminal/options.js';
import { terminalReport } from '../report/terminal/terminal.js';
import type { Result } from '../result/result.js';
import { wantsColor } from './terminal-progress.js';

/** Writes the reports, prints the result and returns its exit code. */
export function publish(
  result: Result,
  flags: { readonly reports: string; readonly verbose?: boolean },
  again?: TerminalOptions['again'],
): number {
  writeReports(flags.reports, result);
  process.stdout.write(terminalReport(result, { color: wantsColor(), verbose: flags.verbose, again }));
  return result.passed ? 0 : 1;
}
