// Single files. One is replaced or removed only if the harness has written it, and as the same kind.

import { closeSync, existsSync, mkdirSync, openSync, readSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../util/errors.js';
import { markedEncoding } from '../util/text.js';
import { writeWhole } from './atomic.js';
import { changeFolder } from './change-folder.js';
import { checkWritable } from './claim.js';
import type { FileKind } from './marks.js';
import { MARKS } from './marks.js';

const MARK_BYTES = 64 * 1024;

export interface Destination {
  readonly file: string;
  readonly kind: FileKind;
  /** The flag by which the user can choose another place. */
  readonly flag: string;
}

export function beginningOf(file: string): string {
  const [handle, bytes] = [openSync(file, 'r'), Buffer.alloc(MARK_BYTES)];
  try {
    return new TextDecoder(markedEncoding(bytes.subarray(0, readSync(handle, bytes)))).decode(bytes);
  } finally {
    closeSync(handle);
  }
}

export function isOwnFile(file: string, kind: FileKind): boolean {
  return statSync(file, { throwIfNoEntry: false })?.isFile() === true && MARKS[kind].test(beginningOf(file));
}

/** Nothing is lost by writing to an empty file, or to a device such as /dev/stdout. */
export function isForeignFile(file: string, kind: FileKind): boolean {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats !== undefined && (stats.isDirectory() || (stats.isFile() && stats.size > 0 && !isOwnFile(file, kind)));
}

function refuseForeign({ file, kind, flag }: Destination): void {
  if (isForeignFile(file, kind))
    throw new UsageError(
      `${file} is no ${kind} that appng-contract has written, so it is not replaced.`,
      `Move it away, or give ${flag} another place.`,
    );
}

/** Refuses, before any work is done, what `saveFile` would refuse after it. */
export function checkFile(destination: Destination): void {
  const { file, flag } = destination;
  if (!existsSync(file) || statSync(file).isFile()) checkWritable(dirname(file), flag);
  refuseForeign(destination);
}

/** With `isPrivate` the content has a real server's data, so only the file's owner may read it. */
export function saveFile(destination: Destination, content: string | Uint8Array, isPrivate: boolean): void {
  refuseForeign(destination);
  mkdirSync(dirname(destination.file), { recursive: true });
  writeWhole(destination.file, content, isPrivate);
}

/** Another's file of that name stays. */
export function removeFile(file: string, kind: FileKind): void {
  if (isOwnFile(file, kind)) rmSync(file, { force: true });
}

/** Makes all of these files in a folder, or none. None of them may exist. */
export function createFiles(folder: string, files: ReadonlyMap<string, string>): void {
  const taken = [...files.keys()].map((name) => join(folder, name)).find((file) => existsSync(file));
  if (taken)
    throw new UsageError(`${taken} exists already, so nothing was written.`, 'Move it away, or give another folder.');
  changeFolder(folder, { files });
}
