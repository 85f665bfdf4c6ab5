/** A failure that the user can fix. The command line prints it without a stack trace. */
export abstract class HarnessError extends Error {
  abstract readonly exitCode: number;

  constructor(
    message: string,
    readonly remedy: string,
  ) {
    super(message);
    this.name = new.target.name;
  }
}

/** Bad usage, configuration or input file. */
export class UsageError extends HarnessError {
  readonly exitCode: number = 2;
}

/** An input has failed a run that had begun. Unlike a wrong call, that makes the last run's reports outdated. */
export class BrokenOff extends UsageError {}

export const isWrongCall = (error: unknown): boolean => error instanceof UsageError && !(error instanceof BrokenOff);

/** No scenario could run. */
export class NothingChecked extends BrokenOff {
  constructor(
    target: string,
    readonly reasons: string,
    remedy: string,
  ) {
    super(`No scenario ran against ${target}: ${reasons}.`, remedy);
  }
}

/** The target could not be reached, started or logged in to. */
export class TargetError extends HarnessError {
  readonly exitCode: number = 3;
}

/** A request got no whole answer. */
export class NoAnswer extends TargetError {}

export class TimedOut extends NoAnswer {}

/** A running server's answers have stopped coming from appNGizer, so they say nothing about it. */
export class Outage extends TargetError {}

/** The innermost reason of an error, since network errors hide theirs in `cause`. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof AggregateError && error.errors.length > 0) return reasonOf(error.errors[0]);
  return error.cause instanceof Error ? reasonOf(error.cause) : error.message.trim();
}

/** Where `open` fails, `close` takes away what it had begun. */
export async function orClose<T>(close: () => Promise<unknown>, open: () => Promise<T>): Promise<T> {
  try {
    return await open();
  } catch (error) {
    await close();
    throw error;
  }
}
