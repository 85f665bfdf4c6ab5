import { renameSync } from 'node:fs';

const PAUSE_MS = 50;
const TRIES = 40;

/** Windows refuses to rename a file that a virus scanner or an indexer has open. That passes within moments. */
export function mayPass(error: unknown, platform: string): boolean {
  return platform === 'win32' && /^(EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? '');
}

export function renamePatiently(from: string, to: string): void {
  for (let tries = 1; ; tries++) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (tries === TRIES || !mayPass(error, process.platform)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}
