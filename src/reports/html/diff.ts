import type { Change, DiffResult } from '../../results/format/result.js';
import { changeTally, kindOf, operationsOf, unsentWords } from '../wording.js';
import { comparisonView } from './exchange.js';
import { type Html, html } from './markup.js';
import { itemView, listSection, section, tableView, type View, withCode } from './parts.js';

export function changeView(change: Change, isOpen: boolean): Html {
  const { operations, remedy, fate, defect, accepted, old, new: now, curl } = change;
  return itemView({
    ...change,
    kind: kindOf(change),
    operation: operationsOf(change),
    isOpen,
    facts: [
      ['What to do', withCode(remedy)],
      [fate ? 'Resources' : 'Operations', operations.length > 1 ? operations.join(', ') : undefined],
      ['Known defect', defect],
      ['Accepted', accepted],
    ],
    exchanges:
      old && now
        ? comparisonView(old, now)
        : !fate && html`<p>No exchange shows it: it is ${unsentWords(change.kind)}.</p>`,
    curl,
  });
}

export function diffView(result: DiffResult, opensFirst: boolean = true): View {
  const { changes, notComparable } = result;
  const gaps = notComparable.map(
    ({ scenario, steps, reason, remedy }) =>
      html`<tr data-row><th scope="row">${scenario}</th><td>${steps}</td><td>${reason}${remedy && `. ${remedy}`}</td></tr>`,
  );
  const views = changes.map((change, index) => changeView(change, opensFirst && index === 0));
  const table = tableView('Not comparable', ['Scenario', 'Steps', 'Why'], gaps, 'plain');
  return {
    facts: [
      ['Changes', changeTally(result)],
      ['XSDs', `${result.old.schema}\n${result.new.schema}`],
    ],
    kinds: [...new Set(changes.map(kindOf))],
    sections: [
      ...section('changes', `Changes (${changes.length})`, views.length > 0 ? views : [html`<p>None.</p>`]),
      ...listSection('unused', 'Rules that match nothing', result.unusedRules),
      ...section('gaps', 'Not comparable', gaps.length > 0 ? [table] : []),
    ],
  };
}
