import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import type { VerifyResult } from '../run/result.js';
import { junitOf } from './junit.js';

const REPORTS: Readonly<Record<string, (result: VerifyResult) => string>> = {
  'report.json': (result) => `${JSON.stringify(result, null, 2)}\n`,
  'junit.xml': junitOf,
};

/** Before a run, so that a pipeline never takes the last run's reports for those of one that broke off. */
export function clearReports(folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const name of Object.keys(REPORTS)) rmSync(join(folder, name), { force: true });
}

export function writeReports(folder: string, result: VerifyResult): void {
  for (const [name, render] of Object.entries(REPORTS)) writeFileAtomic.sync(join(folder, name), render(result));
}
