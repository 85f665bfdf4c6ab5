import { setFlagsFromString } from 'node:v8';

/** For a command that runs long. On a machine with much memory, V8 lets garbage grow to four times what is in use. */
export function collectGarbageEarly(): void {
  setFlagsFromString('--heap-growing-percent=20');
}
