import type { FuzzResult } from '../../results/format/result.js';
import { fuzzFacts, kindOf } from '../wording.js';
import { changeView } from './diff.js';
import { findingSections } from './findings.js';
import { html } from './markup.js';
import { breakable, listSection, section, tableView, type View } from './parts.js';

export function fuzzView(result: FuzzResult): View {
  const { changes, operations } = result;
  const { kinds, first, known } = findingSections(result);
  const rows = operations.map(
    ({ operation, cases, statuses }) =>
      html`<tr data-row><th scope="row">${breakable(operation)}</th><td>${cases}</td><td>${statuses.join(' ')}</td></tr>`,
  );
  const differences = changes.map((change) => changeView(change, false));
  return {
    facts: fuzzFacts(result),
    kinds: [...kinds, ...new Set(changes.map(kindOf))],
    sections: [
      ...first,
      ...section('changes', `Differences (${changes.length})`, differences),
      ...known,
      ...listSection('causes', 'Causes of 500', result.causes),
      ...section('operations', 'Operations', [
        tableView('Operations', ['Operation', 'Cases', 'Statuses'], rows, 'plain'),
      ]),
    ],
  };
}
