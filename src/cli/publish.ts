import { commandLine } from '../base/shell.js';
import type { Verdict } from '../judge/gate/gate.js';
import type { Result } from '../judge/result/result.js';
import type { Settings } from '../library/options/table.js';
import { writeReports } from '../report/formats.js';
import { showsRealServer } from '../report/private.js';
import type { TerminalOptions } from '../report/terminal/options.js';
import { terminalReport } from '../report/terminal/terminal.js';
import { saveScript } from '../store/reports-folder.js';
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
