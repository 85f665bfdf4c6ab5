import type { Finding } from '../../result/common.js';
import type { VerifyResult } from '../../result/verify.js';
import { percentOf } from '../../run/coverage.js';
import { count } from '../../text.js';
import { scenarioTally } from '../wording.js';
import { exchangeView } from './exchange.js';
import { heatMap } from './heat-map.js';
import { type Html, html } from './markup.js';
import { itemView, listSection, type Section, tableView, type View } from './parts.js';

export function findingView(finding: Finding, defectTitle: string | undefined, isOpen: boolean): Html {
  const { known, knownAs, check, expected, received, exchange, curl } = finding;
  return itemView({
    ...finding,
    kind: known ? 'known' : 'new',
    isOpen,
    facts: [
      ['Check', check],
      ['Known as', knownAs && [knownAs, defectTitle].filter(Boolean).join(': ')],
      ['Expected', expected],
      ['Received', received],
    ],
    exchanges: exchange && exchangeView(exchange, finding),
    curl,
  });
}

function scenarioTable({ scenarios }: VerifyResult): Html {
  const rows = scenarios.map(
    ({ suite, title, outcome, reason, findings }) => html`<tr data-row>
      <td>${suite}</td><th scope="row">${title}</th><td>${outcome}${reason && `: ${reason}`}</td>
      <td>${findings.map((id) => html`<a href="#${id}">${id}</a> `)}</td>
    </tr>`,
  );
  return tableView('Scenarios', ['Suite', 'Scenario', 'Outcome', 'Findings'], rows, 'plain');
}

export function verifyView(result: VerifyResult): View {
  const { findings, defects, coverage, serverCoverage } = result;
  const findingSection = (id: string, title: string, known: boolean): Section[] => {
    const own = findings.filter((finding) => finding.known === known);
    const titleOf = ({ knownAs }: Finding): string | undefined =>
      defects.find((defect) => defect.id === knownAs)?.title;
    const content = own.map((finding, index) => findingView(finding, titleOf(finding), !known && index === 0));
    return own.length > 0 ? [{ id, title: `${title} (${own.length})`, content }] : [];
  };
  return {
    facts: [
      ['Scenarios', scenarioTally(result)],
      [
        'Coverage',
        `${coverage.operations.hit}/${coverage.operations.total} operations, ${percentOf(coverage.statuses)} % of ${coverage.statuses.total} statuses`,
      ],
      ['Known', `${count(defects.length, 'defect')} of appNG`],
      ...(serverCoverage ? [['Server', `${percentOf(serverCoverage)} % of the controllers' lines`] as const] : []),
      ['XSD', result.schema],
    ],
    kinds: [...new Set(findings.map(({ known }) => (known ? 'known' : 'new')))].sort().reverse(),
    sections: [
      ...findingSection('new', 'New findings', false),
      ...listSection(
        'fixed',
        'Fixed',
        result.fixed.map(({ id, title }) => `${id}: ${title}`),
      ),
      ...listSection('leftovers', 'Left on the server', result.leftovers),
      { id: 'coverage', title: 'Coverage', content: heatMap(result) },
      ...findingSection('known', 'Known findings', true),
      { id: 'scenarios', title: 'Scenarios', content: scenarioTable(result) },
    ],
  };
}
