// The manual's samples of output. Each is an excerpt of the golden file that it names, with `…` for what it leaves out.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../src/util/package-info.js';

const SAMPLE = /(<!-- golden: ([\w-]+) -->\n```text\n)(.*?)(?=\n```)/gs;
const NUMBER = /\b\d+\b/g;

export const MANUAL: readonly string[] = [
  'README.md',
  ...readdirSync(join(PACKAGE_ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : [])),
];

export function goldenText(name: string): string {
  const text = readFileSync(join(PACKAGE_ROOT, `test/golden/${name}.txt`), 'utf8');
  return text.replaceAll('PORT', '8085').replaceAll('FOLDER', '/tmp/appng');
}

const isIn = (golden: string, line: string): boolean => line.split('…').every((part) => golden.includes(part.trim()));

/** The one line of the golden file that differs in its numbers only, or else the line itself. */
function renumbered(line: string, golden: string): string {
  if (isIn(golden, line)) return line;
  const wording = line.replace(NUMBER, '0');
  const alike = new Set(golden.split('\n').filter((each) => each.replace(NUMBER, '0') === wording));
  return alike.size === 1 ? ([...alike][0] ?? line) : line;
}

/** The page with today's numbers in its samples, and the lines that still do not fit. */
export function refreshSamples(
  page: string,
  goldenOf: (name: string) => string = goldenText,
): { page: string; stale: string[] } {
  const stale: string[] = [];
  const refreshed = page.replace(SAMPLE, (_, opening: string, name: string, sample: string) => {
    const golden = goldenOf(name);
    const lines = sample.split('\n').map((line) => renumbered(line, golden));
    stale.push(...lines.filter((line) => !isIn(golden, line)).map((line) => `test/golden/${name}.txt lacks: ${line}`));
    return opening + lines.join('\n');
  });
  return { page: refreshed, stale };
}
