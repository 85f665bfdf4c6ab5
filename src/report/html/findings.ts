import type { Finding } from '../../judge/result/common.js';
import type { VerifyResult } from '../../judge/result/verify.js';
import { exchangeView } from './exchange.js';
import type { Html } from './markup.js';
import { itemView, listSection, type Section } from './parts.js';

function findingView(finding: Finding, defectTitle: string | undefined, isOpen: boolean): Html {
  const { known, knownAs, check, expected, received, exchange, curl } = finding;
  return itemView({
    ...finding,
    kind: known ? 'known' : 'new',
    isOpen,
    facts: [
      ['Check', check],
      ['Known as', knownAs && [knownAs, defectTitle].filter(Boolean).join(': ')],
      ['Severity', finding.severity],
      ['Expected', expected],
      ['Received', received],
    ],
    exchanges: exchange && exchangeView(exchange, finding),
    curl,
  });
}

/** `first` is what calls for action. */
export function findingSections({
  findings,
  defects,
  fixed,
  leftovers,
}: Pick<VerifyResult, 'findings' | 'defects' | 'fixed' | 'leftovers'>): {
  kinds: string[];
  first: Section[];
  known: Section[];
} {
  const section = (id: string, title: string, known: boolean): Section[] => {
    const own = findings.filter((finding) => finding.known === known);
    const titleOf = ({ knownAs }: Finding): string | undefined =>
      defects.find((defect) => defect.id === knownAs)?.title;
    const content = own.map((finding, index) => findingView(finding, titleOf(finding), !known && index === 0));
    return own.length > 0 ? [{ id, title: `${title} (${own.length})`, content }] : [];
  };
  return {
    kinds: [...new Set(findings.map(({ known }) => (known ? 'known' : 'new')))].sort().reverse(),
    first: [
      ...section('new', 'New findings', false),
      ...listSection(
        'fixed',
        'Fixed',
        fixed.map(({ id, title }) => `${id}: ${title}`),
      ),
      ...listSection('leftovers', 'Left on the server', leftovers),
    ],
    known: section('known', 'Known findings', true),
  };
}
