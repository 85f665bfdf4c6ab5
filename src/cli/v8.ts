import { setFlagsFromString } from 'node:v8';

/** For a command that runs long. On a machine with much memory, V8 lets garbage grow to four times what is in use. */
export function collectGarbageEarly(): void {
  setFlagsFromString('--heap-growing-percent=20');
}

/** An unknown flag makes V8 print an error, so each is set only up to the major version in which it was tried. */
function setUpTo(major: number, flag: string): void {
  if (Number.parseInt(process.versions.v8, 10) <= major) setFlagsFromString(flag);
}

const LATE_WASM_TIERING = '--wasm-tiering-budget=100000000';

/** For a command that computes for seconds. V8 would spend much of the CPU time on optimising that never pays. */
export function optimiseLess(): void {
  setUpTo(13, '--no-turbo-inlining');
  setUpTo(13, LATE_WASM_TIERING);
  setUpTo(11, '--interrupt-budget=500000');
}

/** For a command that spreads a little work on each request over much code. V8 optimises as early as ever, in smaller pieces. */
export function optimiseCheaply(): void {
  setUpTo(13, '--max-inlined-bytecode-size-cumulative=100');
  setUpTo(13, LATE_WASM_TIERING);
}
