import { constants } from 'node:os';
import { HarnessError } from '../../util/errors.js';
import type { Verdict } from './gate.js';

/** How a command has ended. One that checks nothing, such as `init`, has no verdict. */
export type Ending = { readonly verdict: Verdict | undefined } | { readonly error: unknown };

/** The user has ended the run. */
export class Signalled extends Error {
  constructor(readonly signal: NodeJS.Signals) {
    super(signal);
  }
}

function exitCodeOf(ending: Ending): number {
  if ('verdict' in ending) return ending.verdict?.passed === false ? 1 : 0;
  const { error } = ending;
  if (error instanceof Signalled) return 128 + constants.signals[error.signal];
  return error instanceof HarnessError ? error.exitCode : 2;
}

/** The one place that sets the exit code. */
export function endWith(ending: Ending): void {
  process.exitCode = exitCodeOf(ending);
}

/** Does not wait for what is still running. */
export function exitWith(ending: Ending): never {
  process.exit(exitCodeOf(ending));
}
