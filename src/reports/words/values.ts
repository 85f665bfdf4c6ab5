import { shorten, show } from '../../util/text.js';

/** So much of what two texts share is shown before the first place in which they differ. */
const CONTEXT = 20;

/** Two values side by side. Where one is longer than `length`, both are shown from shortly before they differ. */
export function showBoth(old: unknown, now: unknown, length: number): [string, string] {
  const [before = '', after = ''] = [old, now].map(
    (value) => (value instanceof RegExp ? undefined : JSON.stringify(value)) ?? show(value),
  );
  let shared = 0;
  while (shared < before.length && before[shared] === after[shared]) shared++;
  const start = Math.max(before.length, after.length) > length ? Math.max(0, shared - CONTEXT) : 0;
  const part = (text: string): string =>
    (start > 0 ? `${text[0]}…` : '') + shorten(text.slice(start).replace(/^[\udc00-\udfff]/, ''), length);
  return [part(before), part(after)];
}

const FORMS: Readonly<Record<string, string>> = {
  empty: 'no body',
  malformed: 'malformed XML',
  'not-xml': 'a body that is no XML',
};

export const bodyForm = (form: unknown): string => FORMS[String(form)] ?? String(form);

export const lowered = (text: string = ''): string => text.replace(/^./, (letter) => letter.toLowerCase());
