import type { Cell, MatrixResult } from '../../results/format/result.js';
import { count } from '../../util/text.js';
import { breakingSteps, headingsOf, LEGEND, signOf, totalsOf } from '../wording.js';
import { changeLine } from './diff.js';
import { type Colors, oneLine, type TerminalOptions } from './options.js';

export function matrixLines(result: MatrixResult, { verbose }: TerminalOptions, c: Colors): string[] {
  const { targets, operations, defects } = result;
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
      ...differing.map(({ label, cells }) => row(cells.map(signOf), label, paintSign)),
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
    ...totalsOf(result).map(([label, cells]) => row(cells, label)),
    ...breakingSteps(result).flatMap(([title, changes]) => [
      '',
      c.bold(oneLine(title)),
      ...changes.map((change) => changeLine(change, verbose, c)),
    ]),
  ];
}
