import { constants } from 'node:os';
import type { Progress } from '../base/progress.js';
import { Reaper } from '../connect/server/reaper/reaper.js';
import { Interrupted } from '../drive/scenario/signals.js';

export const TIDYING = 'Removing what the scenario made.';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** npm passes on the Ctrl-C that the terminal has sent already, and that is no second one. */
const ECHO_MS = 500;

/**
 * Runs `work` so that Ctrl-C leaves nothing behind. A throw-away server is removed at once. With `lastWords`, which say
 * what it still does, `work` is told by its signal and may finish, unless Ctrl-C comes again.
 */
export async function interruptibly(
  lastWords: string | undefined,
  progress: Progress,
  work: (signal: AbortSignal) => Promise<number>,
): Promise<number> {
  const controller = new AbortController();
  let first: { readonly at: number; readonly exitCode: number } | undefined;
  for (const name of SIGNALS) {
    process.on(name, () => {
      if (first && Date.now() - first.at < ECHO_MS) return;
      const waits = lastWords !== undefined && !first;
      first ??= { at: Date.now(), exitCode: 128 + constants.signals[name] };
      controller.abort();
      progress.note(waits ? `Interrupted. ${lastWords}` : 'Interrupted.');
      if (!waits) void Reaper.closeAll().then(() => process.exit(first?.exitCode));
    });
  }
  try {
    return await work(controller.signal);
  } catch (error) {
    // Requests fail while a throw-away server is torn down under them, which is not worth a message.
    if (first && (lastWords === undefined || error instanceof Interrupted)) return first.exitCode;
    throw error;
  }
}
