import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const EXECUTABLE_SUFFIX: string = process.platform === 'win32' ? '.exe' : '';

/** The absolute path of a program on PATH or in one of `otherFolders`. */
export function findProgram(name: string, otherFolders: readonly string[] = []): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter).filter(Boolean), ...otherFolders];
  return folders.map((folder) => resolve(join(folder, name + EXECUTABLE_SUFFIX))).find((file) => existsSync(file));
}
