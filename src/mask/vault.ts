import { escapeRegExp } from '../util/text.js';
import { Aliases, holdsWord, withSpans } from './aliases.js';
import { inOriginal, type Span, viewsOf } from './escapes.js';
import { HIDDEN, hasPlaceholder, PLACEHOLDERS, SECRET } from './placeholders.js';
import { isAppngsWord } from './vocabulary.js';

/** A short text or a plain word. */
const WEAK = /^(.{0,7}|\p{Lu}?\p{Ll}{1,14}|\p{Lu}{1,15})$/su;
/** Values that a secret may equal by coincidence. */
const ORDINARY = [
  WEAK,
  /^[A-Z]{2,12}(_[A-Z]{2,12})+$/,
  // A number, a version, an IP address or a date.
  /^(?!(\D*\d){16})[\d\s.,:+TZ-]+$/,
  /^(https?|ldaps?|file):\/[\w.:/-]*$/,
  /^(\/[a-z_.-]+)+\/?$/,
  /^(text|application)\/[\w.+-]+$/,
  /^[a-z.-]+@[a-z.-]+\.[a-z]{2,}$/,
];

/** A shorter one stands in too many texts by chance. */
const SHORTEST_WEAK = 4;
const MOST_SHOWN = 20_000;
const WHOLE_HASH = /^\$2[aby]\$\d\d\$[./A-Za-z\d]{53}$/;

const SESSION_ID = /^[\dA-F]{32}$/;
const SESSION_ID_LENGTH = 32;
/** Tomcat opens one for each request of a client without cookies. Further ones are found by their form until they are used. */
const FULLY_KNOWN_SESSIONS = 100;

export const isDistinctive = (value: string): boolean => !ORDINARY.some((form) => form.test(value));
/** In an error text, where nothing depends on it, such a value is hidden to be safe. */
const isWorthHiding = (value: string): boolean => /\p{L}/u.test(value) && (value.length >= 8 || /\P{L}/u.test(value));

/** The secrets of one conversation and their placeholders. It decides which are replaced outside their places too. */
export class Vault {
  /** Grows whenever what was masked earlier would now be masked otherwise. */
  revision = 0;
  /** How much of that comes from sessions that a server has just opened, which no earlier message can hold. */
  newSessions = 0;
  /** Grows whenever a text that held no secret may now hold one. */
  knowledge = 0;
  private readonly usedSessions = new Set<string>();
  private readonly addresses = new Aliases();
  private readonly given = new Aliases();
  private readonly found = new Aliases();
  private readonly words = new Aliases(true);
  private readonly weak = new Aliases(true, SHORTEST_WEAK);
  private readonly shown = new Set<string>();
  private readonly placeholders = new Map<string, string>();
  private readonly values = new Map<string, string>();
  private readonly counters = new Map<string, number>();
  private readonly inClear = new Set<string>();

  /** An address or folder of the server. The first value given for a placeholder is the one that is put back. */
  addAlias(value: string, placeholder: string): void {
    if (!this.values.has(placeholder)) this.values.set(placeholder, value);
    this.addresses.add(value, placeholder);
    this.knowledge++;
  }

  /** A secret that has a placeholder of its own, such as the shared one. */
  addSecret(value: string, placeholder: string): void {
    if (!this.values.has(placeholder)) this.values.set(placeholder, value);
    if (value === '' || this.placeholders.get(value) === placeholder) return;
    if (isDistinctive(value)) {
      this.placeholders.set(value, placeholder);
      this.given.addSecret(value, placeholder);
      this.found.withdrawFrom(value);
    } else {
      if (isWorthHiding(value)) this.words.add(value, HIDDEN);
      if (placeholder === SECRET) this.addWeak(value, placeholder);
    }
    this.revision++;
    this.knowledge++;
  }

  /** The placeholder for a value that stands in a secret's place. Equal values get equal ones. */
  keep(value: string, kind: string, spreads: boolean = true): string {
    const known = value === '' ? value : this.placeholders.get(value);
    if (kind === 'cookie' && known?.startsWith('{{session-')) this.noteUse(value, known);
    if (known !== undefined) return known;
    const label = /^\$2[aby]\$\d\d\$/.test(value) ? kind.replace('password', 'hash') : kind;
    const number = (this.counters.get(label) ?? 0) + 1;
    const placeholder = `{{${label}-${number}}}`;
    this.counters.set(label, number);
    // A hash is found by its form wherever it stands, and a server may hold thousands.
    this.bind(value, placeholder, spreads && !WHOLE_HASH.test(value));
    return placeholder;
  }

  bind(value: string, placeholder: string, spreads: boolean = true): void {
    this.placeholders.set(value, placeholder);
    this.values.set(placeholder, value);
    const isNewSession = placeholder.startsWith('{{session-') && SESSION_ID.test(value);
    if (isNewSession && this.hasManySessions) return;
    if (!spreads || this.isInClear(value)) return;
    if (isDistinctive(value)) this.found.addSecret(value, placeholder);
    else {
      const isSought = this.addWeak(value, placeholder);
      if (isWorthHiding(value)) this.words.add(value, HIDDEN);
      else if (!isSought) return;
    }
    this.revision++;
    this.knowledge++;
    if (isNewSession) this.newSessions++;
  }

  /** A name must read alike in paths, links and bodies, so no secret that was found is replaced in it. */
  noteName(name: string): void {
    if (this.inClear.has(name) || hasPlaceholder(name)) return;
    this.inClear.add(name);
    if ([this.found.withdrawFrom(name), this.weak.withdrawFrom(name)].includes(true)) this.revision++;
  }

  /** A text that was handed out unmasked. To mask it later would make it seem to have changed. */
  noteClear(text: string): void {
    if (text.length >= 8) this.inClear.add(text);
  }

  /** A text of an answer. A weak password that a client chooses later has not leaked into it. */
  noteShown(text: string): void {
    if (this.shown.size < MOST_SHOWN && text.length <= 1_000) this.shown.add(text);
  }

  /** Where a secret that could be an ordinary value stands in a text as a word of its own. */
  weakSpansIn(text: string): Span[] {
    return this.weak.spansIn(text);
  }

  placeholderOf(value: string): string | undefined {
    return this.placeholders.get(value);
  }

  spansIn(text: string, isErrorText: boolean = false): Span[] {
    return [
      ...this.addresses.spansIn(text),
      ...this.given.spansIn(text),
      ...this.found.spansIn(text),
      ...(this.hasManySessions && text.length >= SESSION_ID_LENGTH ? this.sessionsIn(text) : []),
      ...(isErrorText ? this.words.spansIn(text) : []),
    ];
  }

  hideAddresses(text: string): string {
    return withSpans(text, this.addresses.spansIn(text));
  }

  hide(text: string): string {
    return withSpans(text, this.spansIn(text));
  }

  reveal(text: string, escaped: (value: string) => string = (value) => value): string {
    const real = (placeholder: string): string => {
      const value = this.values.get(placeholder);
      return value === undefined ? placeholder : escaped(value);
    };
    const aliases = [...this.values.keys()].filter((each) => !each.startsWith('{{') && text.includes(each));
    if (aliases.length === 0) return text.includes('{{') ? text.replace(PLACEHOLDERS, real) : text;
    const longestFirst = aliases.sort((left, right) => right.length - left.length).map(escapeRegExp);
    return text.replace(new RegExp([...longestFirst, PLACEHOLDERS.source].join('|'), 'g'), real);
  }

  /** Tells whether it is looked for, which it is unless it is known to be an ordinary value too. */
  private addWeak(value: string, placeholder: string): boolean {
    const isOfClient = placeholder.startsWith('{{password-');
    // What was only taken for a secret by its name may well be an address, a number or a path.
    const mayBeSecret = isOfClient || (WEAK.test(value) && /secret|password|credential/.test(placeholder));
    if (!mayBeSecret || value.length < SHORTEST_WEAK || isAppngsWord(value)) return false;
    if (isOfClient && [...this.shown].some((text) => holdsWord(text, value))) return false;
    this.weak.add(value, placeholder, [Buffer.from(value).toString('base64')]);
    return true;
  }

  private get hasManySessions(): boolean {
    return this.newSessions >= FULLY_KNOWN_SESSIONS;
  }

  private noteUse(session: string, placeholder: string): void {
    if (!this.hasManySessions || !SESSION_ID.test(session) || this.usedSessions.has(session)) return;
    this.usedSessions.add(session);
    this.found.addSecret(session, placeholder);
    this.knowledge++;
  }

  private sessionsIn(text: string): Span[] {
    const spans: Span[] = [];
    for (const view of viewsOf(text)) {
      for (const { 0: run, index } of view.text.matchAll(/[\dA-F]{32,}/g)) {
        for (let start = index, end = start + SESSION_ID_LENGTH; end <= index + run.length; start++, end++) {
          const replacement = this.placeholders.get(view.text.slice(start, end));
          if (replacement?.startsWith('{{session-')) spans.push(inOriginal(view, { start, end, replacement }));
        }
      }
    }
    return spans;
  }

  private isInClear(value: string): boolean {
    for (const text of this.inClear) if (text.includes(value)) return true;
    return false;
  }
}
