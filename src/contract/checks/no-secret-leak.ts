import { ANY_SESSION, DATABASE_PASSWORD, SECRET } from '../../mask/placeholders.js';
import type { Spot } from '../../mask/treatments.js';
import { editXmlValues, seemsXml } from '../../mask/xml-text.js';
import { headerOf, isLogin } from '../../util/http/exchange.js';
import type { Element } from '../../util/xml/tree.js';
import type { Check, Fault, Place, Problem } from './problem.js';
import type { Step } from './step.js';

/** Masking has replaced each secret by its placeholder, so those are what is looked for. */
const SECRETS = {
  'shared-secret': (text: string): boolean => text.includes(SECRET),
  'database-password': (text: string): boolean => text.includes(DATABASE_PASSWORD),
  session: (text: string): boolean => ANY_SESSION.test(text),
  password: (text: string): boolean => /\{\{password-\d+\}\}/.test(text),
};
export type SecretKind = keyof typeof SECRETS;

function leaksIn(text: string, place: Place): Fault[] {
  const shown = text.includes('{{') ? Object.entries(SECRETS).filter(([, isIn]) => isIn(text)) : [];
  return shown.map(([received]) => ({ kind: 'secret-shown', place, received }));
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
function leaksInText(body: string): Fault[] {
  if (!body.includes('{{')) return [];
  const rest = editXmlValues(body, { text: (raw, spot) => (belongs(raw, spot) ? '' : raw), attribute: (raw) => raw });
  return leaksIn(rest, {});
}

function leaksInElement(
  element: Element,
  parent: Element | undefined,
  parentPath: string,
  open: ReadonlySet<string>,
): Fault[] {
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
    ...(belongs(element.text, spot) ? [] : leaksIn(own.join(' '), { path })),
    ...(isClear ? [{ kind: 'password-not-hashed', place: { path } } as const] : []),
    ...(path === '/subjects/subject/digest' ? [{ kind: 'digests-listed', place: { path } } as const] : []),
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

export function secretLeakCheck(): Check {
  const open = new Set<string>();
  return (step) => {
    for (const placeholder of passwordsInTheOpen(step)) open.add(placeholder);
    return leaksOf(step, open);
  };
}

function leaksOf(step: Step, open: ReadonlySet<string>): Problem[] {
  const root = step.received.reading?.root;
  const headers = Object.keys(step.response.headers).filter((name) => name !== 'set-cookie');
  const leaks = [
    ...headers.flatMap((name) => leaksIn(headerOf(step.response, name) ?? '', { header: name })),
    ...(root ? leaksInElement(root, undefined, '', open) : leaksInText(without(open, step.received.text))),
  ];
  return leaks.map((leak) => ({ ...leak, step }));
}
