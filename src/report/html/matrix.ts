import type { Cell, MatrixResult } from '../../judge/result/matrix.js';
import { percentOf } from '../../judge/verify/coverage.js';
import { CELLS, headingsOf } from '../wording.js';
import { changeView } from './diff.js';
import { type Content, type Html, html } from './markup.js';
import { breakable, legendView, tableView, type View } from './parts.js';

function row(label: Content, cells: readonly Cell[]): Html {
  const cellView = (cell: Cell): Html =>
    html`<td><span class="cell ${cell}" role="img" aria-label="${CELLS[cell].meaning}">${CELLS[cell].sign}</span></td>`;
  return html`<tr data-row><th scope="row">${label}</th>${cells.map(cellView)}</tr>`;
}

export function matrixView({ targets, operations, defects }: MatrixResult): View {
  const headings = headingsOf(targets);
  const legend = legendView(Object.entries(CELLS).map(([state, { sign, meaning }]) => [state, sign, meaning]));
  const total = (label: string, cells: readonly Content[]): Html =>
    html`<tr><th scope="row">${label}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  const totals = [
    total(
      'Statuses covered, %',
      targets.map(({ statuses }) => percentOf(statuses)),
    ),
    total(
      'Known defects',
      targets.map((target) => target.defects),
    ),
    total(
      'New findings',
      targets.map(({ newFindings }) => newFindings),
    ),
    total(
      'Breaking changes',
      targets.map(({ breaking }, column) =>
        breaking.length > 0 ? html`<a href="#step-${column}">${breaking.length}</a>` : column > 0 && 0,
      ),
    ),
  ];
  const steps = targets.map(
    ({ breaking }, column) =>
      breaking.length > 0 &&
      html`<h3 id="step-${column}">${headings[column - 1]} → ${headings[column]}</h3>${breaking.map((change) => changeView(change, false))}`,
  );
  // What came or went is what one looks for.
  const changing = defects.toSorted(
    (left, right) => Number(new Set(right.cells).size > 1) - Number(new Set(left.cells).size > 1),
  );
  return {
    facts: [],
    kinds: [],
    sections: [
      { id: 'totals', title: 'Totals', content: tableView('Totals', ['Target', ...headings], totals, 'grid') },
      ...(steps.some(Boolean) ? [{ id: 'breaking', title: 'Breaking changes', content: steps }] : []),
      {
        id: 'defects',
        title: 'Defects',
        content: [
          legend,
          tableView(
            'Defects by release',
            ['Defect', ...headings],
            changing.map(({ id, title, cells }) => row(html`${title} <small>${id}</small>`, cells)),
            'grid',
          ),
        ],
      },
      {
        id: 'operations',
        title: 'Operations',
        content: [
          legend,
          tableView(
            'Operations by release',
            ['Operation', ...headings],
            operations.map(({ operation, cells }) => row(breakable(operation), cells)),
            'grid',
          ),
        ],
      },
    ],
  };
}
