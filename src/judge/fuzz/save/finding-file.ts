import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { UsageError } from '../../../base/errors.js';
import { readJsonFile, writeJsonFile } from '../../../base/files/json.js';
import { CASE } from '../case.js';

const FORMAT_VERSION = 1;
const FILE = /^F-[0-9a-f]+\.json$/;

const SAVED = z.object({
  id: z.string(),
  /** Where it was found. */
  release: z.string(),
  /** The check, the operation and the message. */
  symptom: z.string(),
  case: CASE,
});
export type Saved = z.infer<typeof SAVED>;

export const savedFolder = (reports: string): string => join(reports, 'findings');

export function clearSaved(folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (FILE.test(name)) rmSync(join(folder, name));
}

export function writeSaved(folder: string, saved: Saved): void {
  mkdirSync(folder, { recursive: true });
  writeJsonFile(join(folder, `${saved.id}.json`), FORMAT_VERSION, saved);
}

/** A file, or all in a folder. */
export function readSaved(path: string): Saved[] {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const files = isFolder
    ? readdirSync(path)
        .filter((name) => name.endsWith('.json'))
        .sort()
        .map((name) => join(path, name))
    : [path];
  if (files.length === 0)
    throw new UsageError(`${path} holds no saved finding.`, 'Give a file of reports/findings, or that folder.');
  return files.map((file) => readJsonFile(file, 'saved finding', FORMAT_VERSION, SAVED));
}
