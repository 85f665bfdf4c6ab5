import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { OWNER_ONLY, renamePatiently, writeWhole } from './atomic.js';

/** Inside the folder, since only that is sure to be writable and on the same file system. */
const DRAFT = '.appng-contract-saving';
const PLAN = 'plan.json';

interface Plan {
  readonly written: readonly string[];
  readonly removed: readonly string[];
}

/** A file's content, whole or in pieces. */
export type Content = string | Uint8Array | Generator<string>;

export interface FolderChange {
  /** They move in in this order. */
  readonly files: ReadonlyMap<string, Content>;
  readonly removed?: readonly string[];
  /** They hold a real server's data, so only their owner may read them. */
  readonly isPrivate?: boolean;
}

function write(file: string, content: Content, mode: number | undefined): void {
  mkdirSync(dirname(file), { recursive: true });
  if (typeof content === 'string' || content instanceof Uint8Array) writeFileSync(file, content, { mode });
  else for (const piece of content) appendFileSync(file, piece, { mode });
}

/** Completes a change that was decided before a kill. Without one it does nothing. */
export function finishChange(folder: string): void {
  const draft = join(folder, DRAFT);
  if (!existsSync(join(draft, PLAN))) return;
  const { written, removed }: Plan = JSON.parse(readFileSync(join(draft, PLAN), 'utf8'));
  const isInside = (name: string): boolean => resolve(folder, name).startsWith(join(resolve(folder), sep));
  for (const name of written.filter(isInside)) {
    if (!existsSync(join(draft, 'files', name))) continue;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    renamePatiently(join(draft, 'files', name), join(folder, name));
  }
  for (const name of removed.filter(isInside)) {
    const parent = dirname(join(folder, name));
    rmSync(join(folder, name), { force: true });
    if (dirname(name) !== '.' && existsSync(parent) && readdirSync(parent).length === 0) rmdirSync(parent);
  }
  rmSync(draft, { recursive: true, force: true });
}

/** Writes and removes several files of a folder, all or none, and touches no other. */
export function changeFolder(folder: string, { files, removed = [], isPrivate }: FolderChange): void {
  const draft = join(folder, DRAFT);
  finishChange(folder);
  rmSync(draft, { recursive: true, force: true });
  const made = mkdirSync(draft, { recursive: true }) ?? draft;
  try {
    for (const [name, content] of files) write(join(draft, 'files', name), content, isPrivate ? OWNER_ONLY : undefined);
    const plan: Plan = { written: [...files.keys()], removed: removed.filter((name) => !files.has(name)) };
    writeWhole(join(draft, PLAN), JSON.stringify(plan));
  } catch (error) {
    rmSync(made, { recursive: true, force: true });
    if (error instanceof Error) error.message = `Cannot write to ${folder}: ${error.message}`;
    throw error;
  }
  finishChange(folder);
}

/** Whether it holds nothing but a lock, or the rest of a change that was never decided. */
export const isEmptyFolder = (folder: string): boolean =>
  readdirSync(folder).every((name) => name.startsWith('.appng-contract-'));
