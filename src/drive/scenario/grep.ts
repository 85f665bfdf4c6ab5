import { UsageError } from '../../base/errors.js';
import type { Scenario } from './scenario.js';

/** `grep` is plain text where that matches something, and else a regular expression. */
export function selected<T extends Pick<Scenario, 'id' | 'title' | 'suite'>>(
  scenarios: readonly T[],
  grep: string | undefined,
): T[] {
  let matches = (text: string): boolean => text.toLowerCase().includes(grep?.toLowerCase() ?? '');
  if (grep !== undefined && !scenarios.some(({ id, title }) => matches(id) || matches(title))) {
    try {
      const pattern = new RegExp(grep, 'i');
      matches = (text) => pattern.test(text);
    } catch {
      // Then it is plain text, which matches nothing.
    }
  }
  const chosen = scenarios.filter(({ id, title }) => matches(id) || matches(title));
  if (chosen.length > 0) return chosen;
  throw new UsageError(
    `No scenario matches ${grep}.`,
    `Give part of a title, or a suite: ${[...new Set(scenarios.map(({ suite }) => `${suite}/`))].join(' ')}`,
  );
}
