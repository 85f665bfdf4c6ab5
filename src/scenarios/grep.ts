import { UsageError } from '../util/errors.js';
import { unique } from '../util/lists.js';
import type { Scenario } from './scenario.js';

/** `grep` is plain text where that matches something, and else a regular expression. */
export function matchingText<T extends Pick<Scenario, 'id' | 'title'>>(scenarios: readonly T[], grep: string): T[] {
  const where = (matches: (text: string) => boolean): T[] =>
    scenarios.filter(({ id, title }) => matches(id) || matches(title));
  const plain = where((text) => text.toLowerCase().includes(grep.toLowerCase()));
  try {
    const pattern = new RegExp(grep, 'i');
    return plain.length > 0 ? plain : where((text) => pattern.test(text));
  } catch {
    return plain;
  }
}

export function noMatch(grep: string, scenarios: readonly Pick<Scenario, 'suite'>[], others: string = ''): UsageError {
  const suites = unique(scenarios.map(({ suite }) => `${suite}/`)).join(' ');
  return new UsageError(`No scenario matches ${grep}.`, `Give part of a title, ${others}or a suite: ${suites}`);
}
