import type { FuzzResult } from '../../results/format/fuzz.js';
import type { Finding, VerifyResult } from '../../results/format/result.js';
import { grouped } from '../../util/lists.js';
import { byCause, pointersOf } from '../wording.js';
import { exchangeView, pane } from './exchange.js';
import { type Html, html } from './markup.js';
import { itemView, listSection, type Section, section } from './parts.js';

const LABELS: Readonly<Record<string, string>> = { back: 'It is back', at: 'Thrown at', ran: 'It ran' };

function findingView(
  [finding, ...others]: [Finding, ...Finding[]],
  defectTitle: string | undefined,
  isOpen: boolean,
): Html {
  const { known, knownAs, check, expected, received, exchange, log, message, back, severity } = finding;
  const pointers = [...grouped(pointersOf(finding, true), ([label]) => label)];
  const more = others.length > 0 ? ` (and ${others.length} more of this cause)` : '';
  return itemView({
    ...finding,
    kind: known ? 'known' : 'new',
    message: `${message}${back ? `. ${back.id} (${severity}) is back` : ''}${more}`,
    isOpen,
    facts: [
      ['Check', check],
      ['Known as', knownAs && [knownAs, defectTitle].filter(Boolean).join(': ')],
      ['Severity', severity],
      ['Expected', expected],
      ['Received', received],
      ...pointers.map(([label, facts]) => [LABELS[label] ?? label, facts.map(([, text]) => text).join('\n')] as const),
    ],
    exchanges: [exchange && exchangeView(exchange, finding), log && pane("The server's log", log.split('\n'))],
    curl: finding.curl,
    folded: others.length > 0 && [
      html`<h3>Of the same cause</h3>`,
      others.map((other) => findingView([other], undefined, false)),
    ],
  });
}

/** `first` is what calls for action. */
export function findingSections(result: VerifyResult | FuzzResult): {
  kinds: string[];
  first: Section[];
  known: Section[];
} {
  const { findings, defects, leftovers } = result;
  const hasBase = 'base' in result && result.base !== undefined;
  const titleOf = ({ knownAs }: Finding): string | undefined => defects.find(({ id }) => id === knownAs)?.title;
  const sectionOf = (id: string, title: string, known: boolean): Section[] => {
    const own = findings.filter((finding) => finding.known === known);
    const views = byCause(own).map((cause, _, { length }) =>
      findingView(cause, titleOf(cause[0]), !known && length === 1),
    );
    return section(id, `${title} (${own.length})`, views);
  };
  const fixed = result.fixed.map(({ id, title }) => `${id}: ${title}`);
  return {
    kinds: [...new Set(findings.map(({ known }) => (known ? 'known' : 'new')))].sort().reverse(),
    first: [
      ...sectionOf('new', hasBase ? 'Worse than the base' : 'New findings', false),
      ...listSection('fixed', 'Fixed', fixed),
      ...listSection('leftovers', 'Left on the server', leftovers),
    ],
    known: sectionOf('known', hasBase ? 'Already in the base' : 'Known findings', true),
  };
}
