import { percentOf } from '../../results/coverage.js';
import type { Account } from '../../results/format/common.js';
import type { VerifyResult } from '../../results/format/result.js';
import { count } from '../../util/text.js';
import { coverageTally, nameOf, scenarioTally, shareOf, uncheckedLines } from '../wording.js';
import { newsFacts } from '../words/of-news.js';
import { SUGGESTION_INTRO, suggestionOf } from '../words/offered-suite.js';
import { diffView } from './diff.js';
import { findingSections } from './findings.js';
import { heatMap } from './heat-map.js';
import { type Html, html } from './markup.js';
import { copyable, factList, section, tableView, type View } from './parts.js';

function scenarioTable({ scenarios }: VerifyResult): Html {
  const rows = scenarios.map(
    ({ suite, title, outcome, reason, unchecked, findings }) => html`<tr data-row>
      <td>${suite}</td><th scope="row">${title}</th><td>${outcome}${(reason ?? unchecked) && `: ${reason ?? unchecked?.reason}`}</td>
      <td>${findings.map((id) => html`<a href="#${id}">${id}</a> `)}</td>
    </tr>`,
  );
  return tableView('Scenarios', ['Suite', 'Scenario', 'Outcome', 'Findings'], rows, 'plain');
}

export function verifyView(result: VerifyResult): View {
  const { defects, coverage, serverCoverage } = result;
  const { kinds, first, known } = findingSections(result);
  const [news, suggestion] = [newsFacts(result, true), suggestionOf(result)];
  const offer =
    suggestion && html`<details><summary>${SUGGESTION_INTRO}</summary>${copyable('A suite', suggestion)}</details>`;
  const since = result.base && diffView(result.base.diff, false);
  const compared = result.base && [
    shareOf(result.base.diff.account as Account),
    ...uncheckedLines(result.base.diff).map(({ text }) => text),
  ];
  return {
    facts: [
      ['Scenarios', scenarioTally(result)],
      ['Coverage', coverageTally(coverage)],
      ['Known', `${count(defects.length, 'defect')} of appNG`],
      ...(serverCoverage ? [['Server', `${percentOf(serverCoverage)} % of the controllers' lines`] as const] : []),
      ...(result.base && compared
        ? [[`Compared with ${nameOf(result.base.diff.old)}`, compared.join('\n')] as const]
        : []),
      ['XSD', result.schema],
    ],
    kinds: [...kinds, ...(since?.kinds ?? [])],
    sections: [
      ...section(
        'news',
        'What is new',
        news.length > 0 ? [html`<div class="content">${factList(news)}${offer}</div>`] : [],
      ),
      ...first,
      ...(since?.sections ?? []),
      { id: 'coverage', title: 'Coverage', content: heatMap(result) },
      ...known,
      { id: 'scenarios', title: 'Scenarios', content: scenarioTable(result) },
    ],
  };
}
