import { headerOf } from '../http/exchange.js';
import { DATABASE_PASSWORD, SECRET } from '../mask/placeholders.js';
import type { Element } from '../xml/tree.js';
import { type Check, eachStep } from './problem.js';

/** Masking has replaced each secret by its placeholder, so those are what is looked for. */
const SECRETS: readonly (readonly [string, (text: string) => boolean])[] = [
  ['the shared secret', (text) => text.includes(SECRET)],
  ["the database's password", (text) => text.includes(DATABASE_PASSWORD)],
  ['a session id', (text) => /\{\{session(-\d+)?\}\}/.test(text)],
  ['a clear password', (text) => /\{\{password-\d+\}\}/.test(text)],
];

function leaksIn(text: string, place: string): string[] {
  return text.includes('{{') ? SECRETS.filter(([, isIn]) => isIn(text)).map(([what]) => `${place} shows ${what}`) : [];
}

function leaksInElement(element: Element, parent: Element | undefined, parentPath: string): string[] {
  const path = `${parentPath}/${element.name}`;
  const inChildren = element.children.flatMap((child) => leaksInElement(child, element, path));
  const own = [element.text, ...Object.values(element.attributes)];
  if (element.name !== 'digest' && !own.some((text) => text.includes('{{'))) return inChildren;
  // A property's value is where a logged-in administrator looks up the shared secret, or a password that was put there.
  const isPropertyValue = parent?.name === 'property' && element.name !== 'description';
  const belongs =
    isPropertyValue && (parent.attributes.name === 'sharedSecret' || /^\{\{password-\d+\}\}$/.test(element.text));
  const isClear =
    /^(digest|password)$/.test(element.name) &&
    element.text.startsWith('{{server-password') &&
    parent?.name === 'database';
  return [
    ...(belongs ? [] : leaksIn(own.join(' '), path)),
    ...(isClear ? [`${path} is not hashed`] : []),
    ...(path === '/subjects/subject/digest' ? ['the list of subjects shows digests'] : []),
    ...inChildren,
  ];
}

export const checkNoSecretLeak: Check = eachStep((step) => {
  const root = step.received.reading?.root;
  const headers = Object.keys(step.response.headers).filter((name) => name !== 'set-cookie');
  const leaks = [
    ...headers.flatMap((name) => leaksIn(headerOf(step.response, name) ?? '', `the header ${name}`)),
    ...(root ? leaksInElement(root, undefined, '') : leaksIn(step.received.text, 'the body')),
  ];
  return leaks.map((message) => ({ check: 'no-secret-leak', step, message, general: true }));
});
