import { diffLines } from 'diff/lib/diff/line.js';
import { distance } from 'fastest-levenshtein';
import { shorten } from '../util/text.js';

export const SHOWN_LINES = 12;
export const COMPARED_CHARACTERS = 2_000;

/** How unlike two requests are, given as text. */
export function distanceOf(recorded: string, asked: string): number {
  return distance(recorded.slice(0, COMPARED_CHARACTERS), asked.slice(0, COMPARED_CHARACTERS));
}

/** The lines in which two requests differ, given as text. */
export function differingLines(recorded: string, asked: string): string[] {
  return diffLines(`${recorded}\n`, `${asked}\n`)
    .filter(({ added, removed }) => added || removed)
    .flatMap(({ added, value }) =>
      value
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => `${added ? 'asked   ' : 'recorded'}  ${shorten(line, 200)}`),
    )
    .slice(0, SHOWN_LINES);
}
