import { realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { renamePatiently } from './patient-rename.js';

/**
 * Replaces a file in one step, or not at all. Not write-file-atomic: it overlooks the short write of a full disk, and
 * puts the cut file in place.
 */
export function writeWhole(file: string, content: string | Uint8Array): void {
  const old = statSync(file, { throwIfNoEntry: false });
  // Such as /dev/stdout, which must be written to and not replaced.
  if (old && !old.isFile()) {
    writeFileSync(file, content);
    return;
  }
  const destination = old ? realpathSync(file) : file;
  const draft = `${destination}.${process.pid}.part`;
  try {
    writeFileSync(draft, content, { mode: old?.mode, flush: true });
    renamePatiently(draft, destination);
  } catch (error) {
    rmSync(draft, { force: true });
    // A failed write does not name its file.
    if (error instanceof Error) error.message = `Cannot write ${file}: ${error.message}`;
    throw error;
  }
}
