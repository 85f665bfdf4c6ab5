import { type Location, locationIn } from './location.js';

/** Ends a scenario that cannot go on, because an exchange that it builds on has failed and been reported. */
export class Stop extends Error {}

/** Ends a scenario that this target cannot serve. The message names what would allow it. */
export class Skip extends Error {}

/** Ends the run after Ctrl-C. */
export class Interrupted extends Error {}

/** A fault of a scenario whose place in the suite is not on the stack. */
export class Misuse extends Error {
  constructor(
    message: string,
    readonly location: Location | undefined,
  ) {
    super(message);
  }
}

export function locationOfError(error: unknown): Location | undefined {
  if (error instanceof Misuse) return error.location;
  return error instanceof Error ? locationIn(error) : undefined;
}
