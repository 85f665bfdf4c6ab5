import type { Finding, VerifyResult } from '../../results/format/result.js';
import { BASELINE } from '../../results/gate/baseline.js';
import { isFailing } from '../../results/gate/gate.js';
import { PROBES } from '../../scenarios/scenario.js';
import { count, printable, shorten } from '../../util/text.js';
import { byCause, inBaseTally, newsWord, pointersOf } from '../wording.js';
import { type Colors, oneLine, type TerminalOptions } from './options.js';

type Judged = Pick<VerifyResult, 'findings' | 'defects' | 'fixed' | 'leftovers' | 'strict' | 'failOnKnown'> &
  Partial<Pick<VerifyResult, 'scenarios' | 'base'>>;

/** Not blanks alone: a CI runner takes a line that starts with :: for a command. */
const CONTINUED = '\n          | ';

/** The first lines of its log say what happened. */
const LOG_LINES = 3;

function findingLines(
  [finding, ...others]: [Finding, ...Finding[]],
  result: Judged,
  options: TerminalOptions,
  c: Colors,
): string[] {
  const { again, showCurl, verbose } = options;
  const { id, operation, message, check, knownAs, expected, received, curl, occurrences } = finding;
  const [first] = occurrences;
  const title = result.scenarios?.find((scenario) => scenario.id === first?.scenario)?.title ?? first?.scenario;
  const value = (label: string, text: string | undefined): string[] =>
    text === undefined ? [] : [`  ${label.padEnd(8)}  ${printable(text).replaceAll('\n', CONTINUED)}`];
  const log = verbose ? finding.log : excerptOf(finding.log ?? '');
  const pointers = pointersOf(finding, verbose).flatMap(([label, text]) => value(label, text));
  const values = [
    ...value('expected', expected),
    ...value('received', received),
    ...pointers,
    ...value('log', log || undefined),
  ];
  const folded = others.map(
    (other) => `    ${oneLine(`${other.operation}: ${other.message}`)}  ${c.dim(oneLine(other.id))}`,
  );
  const more = occurrences.length > 1 ? ` (and ${count(occurrences.length - 1, 'more place')})` : '';
  return [
    `${c.red('✗')} ${c.bold(oneLine(operation === 'none' ? message : `${operation}: ${message}`))}  ${c.dim(`${check}  ${id}`)}  ${knownAs ? `known: ${knownAs}` : c.red(newsWord(result, finding.back))}`,
    `  ${oneLine([first?.location, title].filter(Boolean).join('  '))}${c.dim(more)}`,
    '',
    ...(values.length > 0 ? [...values, ''] : []),
    ...(curl ? [`  ${oneLine(showCurl?.(id, curl) ?? curl)}`] : []),
    ...(again && first?.scenario !== PROBES ? [`  ${c.dim('again:')} ${oneLine(again(finding))}`] : []),
    ...(others.length > 0 ? ['', `  ${count(others.length, 'more finding')} of this cause:`, ...folded] : []),
    '',
  ];
}

/** Those that fail the gate, in full. */
export function findingsLines(result: Judged, options: TerminalOptions, c: Colors): string[] {
  const failing = result.findings.filter((finding) => isFailing(finding, result));
  return byCause(failing).flatMap((cause) => findingLines(cause, result, options, c));
}

export const fixedLines = ({ fixed }: Judged, c: Colors): string[] =>
  fixed.map(({ id, title }) => `${c.green('Fixed')}      ${oneLine(`${id}: ${title}`)}`);

export function knownLines(result: Judged, { verbose }: TerminalOptions, c: Colors): string[] {
  const { findings, defects, leftovers, base } = result;
  const known = findings.filter((finding) => finding.known);
  const accepted = known.filter(({ knownAs }) => knownAs === BASELINE).length;
  const parts = [
    base
      ? inBaseTally(result)
      : `${count(defects.length, 'defect')} of appNG in ${count(known.length - accepted, 'finding')}`,
    ...(accepted > 0 ? [`${accepted} in the baseline`] : []),
  ];
  return [
    ...(known.length > 0 ? [`Known      ${parts.join(', ')}${verbose ? '' : ' (--verbose lists them)'}`] : []),
    ...(verbose
      ? defects.map(({ id, title, severity = '' }) => oneLine(`  ${severity.padEnd(8)}  ${id}: ${title}`))
      : []),
    ...(base ? [] : fixedLines(result, c)),
    ...leftovers.map((path) => `${c.yellow('Left over')}  ${oneLine(path)}`),
  ];
}

const AT_EACH_REQUEST = /Scope SITE is not enabled/;

/** Warnings give way to errors, and the frames are shown apart. */
function excerptOf(log: string): string {
  const lines = log.split('\n').filter((line) => !line.startsWith('\tat ') && !AT_EACH_REQUEST.test(line));
  const errors = lines.filter((line) =>
    /\b(ERROR|SEVERE|FATAL)\b|^(Caused by: )?[\w.$]+(Exception|Error)\b|^\t/.test(line),
  );
  return (errors.length > 0 ? errors : lines)
    .slice(0, LOG_LINES)
    .map((line) => shorten(line.trim(), 200))
    .join('\n');
}
