import type { Finding } from '../../result/common.js';
import type { Coverage, VerifyResult } from '../../result/verify.js';
import { percentOf } from '../../run/coverage.js';
import { BASELINE } from '../../run/findings.js';
import { count, printable } from '../../text.js';
import { OUTCOMES, scenarioTally } from '../wording.js';
import { type Colors, oneLine, type TerminalOptions } from './options.js';

/** Longer lists of missed statuses are left to --verbose. */
const MISSED_SHOWN = 12;
/** Not blanks alone: a CI runner takes a line that starts with :: for a command. */
const CONTINUED = '\n          | ';

function findingLines(finding: Finding, result: VerifyResult, { again }: TerminalOptions, c: Colors): string[] {
  const { id, operation, message, check, knownAs, expected, received, curl, occurrences } = finding;
  const [first] = occurrences;
  const title = result.scenarios.find((scenario) => scenario.id === first?.scenario)?.title ?? '';
  const value = (label: string, text: string | undefined): string[] =>
    text === undefined ? [] : [`  ${label}  ${printable(text).replaceAll('\n', CONTINUED)}`];
  const values = [...value('expected', expected), ...value('received', received)];
  const more = occurrences.length > 1 ? ` (and ${count(occurrences.length - 1, 'more place')})` : '';
  return [
    `${c.red('✗')} ${c.bold(oneLine(operation === 'none' ? message : `${operation}: ${message}`))}  ${c.dim(`${check}  ${id}`)}  ${knownAs ? `known: ${knownAs}` : c.red('new')}`,
    `  ${oneLine([first?.location, title].filter(Boolean).join('  '))}${c.dim(more)}`,
    '',
    ...(values.length > 0 ? [...values, ''] : []),
    ...(curl ? [`  ${oneLine(curl)}`] : []),
    ...(again ? [`  ${c.dim('again:')} ${oneLine(again(first?.scenario ?? ''))}`] : []),
    '',
  ];
}

function coverageLines({ operations, statuses, byOperation }: Coverage, verbose: boolean, c: Colors): string[] {
  const setAside = byOperation.flatMap((entry) => entry.setAside).length;
  const withGaps = byOperation.filter(({ missed }) => missed.length > 0);
  const rows = verbose ? byOperation : withGaps.length <= MISSED_SHOWN ? withGaps : [];
  const width = Math.max(0, ...rows.map(({ operation }) => operation.length));
  return [
    `Coverage   ${operations.hit}/${operations.total} operations, ${statuses.hit}/${statuses.total} statuses (${percentOf(statuses)} %); ${setAside} more cannot apply or be provoked`,
    ...rows.map(({ operation, hit, missed, setAside: apart }) => {
      const cells = [
        hit.join(' '),
        missed.length > 0 && c.yellow(`missed ${missed.join(' ')}`),
        verbose && apart.length > 0 && c.dim(`set aside ${apart.map(({ status }) => status).join(' ')}`),
      ];
      return `  ${operation.padEnd(width)}  ${cells.filter(Boolean).join('  ')}`;
    }),
  ];
}

function scenarioLines(result: VerifyResult): string[] {
  const { scenarios, requests } = result;
  const reasons = scenarios.flatMap(({ outcome, reason }) => (reason ? [`${OUTCOMES[outcome]}: ${reason}`] : []));
  return [
    `Scenarios  ${scenarioTally(result)}; ${count(requests, 'request')}`,
    ...[...new Set(reasons)].map(
      (reason) => `  ${reasons.filter((other) => other === reason).length} ${oneLine(reason)}`,
    ),
  ];
}

function knownLines({ findings, defects }: VerifyResult, verbose: boolean): string[] {
  const known = findings.filter((finding) => finding.known);
  const accepted = known.filter(({ knownAs }) => knownAs === BASELINE).length;
  if (known.length === 0) return [];
  const parts = [
    `${count(defects.length, 'defect')} of appNG in ${count(known.length - accepted, 'finding')}`,
    ...(accepted > 0 ? [`${accepted} in the baseline`] : []),
  ];
  return [
    `Known      ${parts.join(', ')}${verbose ? '' : ' (--verbose lists them)'}`,
    ...(verbose ? defects.map(({ id, title }) => oneLine(`  ${id}: ${title}`)) : []),
  ];
}

export function verifyLines(result: VerifyResult, options: TerminalOptions, c: Colors): string[] {
  const { verbose = false } = options;
  const { serverCoverage: lines } = result;
  return [
    ...result.findings
      .filter(({ known }) => result.strict || !known)
      .flatMap((finding) => findingLines(finding, result, options, c)),
    ...scenarioLines(result),
    ...knownLines(result, verbose),
    ...result.fixed.map(({ id, title }) => `${c.green('Fixed')}      ${oneLine(`${id}: ${title}`)}`),
    ...result.leftovers.map((path) => `${c.yellow('Left over')}  ${oneLine(path)}`),
    ...(result.unusedCassettes.length > 0
      ? [
          `${c.yellow('Unused')}     ${count(result.unusedCassettes.length, 'cassette')} without a scenario, such as ${result.unusedCassettes[0]}`,
        ]
      : []),
    ...coverageLines(result.coverage, verbose, c),
    ...(lines
      ? [`Server     ${lines.hit}/${lines.total} lines of appNGizer's controllers (${percentOf(lines)} %)`]
      : []),
    `XSD        ${oneLine(result.schema)}`,
  ];
}
