import type { Cell, MatrixResult } from '../../results/format/result.js';
import { breakingSteps, CELLS, headingsOf, totalsOf } from '../wording.js';
import { changeView } from './diff.js';
import { type Content, type Html, html } from './markup.js';
import { breakable, legendView, section, tableView, type View } from './parts.js';

function row(label: Content, cells: readonly Cell[]): Html {
  const cellView = (cell: Cell): Html =>
    html`<td><span class="cell ${cell}" role="img" aria-label="${CELLS[cell].meaning}">${CELLS[cell].sign}</span></td>`;
  return html`<tr data-row><th scope="row">${label}</th>${cells.map(cellView)}</tr>`;
}

export function matrixView(result: MatrixResult): View {
  const legend = legendView(Object.entries(CELLS).map(([state, { sign, meaning }]) => [state, sign, meaning]));
  const grid = (label: string, corner: string, rows: readonly Html[]): Html =>
    tableView(label, [corner, ...headingsOf(result.targets)], rows, 'grid');
  const totals = totalsOf(result).map(
    ([label, cells]) => html`<tr><th scope="row">${label}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`,
  );
  const steps = breakingSteps(result).map(
    ([title, changes]) => html`<h3>${title}</h3>${changes.map((change) => changeView(change, false))}`,
  );
  // What came or went is what one looks for.
  const defects = result.defects
    .toSorted((left, right) => Number(new Set(right.cells).size > 1) - Number(new Set(left.cells).size > 1))
    .map(({ id, title, cells }) => row(html`${title} <small>${id}</small>`, cells));
  const operations = result.operations.map(({ operation, cells }) => row(breakable(operation), cells));
  const sections = [
    ...section('totals', 'Totals', [grid('Totals', 'Target', totals)]),
    ...section('breaking', 'Breaking changes', steps),
    ...section('defects', 'Defects', [legend, grid('Defects by release', 'Defect', defects)]),
    ...section('operations', 'Operations', [legend, grid('Operations by release', 'Operation', operations)]),
  ];
  return { facts: [], kinds: [], sections };
}
