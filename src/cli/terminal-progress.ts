import type { Progress } from '../base/progress.js';
import { printable, shorten } from '../base/text.js';

const CLEAR_LINE = '\r\x1b[K';

/** Progress on standard error: one line that updates on a terminal, plain lines elsewhere. */
export function terminalProgress(stream: NodeJS.WriteStream = process.stderr): Progress {
  const updates = stream.isTTY && process.env.TERM !== 'dumb';
  let shown = '';
  return {
    note(text: string): void {
      stream.write(`${updates ? CLEAR_LINE : ''}${printable(text)}\n`);
      shown = '';
    },
    status(text: string): void {
      if (!updates || text === shown) return;
      stream.write(CLEAR_LINE + shorten(printable(text), (stream.columns || 80) - 2));
      shown = text;
    },
  };
}

export function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : Boolean(process.stdout.isTTY) && TERM !== 'dumb';
}
