import type { Settings } from '../options/table.js';
import { writeReports } from '../reports/formats.js';
import { showsRealServer } from '../reports/private.js';
import type { TerminalOptions } from '../reports/terminal/options.js';
import { terminalReport } from '../reports/terminal/terminal.js';
import type { Result } from '../results/format/result.js';
import type { Verdict } from '../results/gate/gate.js';
import { saveScript } from '../store/reports-folder.js';
import { commandLine } from '../util/shell.js';
import type { OUTPUT } from './commands.js';
import { print } from './output.js';
import { wantsColor } from './terminal-progress.js';

/** A longer line, such as one that makes fixtures, goes into a file. */
const LONGEST_CURL = 1_500;

/** Writes the reports, prints the result and returns its verdict. */
export function publish(
  result: Result,
  flags: Settings<typeof OUTPUT>,
  { again }: Pick<TerminalOptions, 'again'> = {},
): Verdict {
  writeReports(flags.reports, result);
  const showCurl = (id: string, curl: string): string =>
    curl.length > LONGEST_CURL
      ? commandLine(['sh', saveScript(flags.reports, id, curl, showsRealServer(result))], 'linux')
      : curl;
  print(terminalReport(result, { color: wantsColor(), verbose: flags.verbose, again, showCurl }));
  return result;
}
