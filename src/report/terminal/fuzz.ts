import type { FuzzResult } from '../../judge/result/fuzz.js';
import { fuzzFacts } from '../wording.js';
import { changeLine } from './diff.js';
import { findingsLines, knownLines } from './findings.js';
import { type Colors, oneLine, type TerminalOptions } from './options.js';

export function fuzzLines(result: FuzzResult, options: TerminalOptions, c: Colors): string[] {
  return [
    ...findingsLines(result, options, c),
    ...result.changes.map((change) => changeLine(change, options.verbose, c)),
    ...(result.changes.length > 0 ? [''] : []),
    ...fuzzFacts(result).map(([label, value]) => `${label.padEnd(10)} ${oneLine(value)}`),
    ...knownLines(result, options, c),
  ];
}
