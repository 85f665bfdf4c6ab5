import type { Result } from '../../results/format/result.js';
import { graveDefectsOf, shareOf, uncheckedLines } from '../wording.js';
import { type Colors, oneLine } from './options.js';

/** The last lines before the verdict: what it rests on, and what it lets pass. */
export function accountLines(result: Result, c: Colors, label: string = 'Checked'): string[] {
  const grave = graveDefectsOf(result);
  return [
    ...(result.account
      ? [
          `${label.padEnd(10)} ${oneLine(shareOf(result.account))}${result.account.unit === 'exchange' ? ', and the XSDs' : ''}`,
        ]
      : []),
    ...uncheckedLines(result).map(({ text, fails }) => (fails ? c.red(`✗ ${oneLine(text)}`) : `  ${oneLine(text)}`)),
    ...(grave.length > 0 ? [`${c.yellow('Grave')}      ${grave.length} of the known defects can do harm`] : []),
    ...grave.flatMap(({ id, title, advice = '' }) => [
      `  ${c.bold(oneLine(id))}: ${oneLine(title)}.`,
      `    ${c.dim(oneLine(advice))}`,
    ]),
  ];
}
