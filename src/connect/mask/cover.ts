import type { Span } from './escapes.js';

/** Spans of a text. It tells at once whether another lies inside one of them, however many there are. */
export class Cover {
  readonly all: Span[] = [];
  /** By position, the farthest end of a span that holds it. */
  private readonly reach: number[] = [];

  constructor(spans: readonly Span[]) {
    for (const span of spans) this.add(span);
  }

  add(span: Span): void {
    this.all.push(span);
    for (let at = span.start; at < span.end; at++) this.reach[at] = Math.max(this.reach[at] ?? 0, span.end);
  }

  covers({ start, end }: Span): boolean {
    return (this.reach[start] ?? -1) >= end;
  }
}
