import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { removeFile, saveFile } from '../../store/file.js';
import { amongReports } from '../../store/reports-folder.js';
import { UsageError } from '../../util/errors.js';
import { jsonFileText, readJsonFile } from '../../util/files/json.js';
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

/** After a run that has ended, the folder holds only its own findings. */
export function removeSavedBut(folder: string, kept: readonly { readonly id: string }[]): void {
  for (const name of existsSync(folder) ? readdirSync(folder) : [])
    if (FILE.test(name) && !kept.some(({ id }) => name === `${id}.json`))
      removeFile(join(folder, name), 'saved finding');
}

export function writeSaved(folder: string, { id, ...saved }: Saved, isPrivate: boolean): void {
  saveFile(
    amongReports(folder, `${id}.json`, 'saved finding'),
    jsonFileText(FORMAT_VERSION, { id, ...saved }),
    isPrivate,
  );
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
