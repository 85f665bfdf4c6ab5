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

const PRE_RELEASE = /^\d+\.\d+\.\d+[.-](.*snapshot|(rc|m|alpha|beta|pre|dev)\b|(rc|m|alpha|beta)\d|\d{8}\.\d{6})/i;

/** The last release that a build is sure to contain. That of `1.25.0-SNAPSHOT` is any 1.24, and that of `1.22.1-acme` is 1.22.1. */
export function releaseBehind(release: string): string {
  const [major = 0, minor = 0, patch = 0] = numbersOf(release).split('.').map(Number);
  if (!PRE_RELEASE.test(release)) return `${major}.${minor}.${patch}`;
  if (patch > 0) return `${major}.${minor}.${patch - 1}`;
  return minor > 0 ? `${major}.${minor - 1}.99` : `${major - 1}.99.99`;
}
