import coerce from 'semver/functions/coerce.js';
import compare from 'semver/functions/compare.js';
import satisfies from 'semver/functions/satisfies.js';
import gtr from 'semver/ranges/gtr.js';

export const OLDEST_SUPPORTED = '1.14.0';

/** Tags that hold the code of another release than their number says. */
const MISLEADING_TAGS: Readonly<Record<string, string>> = { '1.16.3': '1.17.1', '1.20.6': '1.22.0' };

export function looksLikeRelease(text: string): boolean {
  return /^\d+\.\d+\.\d+([.-][\w.-]+)?$/.test(text);
}

/** The three numbers by which a release is judged: `1.27.0-SNAPSHOT` counts as 1.27.0. */
function numbersOf(release: string): string {
  const numbers = coerce(release)?.version ?? OLDEST_SUPPORTED;
  return MISLEADING_TAGS[numbers] ?? numbers;
}

const answers = new Map<string, boolean>();

/** Whether a release lies in a semver range; no range means every release. */
export function isIn(release: string, range: string | undefined): boolean {
  if (range === undefined) return true;
  const question = `${release} ${range}`;
  const answer = answers.get(question) ?? satisfies(numbersOf(release), range);
  answers.set(question, answer);
  return answer;
}

export function compareReleases(left: string, right: string): number {
  return compare(numbersOf(left), numbersOf(right));
}

/** Whether all releases of a range came before this one. */
export const isPast = (release: string, range: string | undefined): boolean =>
  range !== undefined && gtr(numbersOf(release), range);
