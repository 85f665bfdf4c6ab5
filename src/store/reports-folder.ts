// The folder of reports, which other tools may write to as well.

import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isWrongCall } from '../util/errors.js';
import { renamePatiently } from './atomic.js';
import { checkWritable } from './claim.js';
import type { Destination } from './file.js';
import { checkFile, isForeignFile, isOwnFile, removeFile, saveFile } from './file.js';
import type { FileKind } from './marks.js';

const REPORTS = ['report.json', 'junit.xml', 'report.html', 'summary.md', 'report.css'] as const;
export type ReportName = (typeof REPORTS)[number];

const LOG = /^server(-old|-new|-rollback)?(\.\d+)?\.log$/;
const LOG_HEADING = '--- appng-contract: the masked log of a server\n';
const SCRIPTS = 'curl';
export const COVERAGE_FILES: readonly string[] = ['jacoco.exec', 'jacoco.csv', 'jacoco.xml'];

const namesIn = (folder: string, pattern: RegExp): string[] =>
  existsSync(folder) ? readdirSync(folder).filter((name) => pattern.test(name)) : [];

export const amongReports = (folder: string, name: string, kind: FileKind): Destination => ({
  file: join(folder, name),
  kind,
  flag: '--reports',
});

/** What the last run has left there. */
function earlierFiles(folder: string): string[] {
  const all = [
    ...REPORTS.map((name) => amongReports(folder, name, name)),
    ...namesIn(folder, LOG).map((name) => amongReports(folder, name, 'log')),
    ...namesIn(join(folder, SCRIPTS), /^[FC]-[\da-f]+\.sh$/).map((name) =>
      amongReports(folder, join(SCRIPTS, name), 'script'),
    ),
  ];
  return all.filter(({ file, kind }) => isOwnFile(file, kind)).map(({ file }) => file);
}

/** A name that no pipeline takes for a report. */
const asideOf = (file: string): string => join(dirname(file), `.appng-contract-${basename(file)}.earlier`);

/**
 * Runs a command that writes reports. Meanwhile those of the last run are set aside, so that they never pass for the
 * reports of a run that broke off or was killed. They come back if the call turns out to be wrong.
 */
export async function withReports<T>(folder: string, work: () => Promise<T>): Promise<T> {
  checkWritable(folder, '--reports');
  for (const name of REPORTS) checkFile(amongReports(folder, name, name));
  const earlier = earlierFiles(folder);
  for (const file of earlier) renamePatiently(file, asideOf(file));
  try {
    return await work();
  } catch (error) {
    if (isWrongCall(error))
      for (const file of earlier) if (existsSync(asideOf(file)) && !existsSync(file)) renameSync(asideOf(file), file);
    throw error;
  } finally {
    for (const place of [folder, join(folder, SCRIPTS)])
      for (const name of namesIn(place, /^\.appng-contract-.*\.earlier$/)) rmSync(join(place, name), { force: true });
  }
}

/** All of them or none, since some alone would look like those of a run that has ended well. */
export function saveReports(folder: string, texts: ReadonlyMap<ReportName, string>, isPrivate: boolean): void {
  const added = [...texts.keys()].filter((name) => !existsSync(join(folder, name)));
  for (const name of texts.keys()) checkFile(amongReports(folder, name, name));
  try {
    for (const [name, text] of texts) saveFile(amongReports(folder, name, name), text, isPrivate);
  } catch (error) {
    for (const name of added) removeFile(join(folder, name), name);
    throw error;
  }
}

/** The text must be masked already. Where another's file has the name, a number is added. Returns the file. */
export function saveLog(folder: string, name: string, text: string): string {
  let destination = amongReports(folder, `${name}.log`, 'log');
  for (let number = 2; isForeignFile(destination.file, 'log'); number++)
    destination = amongReports(folder, `${name}.${number}.log`, 'log');
  saveFile(destination, LOG_HEADING + text, true);
  return destination.file;
}

export const holdsLog = (folder: string): boolean =>
  namesIn(folder, LOG).some((name) => isOwnFile(join(folder, name), 'log'));

/** Returns the file. */
export function saveScript(folder: string, id: string, script: string, isPrivate: boolean): string {
  const destination = amongReports(folder, join(SCRIPTS, `${id.replace(/[^\w-]/g, '')}.sh`), 'script');
  saveFile(destination, `${script}\n`, isPrivate);
  return destination.file;
}
