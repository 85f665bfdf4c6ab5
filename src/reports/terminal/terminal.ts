import picocolors from 'picocolors';
import type { FuzzResult, Result } from '../../results/format/result.js';
import { closingLists, fuzzFacts, verdictLine } from '../wording.js';
import { accountLines } from './account.js';
import { changeLine, diffLines } from './diff.js';
import { findingsLines, knownLines } from './findings.js';
import { matrixLines } from './matrix.js';
import { type Colors, oneLine, type TerminalOptions } from './options.js';
import { verifyLines } from './verify.js';

function linesOf(result: Result, options: TerminalOptions, c: Colors): string[] {
  if (result.command === 'fuzz') return fuzzLines(result, options, c);
  if (result.command === 'diff') return diffLines(result, options, c);
  return result.command === 'matrix' ? matrixLines(result, options, c) : verifyLines(result, options, c);
}

export function terminalReport(result: Result, options: TerminalOptions): string {
  const c = picocolors.createColors(options.color);
  const verdict = `${result.passed ? c.green('✓') : c.red('✗')} ${oneLine(verdictLine(result))}`;
  const lists = closingLists(result).flatMap(([title, lines]) => [
    '',
    c.bold(title),
    ...lines.map((line) => `  ${oneLine(line)}`),
  ]);
  return [...linesOf(result, options, c), ...accountLines(result, c), ...lists, '', verdict, ''].join('\n');
}

export function fuzzLines(result: FuzzResult, options: TerminalOptions, c: Colors): string[] {
  return [
    ...findingsLines(result, options, c),
    ...result.changes.map((change) => changeLine(change, options.verbose, c)),
    ...(result.changes.length > 0 ? [''] : []),
    ...fuzzFacts(result).map(([label, value]) => `${label.padEnd(10)} ${oneLine(value)}`),
    ...knownLines(result, options, c),
  ];
}
