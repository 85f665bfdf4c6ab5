import { isUtf8 } from 'node:buffer';
import { unescapeXml } from '../util/xml/tree.js';

/** A stretch of a text, and what replaces it. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
}

interface Decoder {
  readonly escapes: RegExp;
  decode(escaped: string): string;
}

/** A text with some of its escapes undone. */
export interface View {
  readonly text: string;
  /** Where a position of this text lies in the original. */
  origin(position: number): number;
}

/** Enough for a URL in JSON in an HTML page. */
const MOST_LAYERS = 3;
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

function decodePercent(escaped: string): string {
  const bytes = Buffer.from(escaped.replaceAll('%', ''), 'hex');
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

function decodeBackslash(escaped: string): string {
  const code = escaped.slice(1);
  return code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (CONTROLS[code] ?? code);
}

const ONE_CHARACTER = '%[c-f][\\da-f](?:%[89ab][\\da-f]){1,3}|%[\\da-f]{2}';
const XML: Decoder = { escapes: /&#?\w{1,8};/g, decode: unescapeXml };
const PERCENT: Decoder = { escapes: new RegExp(ONE_CHARACTER, 'gi'), decode: decodePercent };
const FORM: Decoder = {
  escapes: new RegExp(`${ONE_CHARACTER}|\\+`, 'gi'),
  decode: (escaped) => (escaped === '+' ? ' ' : decodePercent(escaped)),
};
const BACKSLASH: Decoder = { escapes: /\\(?:u[\da-f]{4}|x[\da-f]{2}|[nrt]|[^\w\s]| )/gi, decode: decodeBackslash };

/** From a position of the decoded text on, the original lies so much further. */
type Shift = readonly [from: number, by: number];

function shiftAt(sorted: readonly Shift[], position: number): number {
  let [behind, ahead] = [0, sorted.length];
  while (behind < ahead) {
    const middle = Math.floor((behind + ahead) / 2);
    if ((sorted[middle] as Shift)[0] <= position) behind = middle + 1;
    else ahead = middle;
  }
  return sorted[behind - 1]?.[1] ?? 0;
}

function decoded(view: View, { escapes, decode }: Decoder): View {
  let shifts: Shift[] | undefined;
  // Worked out only for a text in which something was found.
  const findShifts = (): Shift[] => {
    let by = 0;
    return [...view.text.matchAll(escapes)].map(({ 0: escaped, index }) => {
      by += escaped.length - decode(escaped).length;
      return [index + escaped.length - by, by];
    });
  };
  return {
    text: view.text.replace(escapes, decode),
    origin(position) {
      shifts ??= findShifts();
      return view.origin(position + shiftAt(shifts, position));
    },
  };
}

export const plainView = (text: string): View => ({ text, origin: (position) => position });
export const xmlView = (raw: string): View => decoded(plainView(raw), XML);
export const percentView = (view: View): View => decoded(view, PERCENT);

/** JSON in a string of JSON, in a string of JSON, in a log line. */
const MOST_QUOTINGS = 4;

/** The view, with its percent escapes undone, and each of those with layer after layer of backslashes undone. */
export function readingsOf(view: View): View[] {
  return (view.text.includes('%') ? [view, percentView(view)] : [view]).flatMap((first) => {
    const layers = [first];
    for (let last = first; layers.length <= MOST_QUOTINGS && /\\["'/ntu]/.test(last.text); ) {
      last = decoded(last, BACKSLASH);
      layers.push(last);
    }
    return layers;
  });
}

/** The text as it is, and with each mix of XML, percent, form and backslash escapes undone. */
export function viewsOf(text: string): View[] {
  let layer = [plainView(text)];
  if (!/[&%+\\]/.test(text)) return layer;
  const views = new Map(layer.map((view) => [view.text, view]));
  for (let depth = 0; depth < MOST_LAYERS; depth++) {
    layer = layer
      .flatMap((view) => [XML, PERCENT, FORM, BACKSLASH].map((decoder) => decoded(view, decoder)))
      .filter((view) => !views.has(view.text) && views.set(view.text, view));
  }
  return [...views.values()];
}

export const inOriginal = (view: View, span: Span): Span => ({
  ...span,
  start: view.origin(span.start),
  end: view.origin(span.end),
});

/** Of spans that start together the longest counts. Of one that overlaps another, no rest is left. */
export function replaced(text: string, spans: readonly Span[]): string {
  let [output, position] = ['', 0];
  for (const { start, end, replacement } of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (end <= position) continue;
    output += text.slice(position, Math.max(position, start)) + replacement;
    position = end;
  }
  return output + text.slice(position);
}

/** The forms of a secret that no escape explains: Base64 at each alignment, and hexadecimal. */
export function transcriptionsOf(secret: string): string[] {
  const bytes = Buffer.from(secret);
  // The characters at each end also hold bits of what stands beside the secret.
  const inner = [0, 1, 2].map((lead) =>
    Buffer.concat([Buffer.alloc(lead), bytes])
      .toString('base64')
      .slice(Math.ceil((lead * 8) / 6), Math.floor(((lead + bytes.length) * 8) / 6)),
  );
  const base64 = [bytes.toString('base64'), ...inner];
  const hex = bytes.toString('hex');
  return [...base64, ...base64.map((form) => form.replaceAll('+', '-').replaceAll('/', '_')), hex, hex.toUpperCase()];
}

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
