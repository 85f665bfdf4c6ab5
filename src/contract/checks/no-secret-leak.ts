import { headerOf, isLogin } from '../../base/http/exchange.js';
import type { Element } from '../../base/xml/tree.js';
import { ANY_SESSION, DATABASE_PASSWORD, SECRET } from '../../connect/mask/placeholders.js';
import type { Spot } from '../../connect/mask/treatments.js';
import { editXmlValues, seemsXml } from '../../connect/mask/xml-text.js';
import type { Check, Problem } from './problem.js';
import type { Step } from './step.js';

/** Masking has replaced each secret by its placeholder, so those are what is looked for. */
const SECRETS: readonly (readonly [string, (text: string) => boolean])[] = [
  ['the shared secret', (text) => text.includes(SECRET)],
  ["the database's password", (text) => text.includes(DATABASE_PASSWORD)],
  ['a session id', (text) => ANY_SESSION.test(text)],
  ['a clear password', (text) => /\{\{password-\d+\}\}/.test(text)],
];

function leaksIn(text: string, place: string): string[] {
  return text.includes('{{') ? SECRETS.filter(([, isIn]) => isIn(text)).map(([what]) => `${place} shows ${what}`) : [];
}

/** A property's value is where a logged-in administrator looks up the shared secret, or a password that was put there. */
function belongs(text: string, { name, parent, parentName }: Spot): boolean {
  const isPropertyValue = parent === 'property' && name !== 'description';
  return isPropertyValue && (parentName === 'sharedSecret' || /^\{\{password-\d+\}\}$/.test(text));
}

function without(placeholders: ReadonlySet<string>, text: string): string {
  return placeholders.size === 0
    ? text
    : text.replace(/\{\{password-\d+\}\}/g, (each) => (placeholders.has(each) ? '' : each));
}

/** For a body that is no XML, or is malformed. */
function leaksInText(body: string): string[] {
  if (!body.includes('{{')) return [];
  const rest = editXmlValues(body, { text: (raw, spot) => (belongs(raw, spot) ? '' : raw), attribute: (raw) => raw });
  return leaksIn(rest, 'the body');
}

function leaksInElement(
  element: Element,
  parent: Element | undefined,
  parentPath: string,
  open: ReadonlySet<string>,
): string[] {
  const path = `${parentPath}/${element.name}`;
  const inChildren = element.children.flatMap((child) => leaksInElement(child, element, path, open));
  const isSecretsPlace = /^(digest|password)$/.test(element.name);
  const own = [element.text, ...Object.values(element.attributes)].map((text) =>
    isSecretsPlace ? text : without(open, text),
  );
  if (element.name !== 'digest' && !own.some((text) => text.includes('{{'))) return inChildren;
  const spot = { name: element.name, parent: parent?.name ?? '', parentName: parent?.attributes.name ?? '' };
  const isClear = isSecretsPlace && element.text.startsWith('{{server-password') && parent?.name === 'database';
  return [
    ...(belongs(element.text, spot) ? [] : leaksIn(own.join(' '), path)),
    ...(isClear ? [`${path} is not hashed`] : []),
    ...(path === '/subjects/subject/digest' ? ['the list of subjects shows digests'] : []),
    ...inChildren,
  ];
}

/** The passwords that a request has put into ordinary fields as well, which the server is then right to show. */
function passwordsInTheOpen({ request, sent }: Step): string[] {
  if (!request.body.includes('{{password-') || isLogin(request)) return [];
  const open = editXmlValues(sent.text, {
    text: (raw, spot) => (/^(digest|password)$/.test(spot.name) || belongs(raw, spot) ? '' : raw),
    attribute: (raw) => raw,
  });
  return seemsXml(open) ? (open.match(/\{\{password-\d+\}\}/g) ?? []) : [];
}

export const checkNoSecretLeak: Check = (steps) => {
  const open = new Set<string>();
  return steps.flatMap((step) => {
    for (const placeholder of passwordsInTheOpen(step)) open.add(placeholder);
    return leaksOf(step, open);
  });
};

function leaksOf(step: Step, open: ReadonlySet<string>): Problem[] {
  const root = step.received.reading?.root;
  const headers = Object.keys(step.response.headers).filter((name) => name !== 'set-cookie');
  const leaks = [
    ...headers.flatMap((name) => leaksIn(headerOf(step.response, name) ?? '', `the header ${name}`)),
    ...(root ? leaksInElement(root, undefined, '', open) : leaksInText(without(open, step.received.text))),
  ];
  return leaks.map((message) => ({ check: 'no-secret-leak', step, message, general: true }));
}
