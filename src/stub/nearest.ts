import { diffArrays } from 'diff/lib/diff/array.js';
import { bindingsOf } from '../mask/template.js';
import { COMPARED_CHARACTERS, distanceOf, SHOWN_LINES } from '../recordings/miss.js';
import { printable, spelt } from '../util/text.js';
import type { Entry } from './entries.js';

const SHOWN_CHARACTERS = 160;

/** The part of a line around the first place in which it differs from the others, with nothing invisible in it. */
function excerptOf(line: string, others: readonly string[]): string {
  const sharedWith = (other: string): number => {
    let length = 0;
    while (length < line.length && line[length] === other[length]) length++;
    return length;
  };
  const start = line.length > SHOWN_CHARACTERS ? Math.max(0, ...others.map((other) => sharedWith(other) - 40)) : 0;
  const part = `${start > 0 ? '…' : ''}${line.slice(start, start + SHOWN_CHARACTERS)}${start + SHOWN_CHARACTERS < line.length ? '…' : ''}`;

  return printable(part).replace(/[\p{Cf}\p{M}]|[^\S ]| (?= *$)/gu, spelt);
}

/** `asked` is the request's essence, and `shown` the same with its secrets masked. */
export function describeMiss(entries: readonly Entry[], asked: readonly string[], shown: readonly string[]): string {
  const [line] = shown;
  const text = shown.join('\n');
  const sameLine = entries.filter(({ template }) => template[0] === line);
  const [nearest] = (sameLine.length > 0 ? sameLine : entries)
    .map(({ template }) => ({
      template,
      away: distanceOf(template.join('\n'), text) + Math.abs(template.length - shown.length) / COMPARED_CHARACTERS,
    }))
    .sort((left, right) => left.away - right.away);
  if (!nearest) return `${line} is not in the recording, which is empty.`;

  const lines = asked.map((real, place) => ({ real, shown: shown[place] ?? '' }));
  const parts = diffArrays(
    nearest.template.map((each) => ({ real: each, shown: each })),
    lines,
    { comparator: (recorded, now) => bindingsOf(recorded.real, now.real) !== undefined },
  );
  const sideOf = (isAsked: boolean): string[] =>
    parts
      .filter(({ added, removed }) => (isAsked ? added : removed))
      .flatMap(({ value }) => value.map((each) => each.shown));
  const [recorded, now] = [sideOf(false), sideOf(true)];
  const half = SHOWN_LINES / 2;
  return [
    `${line} is not in the recording. Nearest is ${nearest.template[0]}:`,
    ...recorded.slice(0, half).map((each) => `recorded  ${excerptOf(each, now)}`),
    ...now
      .slice(0, half)
      .map((each) => `asked     ${excerptOf(each, recorded)}${recorded.includes(each) ? ' (in another place)' : ''}`),
  ].join('\n');
}
