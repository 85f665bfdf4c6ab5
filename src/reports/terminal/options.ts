import type picocolors from 'picocolors';
import type { Finding } from '../../results/format/result.js';
import { printable } from '../../util/text.js';

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface TerminalOptions {
  readonly color: boolean;
  /** Leave nothing out for brevity. */
  readonly verbose?: boolean;
  /** Of `verify`: leave out the tallies. */
  readonly onlyFindings?: boolean;
  /** What to print for a curl line, which may be too long for a terminal. */
  showCurl?(id: string, curl: string): string;
  /** The command that shows a finding again. */
  again?(finding: Finding): string;
}

export const oneLine = (text: string): string => printable(text).replaceAll('\n', '\\n');
