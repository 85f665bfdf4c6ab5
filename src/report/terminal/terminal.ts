import picocolors from 'picocolors';
import type { Result } from '../../judge/result/result.js';
import { verdictLine } from '../wording.js';
import { accountLines } from './account.js';
import { diffLines } from './diff.js';
import { fuzzLines } from './fuzz.js';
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
  return [...linesOf(result, options, c), ...accountLines(result, c), '', verdict, ''].join('\n');
}
