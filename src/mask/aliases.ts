import { Cover, inOriginal, replaced, type Span, transcriptionsOf, viewsOf } from './escapes.js';
import { PLACEHOLDERS } from './placeholders.js';

/** Values are looked up by so many of their first characters. None is shorter. */
const SHORTEST_ALIAS = 6;

interface Alias {
  readonly spelling: string;
  readonly value: string;
  readonly placeholder: string;
}

const WORD_GOES_ON = /[\p{L}\p{N}_]|\.\w|\w\./u;
const pairAt = (text: string, index: number): number => text.charCodeAt(index) * 0x1000 + text.charCodeAt(index + 1);

/** Values that are replaced wherever they stand in a text, however they are escaped. */
export class Aliases {
  private readonly byStart = new Map<string, Alias[]>();
  /** Spares most positions of a text the look-up. */
  private readonly firstPairs = new Set<number>();

  /** With `onlyWords`, a value inside a longer word or a dotted name stays. */
  constructor(
    private readonly onlyWords: boolean = false,
    private readonly shortest: number = SHORTEST_ALIAS,
  ) {}

  /** The first placeholder given for a value counts. */
  add(value: string, placeholder: string, spellings: readonly string[] = []): void {
    for (const spelling of new Set([value, Buffer.from(value).toString('latin1'), ...spellings])) {
      const start = spelling.slice(0, this.shortest);
      const others = this.byStart.get(start) ?? [];
      if (start.length < this.shortest || others.some((other) => other.spelling === spelling)) continue;
      others.push({ spelling, value, placeholder });
      this.byStart.set(start, others);
      this.firstPairs.add(pairAt(spelling, 0));
    }
  }

  addSecret(value: string, placeholder: string): void {
    this.add(value, placeholder, transcriptionsOf(value));
  }

  /** Takes back the values that are part of a text, and tells whether there were any. */
  withdrawFrom(text: string): boolean {
    const values = new Set(this.matchesIn(text).map(({ value }) => value));
    if (values.size === 0) return false;
    for (const [start, aliases] of this.byStart)
      this.byStart.set(
        start,
        aliases.filter(({ value }) => !values.has(value)),
      );
    return true;
  }

  spansIn(text: string): Span[] {
    if (this.byStart.size === 0 || text.length < this.shortest) return [];
    return viewsOf(text).flatMap((view) => this.matchesIn(view.text).map((span) => inOriginal(view, span)));
  }

  private matchesIn(text: string): (Span & { readonly value: string })[] {
    const found: (Span & { value: string })[] = [];
    for (let start = 0; start + this.shortest <= text.length; start++) {
      if (!this.firstPairs.has(pairAt(text, start))) continue;
      for (const { spelling, value, placeholder } of this.byStart.get(text.slice(start, start + this.shortest)) ?? []) {
        const end = start + spelling.length;
        if (text.startsWith(spelling, start) && (!this.onlyWords || standsAlone(text, start, end)))
          found.push({ start, end, replacement: placeholder, value });
      }
    }
    return found;
  }
}

function standsAlone(text: string, start: number, end: number): boolean {
  const before = text[start - 1] === '.' ? text.slice(Math.max(0, start - 2), start) : (text[start - 1] ?? '');
  const after = text[end] === '.' ? text.slice(end, end + 2) : (text[end] ?? '');
  return !WORD_GOES_ON.test(before) && !WORD_GOES_ON.test(after);
}

/** Replaces the spans, but none that lies inside a placeholder. */
export function withSpans(text: string, spans: readonly Span[]): string {
  if (spans.length === 0) return text;
  const placeholders = new Cover([]);
  for (const { 0: replacement, index: start } of text.matchAll(PLACEHOLDERS))
    placeholders.add({ start, end: start + replacement.length, replacement });
  const outside = spans.filter((span) => !placeholders.covers(span));
  return replaced(text, outside);
}

export function holdsWord(text: string, word: string): boolean {
  for (let start = text.indexOf(word); start >= 0; start = text.indexOf(word, start + 1))
    if (standsAlone(text, start, start + word.length)) return true;
  return false;
}
