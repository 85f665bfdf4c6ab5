// Recordings and snapshots. One is replaced only by a complete one of the same sort and release that lacks none of its scenarios.

import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from '../util/errors.js';
import { without } from '../util/lists.js';
import { count } from '../util/text.js';
import type { FolderChange } from './change-folder.js';
import { changeFolder, finishChange, isEmptyFolder } from './change-folder.js';
import type { Holding } from './holding.js';
import { cassetteFile, holdingsIn, holdsRecording, SNAPSHOT_FILE, SORTS, TRAFFIC, takeFolders } from './holding.js';

/** What is to be saved, as far as that is known yet. */
export interface Successor {
  readonly sort: Holding['sort'];
  readonly release?: string;
  /** The folder of its take, where that is not the recording's own. */
  readonly take?: string;
  /** Its run broke off, or could not read everything. */
  readonly isIncomplete?: boolean;
  /** Whether this scenario of an earlier recording would be lost, although a suite still has it. */
  lacks?(scenario: string): boolean;
}

const OR_DELETE = 'Give --out another folder, or delete this one if you no longer need it.';
/** The folders in which this thread has saved a client's traffic. It may replace only those. */
const ofThisSession = new Set<string>();

/** Completes a saving that a kill cut short. */
export function recoverFolder(folder: string): void {
  // The first version of appng-contract swapped whole folders, and could leave the old one beside its place.
  const setAside = join(dirname(resolve(folder)), `.${basename(resolve(folder))}.old`);
  if (!existsSync(folder) && existsSync(setAside)) renameSync(setAside, folder);
  for (const take of takeFolders(folder)) finishChange(take);
}

function refuseLoss(folder: string, old: Holding, next: Successor): void {
  const { sort, release = old.release, take = folder } = next;
  if (old.sort !== sort)
    throw new UsageError(`${folder} holds ${SORTS[old.sort]}, which ${SORTS[sort]} does not replace.`, OR_DELETE);
  if (old.release !== release)
    throw new UsageError(
      `${folder} holds ${SORTS[sort]} of appNG ${old.release}, which one of ${release} does not replace.`,
      OR_DELETE,
    );
  if (old.folder !== take) return;
  if (next.isIncomplete)
    throw new UsageError(`${take} holds ${SORTS[sort]}, which an incomplete one does not replace.`, OR_DELETE);
  const lost = sort === 'scenarios' ? old.scenarios.filter((id) => next.lacks?.(id)) : [];
  if (lost.length > 0)
    throw new UsageError(
      `${take} holds ${count(lost.length, 'cassette')} that this run would not record again, such as ${lost[0]}.`,
      'Give --out another folder, or use the target, flags and suites that made it. If you have removed a suite, delete its subfolder there.',
    );
}

/** Refuses, before any work is done, what `saveInFolder` would refuse after it. Returns what the successor replaces. */
export function checkFolder(folder: string, next: Successor): Holding | undefined {
  recoverFolder(folder);
  if (!existsSync(folder)) return undefined;
  if (!statSync(folder).isDirectory()) throw new UsageError(`${folder} is no folder.`, 'Give --out a folder.');
  const holdings = holdingsIn(folder);
  const ownName = { snapshot: SNAPSHOT_FILE, traffic: cassetteFile('', TRAFFIC) }[next.sort as string];
  // A suite may have any name, so its cassettes could collide with any file.
  if (holdings.length === 0 && (ownName ? existsSync(join(folder, ownName)) : !isEmptyFolder(folder)))
    throw new UsageError(`${folder} exists and is no recording.`, 'Give --out a new or empty folder.');
  for (const old of holdings) refuseLoss(folder, old, next);
  return holdings.find((old) => old.folder === (next.take ?? folder));
}

/** The first of `name`, `name-2` and so on that the folder does not have yet. */
export function freeSubfolder(folder: string, name: string): string {
  for (let number = 1; ; number++) {
    const subfolder = join(folder, number === 1 ? name : `${name}-${number}`);
    if (!existsSync(subfolder)) return subfolder;
  }
}

/** A client's traffic cannot be made again, so it moves to a subfolder. Returns that. */
function keepEarlier({ folder, files }: Holding): string {
  const earlier = freeSubfolder(folder, 'earlier');
  changeFolder(earlier, {
    files: new Map(files.map((name) => [name, readFileSync(join(folder, name))])),
    isPrivate: true,
  });
  return earlier;
}

/**
 * Saves all files or none. What they replace goes, except for the files that `kept` names, and the user's own files stay.
 * Returns the folder to which an earlier session's traffic has moved, if there was any.
 */
export function saveInFolder(
  folder: string,
  next: Successor,
  { files, kept = [], isPrivate }: Omit<FolderChange, 'removed'> & { readonly kept?: readonly string[] },
): string | undefined {
  const { take = folder, sort } = next;
  const isOwnDraft = ofThisSession.has(take);
  const old = checkFolder(folder, isOwnDraft ? { ...next, isIncomplete: false } : next);
  const foreign = [...files.keys()].find((name) => !old?.files.includes(name) && existsSync(join(take, name)));
  if (foreign) throw new UsageError(`${join(take, foreign)} is of no recording.`, 'Move it, or give another --out.');
  const earlier = old && sort === 'traffic' && !isOwnDraft ? keepEarlier(old) : undefined;
  changeFolder(take, { files, removed: without(old?.files ?? [], kept), isPrivate });
  if (sort === 'traffic') ofThisSession.add(take);
  return earlier;
}

function demandOwnDraft(folder: string): void {
  if (!ofThisSession.has(folder)) throw new Error(`${folder} holds no traffic of this session`);
}

/** Writes over the end of this session's cassette, from a position on. */
export function extendTraffic(folder: string, position: number, added: Buffer): void {
  demandOwnDraft(folder);
  const handle = openSync(cassetteFile(folder, TRAFFIC), 'r+');
  try {
    for (let done = 0; done < added.length; )
      done += writeSync(handle, added, done, added.length - done, position + done);
  } finally {
    closeSync(handle);
  }
}

/** Removes what this session has saved in a folder, and the folder if nothing else lies there. */
export function removeDraft(folder: string): void {
  if (!ofThisSession.delete(folder) || !existsSync(folder)) return;
  changeFolder(folder, { files: new Map(), removed: holdingsIn(folder).flatMap(({ files }) => files) });
  if (isEmptyFolder(folder)) rmSync(folder, { recursive: true });
}

/** A place for traffic that cannot be saved where it should be. */
export const rescueFolder = (): string => mkdtempSync(join(tmpdir(), 'appng-traffic-'));

/** In a folder of the cache, removes all recordings but the latest, and those that are in use. */
export function keepNewest(cache: string, most: number, inUse: readonly (string | undefined)[]): void {
  const now = new Date();
  for (const folder of inUse) if (folder !== undefined) utimesSync(folder, now, now);
  const folders = readdirSync(cache)
    .map((name) => join(cache, name))
    .filter(holdsRecording)
    .sort((left, right) => statSync(right).mtimeMs - statSync(left).mtimeMs);
  for (const folder of folders.slice(most)) rmSync(folder, { recursive: true, force: true });
}
