import type { FuzzResult } from '../../judge/result/fuzz.js';
import type { Finding, VerifyResult } from '../../judge/result/result.js';
import { exchangeView } from './exchange.js';
import type { Html } from './markup.js';
import { itemView, listSection, type Section, section } from './parts.js';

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
export function findingSections(result: VerifyResult | FuzzResult): {
  kinds: string[];
  first: Section[];
  known: Section[];
} {
  const { findings, defects, leftovers } = result;
  const titleOf = ({ knownAs }: Finding): string | undefined => defects.find(({ id }) => id === knownAs)?.title;
  const sectionOf = (id: string, title: string, known: boolean): Section[] => {
    const own = findings.filter((finding) => finding.known === known);
    const views = own.map((finding, index) => findingView(finding, titleOf(finding), !known && index === 0));
    return section(id, `${title} (${own.length})`, views);
  };
  const fixed = result.fixed.map(({ id, title }) => `${id}: ${title}`);
  return {
    kinds: [...new Set(findings.map(({ known }) => (known ? 'known' : 'new')))].sort().reverse(),
    first: [
      ...sectionOf('new', 'New findings', false),
      ...listSection('fixed', 'Fixed', fixed),
      ...listSection('leftovers', 'Left on the server', leftovers),
    ],
    known: sectionOf('known', 'Known findings', true),
  };
}
