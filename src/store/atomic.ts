import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';

export const OWNER_ONLY = 0o600;

/**
 * Replaces a file in one step, or not at all. Not write-file-atomic: it overlooks the short write of a full disk, and
 * puts the cut file in place.
 */
export function writeWhole(file: string, content: string | Uint8Array, isPrivate: boolean = false): void {
  const old = statSync(file, { throwIfNoEntry: false });
  // Such as /dev/stdout, which must be written to and not replaced.
  if (old && !old.isFile()) {
    writeFileSync(file, content);
    return;
  }
  const destination = old ? realpathSync(file) : file;
  const draft = `${destination}.${process.pid}.part`;
  try {
    writeFileSync(draft, content, { mode: isPrivate ? OWNER_ONLY : old?.mode, flush: true });
    renamePatiently(draft, destination);
  } catch (error) {
    rmSync(draft, { force: true });
    // A failed write does not name its file.
    if (error instanceof Error) error.message = `Cannot write ${file}: ${error.message}`;
    throw error;
  }
}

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
