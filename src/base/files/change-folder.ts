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
import { renamePatiently, writeWhole } from './write.js';

/** Inside the folder, since only that is sure to be writable and on the same file system. */
const DRAFT = '.appng-contract-saving';
const PLAN = 'plan.json';

interface Plan {
  readonly written: readonly string[];
  readonly removed: readonly string[];
}

/** A file's content, whole or in pieces. */
export type Content = string | Uint8Array | Generator<string>;

function write(file: string, content: Content): void {
  mkdirSync(dirname(file), { recursive: true });
  if (typeof content === 'string' || content instanceof Uint8Array) writeFileSync(file, content);
  else for (const piece of content) appendFileSync(file, piece);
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

/** Writes and removes several files of a folder, all or none, and touches no other. Files move in in their order. */
export function changeFolder(folder: string, files: ReadonlyMap<string, Content>, removed: readonly string[]): void {
  const draft = join(folder, DRAFT);
  finishChange(folder);
  rmSync(draft, { recursive: true, force: true });
  try {
    mkdirSync(draft, { recursive: true });
    for (const [name, content] of files) write(join(draft, 'files', name), content);
    const plan: Plan = { written: [...files.keys()], removed: removed.filter((name) => !files.has(name)) };
    writeWhole(join(draft, PLAN), JSON.stringify(plan));
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    throw error;
  }
  finishChange(folder);
}

/** Whether it holds nothing but a lock, or the rest of a change that was never decided. */
export const isEmptyFolder = (folder: string): boolean =>
  readdirSync(folder).every((name) => name.startsWith('.appng-contract-'));
