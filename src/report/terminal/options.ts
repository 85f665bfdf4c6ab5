import type picocolors from 'picocolors';
import { printable } from '../../text.js';

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface TerminalOptions {
  readonly color: boolean;
  /** Leave nothing out for brevity. */
  readonly verbose?: boolean;
  /** The command that runs one scenario again. */
  again?(scenarioId: string): string;
}

export const oneLine = (text: string): string => printable(text).replaceAll('\n', '\\n');
