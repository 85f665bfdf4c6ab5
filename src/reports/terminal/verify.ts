import { percentOf } from '../../results/coverage.js';
import type { DiffResult } from '../../results/format/diff.js';
import type { Coverage, VerifyResult } from '../../results/format/result.js';
import { count } from '../../util/text.js';
import { coverageTally, nameOf, scenarioTally } from '../wording.js';
import { newsFacts } from '../words/of-news.js';
import { SUGGESTION_INTRO, suggestionOf } from '../words/offered-suite.js';
import { accountLines } from './account.js';
import { diffLines } from './diff.js';
import { findingsLines, fixedLines, knownLines } from './findings.js';
import { type Colors, oneLine, type TerminalOptions } from './options.js';

/** Longer lists of missed statuses are left to --verbose. */
const MISSED_SHOWN = 12;

function coverageLines(coverage: Coverage, verbose: boolean, c: Colors): string[] {
  const { byOperation } = coverage;
  const setAside = byOperation.flatMap((entry) => entry.setAside).length;
  const withGaps = byOperation.filter(({ missed }) => missed.length > 0);
  const rows = verbose ? byOperation : withGaps.length <= MISSED_SHOWN ? withGaps : [];
  const width = Math.max(0, ...rows.map(({ operation }) => operation.length));
  return [
    `Coverage   ${coverageTally(coverage)}; ${setAside} more cannot apply or be provoked`,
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

function scenarioLines(result: VerifyResult, verbose: boolean): string[] {
  const misfits = verbose ? result.scenarios.filter(({ misfit }) => misfit !== undefined) : [];
  return [
    `Scenarios  ${scenarioTally(result)}; ${count(result.requests, 'request')}`,
    ...misfits.map(({ id, misfit = '' }) => `  ${oneLine(`${id} does not fit: ${misfit}`)}`),
  ];
}

function baseLines(diff: DiffResult, options: TerminalOptions, c: Colors): string[] {
  return [
    c.bold(oneLine(`Since appNG ${nameOf(diff.old)}:`)),
    ...diffLines(diff, options, c),
    ...accountLines(diff, c, 'Compared'),
  ];
}

export function verifyLines(result: VerifyResult, options: TerminalOptions, c: Colors): string[] {
  const { verbose = false } = options;
  if (options.onlyFindings) return findingsLines(result, options, c);
  const { serverCoverage: lines, base } = result;
  const news = newsFacts(result, verbose).map(([label, text]) => `${c.yellow(label.padEnd(10))} ${oneLine(text)}`);
  const suggestion = suggestionOf(result)
    ?.split('\n')
    .map((line) => line && `    ${oneLine(line)}`);
  return [
    ...(news.length > 0 ? [...news, ''] : []),
    ...findingsLines(result, options, c),
    ...(base && result.fixed.length > 0 ? [...fixedLines(result, c), ''] : []),
    ...(suggestion ? [SUGGESTION_INTRO, '', ...suggestion, ''] : []),
    ...(base ? [...baseLines(base.diff, options, c), ''] : []),
    ...scenarioLines(result, verbose),
    ...knownLines(result, options, c),
    ...(result.unusedCassettes.length > 0
      ? [
          `${c.yellow('Unused')}     ${count(result.unusedCassettes.length, 'cassette')} without a scenario, such as ${oneLine(result.unusedCassettes[0] ?? '')}`,
        ]
      : []),
    ...coverageLines(result.coverage, verbose, c),
    ...(lines
      ? [`Server     ${lines.hit}/${lines.total} lines of appNGizer's controllers (${percentOf(lines)} %)`]
      : []),
    `XSD        ${oneLine(result.schema)}`,
  ];
}
