import fc from 'fast-check';

/** The kinds of text that servers get wrong, each with a sample and a test. The likeliest to hurt come first. */
export const TROUBLES: readonly (readonly [label: string, sample: string, test: RegExp])[] = [
  ['quote', 'a"b', /"/],
  ['braces', '{a}', /[{}]/],
  ['percent', '100%', /%/],
  ['slash', 'a/b', /\//],
  ['space', 'a b', /\S +\S/],
  ['cdata-end', 'a\n]]>', /\]\]>/],
  ['carriage-return', 'a\r\nb', /\r/],
  ['line-end', 'a\nb', /\n/],
  ['tab', 'a\tb', /\t/],
  ['markup', '<b>&amp;</b>', /[<>&]/],
  ['query', 'a?b#c', /[?#]/],
  ['semicolon', 'a;b', /;/],
  ['backslash', 'a\\b', /\\/],
  ['dot', 'a.b', /\./],
  ['astral', '🙂', /[\u{10000}-\u{10ffff}]/u],
  ['combining', 'e\u0301', /\p{M}/u],
  ['non-ascii', 'ä', /\P{ASCII}/u],
  ['padding', ' a ', /^ | $/],
  ['apostrophe', "it's", /'/],
];

export function labelsOf(text: string): string[] {
  const labels = TROUBLES.flatMap(([label, , test]) => (test.test(text) ? [label] : []));
  return labels.length > 0 ? labels : [text === '' ? 'empty' : /^[\w-]+$/.test(text) ? 'plain' : 'unusual'];
}

/** A sample goes by its own trouble, though it may hold others. */
export function labelOf(text: string): string {
  return TROUBLES.find(([, sample]) => sample === text)?.[0] ?? labelsOf(text).join('+');
}

const IN_XML = /^[\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]*$/u;

/** Any text that XML can hold. */
export const anyText: fc.Arbitrary<string> = fc
  .string({
    unit: fc.oneof(
      { arbitrary: fc.string({ unit: 'grapheme-ascii', minLength: 1, maxLength: 3 }), weight: 4 },
      fc.constantFrom(...TROUBLES.map(([, sample]) => sample)),
      fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
    ),
    maxLength: 6,
  })
  .filter((text) => IN_XML.test(text));

export const word: fc.Arbitrary<string> = fc.stringMatching(/^[a-z0-9]{1,12}$/);

/** Each try costs requests, so the samples of its troubles come first, and one of them is small enough. */
export function* simplerTexts(text: string): Generator<string> {
  if (text === 'a' || TROUBLES.some(([, sample]) => sample === text)) return;
  yield* ['a', ...TROUBLES.flatMap(([, sample, test]) => (test.test(text) ? [sample] : []))];
  const characters = [...text];
  const half = characters.length >> 1;
  if (half > 0) yield* [characters.slice(0, half).join(''), characters.slice(half).join('')];
}
