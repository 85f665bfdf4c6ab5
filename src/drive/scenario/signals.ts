/** Ends a scenario that cannot go on, because an exchange that it builds on has failed and been reported. */
export class Stop extends Error {}

/** Ends a scenario that this target cannot serve. The message names what would allow it. */
export class Skip extends Error {}

/** Ends the run after Ctrl-C. */
export class Interrupted extends Error {}
