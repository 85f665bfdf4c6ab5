import type { Progress } from '../util/progress.js';
import { printable, shorten } from '../util/text.js';
import { printError } from './output.js';

const PAUSE_MS = 15_000;
const CLEAR_LINE = '\r\x1b[K';

type Screen = Pick<NodeJS.WriteStream, 'isTTY' | 'columns'> & { write(text: string): void };

const STANDARD_ERROR: Screen = {
  isTTY: process.stderr.isTTY,
  get columns(): number {
    return process.stderr.columns;
  },
  write: printError,
};

/** Progress on standard error: one line that updates on a terminal, and elsewhere a plain one now and then. */
export function terminalProgress(stream: Screen = STANDARD_ERROR, pauseMs: number = PAUSE_MS): Progress {
  const updates = stream.isTTY && process.env.TERM !== 'dumb';
  let [shown, latest] = ['', ''];
  // A timer, since one scenario can take minutes.
  if (!updates) setInterval(() => latest && stream.write(`… ${printable(latest)}\n`), pauseMs).unref();
  return {
    note(text: string): void {
      stream.write(`${updates ? CLEAR_LINE : ''}${printable(text)}\n`);
      shown = '';
    },
    status(text: string): void {
      latest = text;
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
