import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkWritable } from '../base/files/claim.js';
import { writeWhole } from '../base/files/write.js';
import type { Result } from '../judge/result/result.js';
import type { FormatName } from './format-names.js';
import { htmlOf, STYLE_FILE, styleSheet } from './html/page.js';
import { junitOf } from './junit.js';
import { markdownOf } from './markdown.js';

export const FORMATS: Readonly<Record<FormatName, { readonly file: string; render(result: Result): string }>> = {
  json: { file: 'report.json', render: (result: Result): string => `${JSON.stringify(result, null, 2)}\n` },
  junit: { file: 'junit.xml', render: junitOf },
  html: { file: 'report.html', render: htmlOf },
  markdown: { file: 'summary.md', render: markdownOf },
};

const SCRIPTS = 'curl';
const SERVER_LOG = 'server.log';

/** Before a run, so that a pipeline never takes the last run's reports for those of one that broke off. */
export function clearReports(folder: string): void {
  checkWritable(folder, '--reports');
  mkdirSync(folder, { recursive: true });
  for (const file of [
    SERVER_LOG,
    STYLE_FILE,
    ...['old', 'new', 'rollback'].map((side) => `server-${side}.log`),
    ...Object.values(FORMATS).map((format) => format.file),
  ])
    rmSync(join(folder, file), { force: true });
  const scripts = join(folder, SCRIPTS);
  for (const name of existsSync(scripts) ? readdirSync(scripts) : [])
    if (/^[FC]-[0-9a-f]+\.sh$/.test(name)) rmSync(join(scripts, name));
}

export function writeReports(folder: string, result: Result): void {
  mkdirSync(folder, { recursive: true });
  for (const { file, render } of Object.values(FORMATS)) writeWhole(join(folder, file), render(result));
  writeWhole(join(folder, STYLE_FILE), styleSheet());
}

/** A server that has failed has left its whole log there, which says more. */
export function writeServerLog(folder: string, text: string): void {
  if (!existsSync(join(folder, SERVER_LOG))) writeWhole(join(folder, SERVER_LOG), text);
}

/** Returns the file. */
export function writeCurlScript(folder: string, id: string, curl: string): string {
  const file = join(folder, SCRIPTS, `${id.replace(/[^\w-]/g, '')}.sh`);
  mkdirSync(join(folder, SCRIPTS), { recursive: true });
  writeWhole(file, `${curl}\n`);
  return file;
}
