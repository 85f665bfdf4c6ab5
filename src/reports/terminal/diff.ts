import type { Change, DiffResult } from '../../results/format/result.js';
import { failsGate } from '../../results/gate/gate.js';
import { shorten } from '../../util/text.js';
import { changeTally, kindOf, operationsOf, placeWords, unsentWords } from '../wording.js';
import { type Colors, oneLine, type TerminalOptions } from './options.js';

const MESSAGE_CHARACTERS = 160;

export function changeLine(change: Change, verbose: boolean | undefined, c: Colors): string {
  const kind = kindOf(change);
  const paint = kind === 'breaking' ? c.red : kind === 'warning' ? c.yellow : c.dim;
  const message = oneLine(verbose ? change.message : shorten(change.message, MESSAGE_CHARACTERS));
  return `${paint(kind.padEnd(8))}  ${c.bold(oneLine(operationsOf(change)))}: ${message}  ${c.dim(oneLine(change.id))}`;
}

function detailLines(
  { id, occurrences, curl, accepted, operations, remedy, fate, kind }: Change,
  { verbose, showCurl }: TerminalOptions,
): string[] {
  const places = (verbose && occurrences[0]?.shows ? occurrences : occurrences.slice(0, 1)).map(placeWords);
  return [
    ...(remedy ? [remedy] : []),
    ...(fate || places.length > 0 ? places : [unsentWords(kind)]),
    ...(accepted === undefined ? [] : [`accepted: ${accepted}`]),
    ...(verbose && operations.length > 1 ? [operations.join(', ')] : []),
    ...(verbose && curl ? [showCurl?.(id, curl) ?? curl] : []),
  ];
}

export function diffLines(result: DiffResult, options: TerminalOptions, c: Colors): string[] {
  const { verbose } = options;
  const isCut = !verbose && result.changes.some(({ message }) => message.length > MESSAGE_CHARACTERS);
  return [
    ...result.changes.flatMap((change) => [
      changeLine(change, verbose, c),
      ...(verbose || failsGate(change, result)
        ? detailLines(change, options).map((line) => `          ${c.dim(oneLine(line))}`)
        : []),
    ]),
    ...(result.changes.length > 0 ? [''] : []),
    `Changes    ${changeTally(result)}${isCut ? ' (--verbose shows long lines whole)' : ''}`,
    ...result.unusedRules.map(
      (rule) => `${c.yellow('Unused')}     ${oneLine(rule)} in the accept file matches nothing`,
    ),
  ];
}
