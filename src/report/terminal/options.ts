import type picocolors from 'picocolors';
import { printable } from '../../base/text.js';
import type { Finding } from '../../judge/result/result.js';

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
