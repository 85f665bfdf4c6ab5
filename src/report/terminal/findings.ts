import { count, printable } from '../../base/text.js';
import type { Finding, VerifyResult } from '../../judge/result/result.js';
import { BASELINE } from '../../judge/verify/findings.js';
import { isFailing } from '../../judge/verify/gate.js';
import { type Colors, oneLine, type TerminalOptions } from './options.js';

type Judged = Pick<VerifyResult, 'findings' | 'defects' | 'fixed' | 'leftovers' | 'strict' | 'failOnKnown'> &
  Partial<Pick<VerifyResult, 'scenarios'>>;

/** Not blanks alone: a CI runner takes a line that starts with :: for a command. */
const CONTINUED = '\n          | ';

function findingLines(finding: Finding, result: Judged, { again, showCurl }: TerminalOptions, c: Colors): string[] {
  const { id, operation, message, check, knownAs, expected, received, curl, occurrences } = finding;
  const [first] = occurrences;
  const title = result.scenarios?.find((scenario) => scenario.id === first?.scenario)?.title ?? first?.scenario;
  const value = (label: string, text: string | undefined): string[] =>
    text === undefined ? [] : [`  ${label}  ${printable(text).replaceAll('\n', CONTINUED)}`];
  const values = [...value('expected', expected), ...value('received', received)];
  const more = occurrences.length > 1 ? ` (and ${count(occurrences.length - 1, 'more place')})` : '';
  return [
    `${c.red('✗')} ${c.bold(oneLine(operation === 'none' ? message : `${operation}: ${message}`))}  ${c.dim(`${check}  ${id}`)}  ${knownAs ? `known: ${knownAs}` : c.red('new')}`,
    `  ${oneLine([first?.location, title].filter(Boolean).join('  '))}${c.dim(more)}`,
    '',
    ...(values.length > 0 ? [...values, ''] : []),
    ...(curl ? [`  ${oneLine(showCurl?.(id, curl) ?? curl)}`] : []),
    ...(again ? [`  ${c.dim('again:')} ${oneLine(again(finding))}`] : []),
    '',
  ];
}

/** Those that fail the gate, in full. */
export function findingsLines(result: Judged, options: TerminalOptions, c: Colors): string[] {
  return result.findings
    .filter((finding) => isFailing(finding, result))
    .flatMap((finding) => findingLines(finding, result, options, c));
}

export function knownLines(
  { findings, defects, fixed, leftovers }: Judged,
  { verbose }: TerminalOptions,
  c: Colors,
): string[] {
  const known = findings.filter((finding) => finding.known);
  const accepted = known.filter(({ knownAs }) => knownAs === BASELINE).length;
  const parts = [
    `${count(defects.length, 'defect')} of appNG in ${count(known.length - accepted, 'finding')}`,
    ...(accepted > 0 ? [`${accepted} in the baseline`] : []),
  ];
  return [
    ...(known.length > 0 ? [`Known      ${parts.join(', ')}${verbose ? '' : ' (--verbose lists them)'}`] : []),
    ...(verbose
      ? defects.map(({ id, title, severity = '' }) => oneLine(`  ${severity.padEnd(8)}  ${id}: ${title}`))
      : []),
    ...fixed.map(({ id, title }) => `${c.green('Fixed')}      ${oneLine(`${id}: ${title}`)}`),
    ...leftovers.map((path) => `${c.yellow('Left over')}  ${oneLine(path)}`),
  ];
}
