import type { Result } from '../results/format/result.js';
import type { ReportName } from '../store/reports-folder.js';
import { saveReports } from '../store/reports-folder.js';
import type { FormatName } from './format-names.js';
import { htmlOf, STYLE_FILE, styleSheet } from './html/page.js';
import { junitOf } from './junit.js';
import { markdownOf } from './markdown.js';
import { showsRealServer } from './private.js';

export const FORMATS: Readonly<Record<FormatName, { readonly file: ReportName; render(result: Result): string }>> = {
  json: { file: 'report.json', render: (result: Result): string => `${JSON.stringify(result, null, 2)}\n` },
  junit: { file: 'junit.xml', render: junitOf },
  html: { file: 'report.html', render: htmlOf },
  markdown: { file: 'summary.md', render: markdownOf },
};

export function writeReports(folder: string, result: Result, isPrivate: boolean = showsRealServer(result)): void {
  const texts = new Map(Object.values(FORMATS).map(({ file, render }) => [file, render(result)]));
  saveReports(folder, texts.set(STYLE_FILE, styleSheet()), isPrivate);
}
