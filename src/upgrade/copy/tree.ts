import { constants, readdirSync, realpathSync, type Stats, statfsSync, statSync } from 'node:fs';
import { chmod, copyFile, mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { reasonOf, UsageError } from '../../util/errors.js';

/** A folder's content, by names with slashes. Links are followed, so that a copy has none that lead back. */
export interface Tree {
  readonly folder: string;
  /** With their sizes. */
  readonly files: ReadonlyMap<string, number>;
  readonly folders: readonly string[];
  readonly skipped: readonly string[];
}

const AT_ONCE = 8;
const MEGABYTE = 1024 ** 2;

export const megabytes = (bytes: number): string => `${Math.ceil(bytes / MEGABYTE).toLocaleString('en')} MB`;

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (/^(ENOENT|ELOOP)$/.test((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

export function treeAt(folder: string, isLeftOut: (name: string) => boolean): Tree {
  const tree = { folder, files: new Map<string, number>(), folders: [] as string[], skipped: [] as string[] };
  function visit(prefix: string, above: readonly string[]): void {
    for (const entry of readdirSync(join(folder, prefix)).sort()) {
      const [name, path] = [prefix + entry, join(folder, prefix, entry)];
      if (isLeftOut(name)) continue;
      const stats = statOf(path);
      const real = stats?.isDirectory() ? realpathSync(path) : undefined;
      if (stats?.isFile()) tree.files.set(name, stats.size);
      else if (real === undefined || above.some((each) => join(each, '/').startsWith(join(real, '/'))))
        tree.skipped.push(name);
      else {
        tree.folders.push(name);
        visit(`${name}/`, [...above, real]);
      }
    }
  }
  try {
    visit('', [folder]);
  } catch (error) {
    throw new UsageError(
      `Cannot read all of ${folder}: ${reasonOf(error)}`,
      'Run this as a user who may read the installation.',
    );
  }
  return tree;
}

export function demandSpace(folder: string, bytes: number): void {
  const { bavail, bsize } = statfsSync(folder);
  if (bavail * bsize < bytes)
    throw new UsageError(
      `The copy needs about ${megabytes(bytes)}, and ${dirname(folder)} has ${megabytes(bavail * bsize)} free.`,
      'Free some space, or set TMPDIR to a folder on a larger disk.',
    );
}

export async function copyFiles(
  tree: Tree,
  names: readonly string[],
  target: string,
  onCopied?: (bytes: number) => void,
): Promise<void> {
  for (const name of ['', ...tree.folders]) await mkdir(join(target, name), { recursive: true });
  const queue = names.values();
  async function work(): Promise<void> {
    for (const name of queue) {
      await copyFile(join(tree.folder, name), join(target, name), constants.COPYFILE_FICLONE);
      await chmod(join(target, name), 0o600);
      onCopied?.(tree.files.get(name) ?? 0);
    }
  }
  // All are awaited, so that none writes into a folder that is being removed.
  const failure = (await Promise.allSettled(Array.from({ length: AT_ONCE }, work))).find(
    (each) => each.status === 'rejected',
  );
  if (failure)
    throw new UsageError(
      `Cannot copy ${tree.folder}: ${reasonOf(failure.reason)}`,
      'Check its permissions and the free disk space.',
    );
}
