import { escapeRegExp } from '../text.js';
import { escapeXml } from '../xml/tree.js';

/** A shorter value, such as `admin`, is replaced only where it is the whole text: inside others it is a coincidence. */
const DISTINCTIVE_LENGTH = 8;

function spellingsOf(value: string): string[] {
  const minimal = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const html = escapeXml(value).replaceAll("'", '&#39;').replaceAll('/', '&#47;');
  const percent = encodeURIComponent(Buffer.from(value).toString());
  return [value, minimal, escapeXml(value), html, percent, Buffer.from(value).toString('latin1')];
}

function anyOf(texts: Iterable<string>): RegExp {
  const longestFirst = [...texts].sort((left, right) => right.length - left.length);
  return new RegExp(longestFirst.map(escapeRegExp).join('|') || '(?!)', 'g');
}

/** Real values and the placeholders that stand for them, in both directions. */
export class Aliases {
  private readonly masks = new Map<string, string>();
  private readonly values = new Map<string, string>();
  private distinctive: RegExp | undefined;

  /** The first value given for a placeholder is the one that is put back. */
  add(value: string, placeholder: string): void {
    if (!this.values.has(placeholder)) this.values.set(placeholder, value);
    if (value === '' || this.masks.has(value)) return;
    for (const spelling of spellingsOf(value)) if (!this.masks.has(spelling)) this.masks.set(spelling, placeholder);
    this.distinctive = undefined;
  }

  /** For a value that is known by its place alone, and that could be ordinary text elsewhere. */
  addOneWay(value: string, placeholder: string): void {
    this.values.set(placeholder, value);
  }

  hide(text: string): string {
    this.distinctive ??= anyOf([...this.masks.keys()].filter((value) => value.length >= DISTINCTIVE_LENGTH));
    return this.masks.get(text) ?? text.replace(this.distinctive, (value) => this.masks.get(value) ?? value);
  }

  reveal(text: string, escaped: (value: string) => string = (value) => value): string {
    if (![...this.values.keys()].some((placeholder) => text.includes(placeholder))) return text;
    return text.replace(anyOf(this.values.keys()), (placeholder) =>
      escaped(this.values.get(placeholder) ?? placeholder),
    );
  }
}
