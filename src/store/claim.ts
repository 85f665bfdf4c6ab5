import { existsSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, rmdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import lockfile from 'proper-lockfile';
import { reasonOf, UsageError } from '../util/errors.js';

/** A killed run's lock goes stale after this long, and the next run waits for that. */
const STALE_MS = 5_000;

export type Unlock = () => Promise<void>;

/** Refuses, before any work is done, a folder that can be neither written to nor made. `flag` has named it. */
export function checkWritable(folder: string, flag: string): void {
  try {
    let existing = resolve(folder);
    while (!lstatSync(existing, { throwIfNoEntry: false })) existing = dirname(existing);
    rmdirSync(mkdtempSync(join(existing, '.appng-contract-trying-')));
  } catch (error) {
    throw new UsageError(`Cannot write to ${folder}: ${reasonOf(error)}`, `Give ${flag} another place.`);
  }
}

/** Lets one process at a time write to `what`. */
export async function lock(file: string, what: string): Promise<Unlock> {
  mkdirSync(dirname(file), { recursive: true });
  try {
    const retries = { retries: 14, factor: 1, minTimeout: 500 };
    const unlock = await lockfile.lock(file, {
      realpath: false,
      stale: STALE_MS,
      retries,
      onCompromised: (): void => {},
    });
    return () => unlock().catch(() => {});
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw error;
    throw new UsageError(`Another run is writing to ${what}.`, 'Wait until it has ended.');
  }
}

/** Runs `work` as the only writer of one `part` of a folder. A folder that was made for nothing is removed again. */
export async function withClaim<T>(folder: string, part: string, work: () => Promise<T>): Promise<T> {
  checkWritable(folder, '--out');
  const made = mkdirSync(folder, { recursive: true });
  const unlock = await lock(join(folder, `.appng-contract-${part}`), folder);
  try {
    return await work();
  } finally {
    await unlock();
    if (made && existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
  }
}
