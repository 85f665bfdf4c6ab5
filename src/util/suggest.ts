import { closest } from 'fastest-levenshtein';

/** The remedy for a misspelt name. `kind` is a plural, such as `options`. */
export function suggestion(given: string, known: readonly string[], kind: string): string {
  return `Did you mean "${closest(given, known)}"? The ${kind} are: ${known.join(', ')}.`;
}
