import { rangeOf } from '../../src/contract/features.js';

export const GENERATED = '<!-- Generated from src/contract by `npm run docs`. -->';

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n');
}

/** A semver range in words. */
export function releasesIn(condition: string | undefined): string {
  const range = rangeOf(condition);
  return (
    range?.replaceAll('>=', 'from ').replaceAll(' <', ', <').replaceAll('<', 'before ').replaceAll(' || ', '; ') ??
    'all'
  );
}
