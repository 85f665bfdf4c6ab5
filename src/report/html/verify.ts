import { count } from '../../base/text.js';
import type { VerifyResult } from '../../judge/result/result.js';
import { percentOf } from '../../judge/verify/coverage.js';
import { coverageTally, scenarioTally } from '../wording.js';
import { findingSections } from './findings.js';
import { heatMap } from './heat-map.js';
import { type Html, html } from './markup.js';
import { tableView, type View } from './parts.js';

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
  return {
    facts: [
      ['Scenarios', scenarioTally(result)],
      ['Coverage', coverageTally(coverage)],
      ['Known', `${count(defects.length, 'defect')} of appNG`],
      ...(serverCoverage ? [['Server', `${percentOf(serverCoverage)} % of the controllers' lines`] as const] : []),
      ['XSD', result.schema],
    ],
    kinds,
    sections: [
      ...first,
      { id: 'coverage', title: 'Coverage', content: heatMap(result) },
      ...known,
      { id: 'scenarios', title: 'Scenarios', content: scenarioTable(result) },
    ],
  };
}
