import { count } from '../../base/text.js';
import type { Cell, MatrixResult } from '../../judge/result/matrix.js';
import { percentOf } from '../../judge/verify/coverage.js';
import { CELLS, headingsOf, LEGEND } from '../wording.js';
import { changeLine } from './diff.js';
import { type Colors, oneLine, type TerminalOptions } from './options.js';

export function matrixLines(
  { targets, operations, defects }: MatrixResult,
  { verbose }: TerminalOptions,
  c: Colors,
): string[] {
  const headings = headingsOf(targets).map(oneLine);
  const row = (cells: readonly string[], label: string, paint = (text: string): string => text): string =>
    `${cells.map((cell, column) => paint(cell.padStart(headings[column]?.length ?? 0))).join(' ')}  ${oneLine(label)}`;
  const paintSign = (text: string): string =>
    text.includes('✗') ? c.red(text) : text.includes('!') ? c.yellow(text) : text;
  const section = (title: string, rows: readonly { label: string; cells: readonly Cell[] }[]): string[] => {
    const differing = rows.filter(({ cells }) => verbose || new Set(cells).size > 1 || cells[0] === 'failing');
    const same = rows.length - differing.length;
    return [
      c.bold(row(headings, title)),
      ...differing.map(({ label, cells }) =>
        row(
          cells.map((cell) => CELLS[cell].sign),
          label,
          paintSign,
        ),
      ),
      ...(same > 0 ? [c.dim(`${count(same, 'row')} alike in all targets (--verbose lists them)`)] : []),
      '',
    ];
  };
  return [
    ...section(
      'Operations',
      operations.map(({ operation, cells }) => ({ label: operation, cells })),
    ),
    ...section(
      'Defects',
      defects.map(({ id, title, cells }) => ({ label: cells.includes('failing') ? title : id, cells })),
    ),
    c.dim(LEGEND),
    '',
    c.bold(row(headings, 'Totals')),
    row(
      targets.map(({ statuses }) => String(percentOf(statuses))),
      '% of statuses covered',
    ),
    row(
      targets.map((target) => String(target.defects)),
      'known defects',
    ),
    row(
      targets.map(({ newFindings }) => String(newFindings)),
      'new findings',
    ),
    row(
      targets.map(({ breaking }, column) => (column > 0 ? String(breaking.length) : '')),
      'breaking changes',
    ),
    ...targets.flatMap(({ breaking }, column) =>
      breaking.length > 0
        ? [
            '',
            c.bold(`${headings[column - 1]} → ${headings[column]}`),
            ...breaking.map((change) => changeLine(change, verbose, c)),
          ]
        : [],
    ),
  ];
}
