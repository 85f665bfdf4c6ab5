import { commandLine } from '../base/shell.js';
import type { Result } from '../judge/result/result.js';
import { writeCurlScript, writeReports } from '../report/formats.js';
import { withoutPrivateData } from '../report/private.js';
import type { TerminalOptions } from '../report/terminal/options.js';
import { terminalReport } from '../report/terminal/terminal.js';
import { wantsColor } from './terminal-progress.js';

/** A longer line, such as one that makes fixtures, goes into a file. */
const LONGEST_CURL = 1_500;

/** Writes the reports, prints the result and returns its exit code. */
export function publish(
  whole: Result,
  flags: { readonly reports: string; readonly verbose?: boolean; readonly showData?: boolean },
  again?: TerminalOptions['again'],
): number {
  const result = flags.showData ? whole : withoutPrivateData(whole);
  writeReports(flags.reports, result);
  const showCurl = (id: string, curl: string): string =>
    curl.length > LONGEST_CURL ? commandLine(['sh', writeCurlScript(flags.reports, id, curl)], 'linux') : curl;
  process.stdout.write(terminalReport(result, { color: wantsColor(), verbose: flags.verbose, again, showCurl }));
  return result.passed ? 0 : 1;
}
