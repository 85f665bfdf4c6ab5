import { exitWith, Signalled } from '../results/gate/exit-code.js';
import { Interrupted, locationOfError, Skip, Stop } from '../scenarios/signals.js';
import { Reaper } from '../server/reaper/reaper.js';
import { BrokenOff } from '../util/errors.js';
import type { Progress } from '../util/progress.js';
import { runCommand } from './exit.js';

export const TIDYING = 'Removing what the scenario made.';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** npm passes on the Ctrl-C that the terminal has sent already, and that is no second one. */
const ECHO_MS = 500;

/**
 * Runs `work` so that Ctrl-C leaves nothing behind. A throw-away server is removed at once. With `lastWords`, which say
 * what it still does, `work` is told by its signal and may finish, unless Ctrl-C comes again.
 */
export async function interruptibly<T>(
  lastWords: string | undefined,
  progress: Progress,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  let first: { readonly at: number; readonly error: Signalled } | undefined;
  for (const name of SIGNALS) {
    process.on(name, () => {
      if (first && Date.now() - first.at < ECHO_MS) return;
      const waits = lastWords !== undefined && !first;
      first ??= { at: Date.now(), error: new Signalled(name) };
      controller.abort();
      progress.note(waits ? `Interrupted. ${lastWords}` : 'Interrupted.');
      if (!waits) void Reaper.closeAll().then(() => exitWith({ error: first?.error }));
    });
  }
  let [stray, isOver]: [unknown, boolean] = [undefined, false];
  // A suite's callback that nobody awaits throws where nothing can catch it.
  process.on('uncaughtException', (error) => {
    if (stray || [Stop, Skip, Interrupted].some((signal) => error instanceof signal)) return;
    const place = locationOfError(error);
    stray = place
      ? new BrokenOff(`${place.file}:${place.line}: ${error.message}`, 'Await all that the scenario starts.')
      : error;
    controller.abort();
    if (isOver) void runCommand(() => Promise.reject(stray));
  });
  try {
    const result = await work(controller.signal);
    if (stray) throw stray;
    return result;
  } catch (error) {
    // Requests fail while a throw-away server is torn down under them, which is not worth a message.
    if (first && (lastWords === undefined || error instanceof Interrupted)) throw first.error;
    throw stray ?? error;
  } finally {
    isOver = true;
  }
}
