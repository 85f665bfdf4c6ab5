import { setFlagsFromString } from 'node:v8';

/** For a command that runs long. On a machine with much memory, V8 lets garbage grow to four times what is in use. */
export function collectGarbageEarly(): void {
  setFlagsFromString('--heap-growing-percent=20');
}

/** An unknown flag makes V8 print an error, so each is set only in the major versions in which it was tried. */
const SHORT_RUN: readonly { readonly flag: string; readonly upTo: number }[] = [
  { flag: '--no-turbo-inlining', upTo: 13 },
  { flag: '--wasm-tiering-budget=100000000', upTo: 13 },
  { flag: '--interrupt-budget=500000', upTo: 11 },
];

/** For a command that computes for seconds. V8 would spend much of the CPU time on optimising that never pays. */
export function optimiseLess(): void {
  const major = Number.parseInt(process.versions.v8, 10);
  for (const { flag, upTo } of SHORT_RUN) if (major <= upTo) setFlagsFromString(flag);
}
