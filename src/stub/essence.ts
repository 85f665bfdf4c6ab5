import { isUtf8 } from 'node:buffer';
import type { Standard } from '../contract/checks/step.js';
import { placeOf, referenceIn, resourceNamed } from '../contract/resources.js';
import { fillPath, type Route, routeOf } from '../contract/route.js';
import { summarised, summaryIn } from '../mask/binary.js';
import { bindingsOfAll } from '../mask/template.js';
import { acceptsXml } from '../util/http/accept.js';
import { charsetOf, type Exchange, type HttpRequest, isHome, isXml, mediaTypeOf } from '../util/http/exchange.js';
import { filePartOf } from '../util/http/multipart.js';
import { sha256 } from '../util/text.js';
import { faultsIn } from '../util/xml/schema.js';
import { type Element, serialize } from '../util/xml/tree.js';
import type { TypeModel } from '../util/xml/xsd-model.js';

const isUnordered = (list: string): boolean =>
  referenceIn(list) !== undefined || list === 'grants' || list === 'hostAliases';
const isOnlyShown = (element: string, field: string): boolean =>
  ['self', 'links', ...(resourceNamed(element)?.serverSet ?? [])].includes(field);

function canonical(text: string, base: string = 'string'): string {
  return base === 'boolean' ? text.trim().replace(/^1$/, 'true').replace(/^0$/, 'false') : text;
}

/** `only` names the children that count, where not all do. */
function pruned(element: Element, type: TypeModel | undefined, parent: string, only?: readonly string[]): Element {
  const { name, text } = element;
  const attributes = Object.entries(element.attributes)
    .map(([key, value]) => [key, canonical(value, type?.attributes.find((each) => each.name === key)?.type.base)])
    .filter(([key, value]) => !isOnlyShown(name, key ?? '') && `${key}=${value}` !== 'clob=false')
    .filter(([key]) => !/^(noNamespaceS|s)chemaLocation$/.test(key ?? ''));
  const { field, owner = '' } = resourceNamed(parent)?.reference ?? {};
  // Of a reference's entries appNG reads only what it finds them by.
  const ofEntries = field === name ? [owner] : undefined;
  const children = element.children
    .filter((child) => !isOnlyShown(name, child.name) && (only?.includes(child.name) ?? true))
    .map((child) => pruned(child, type?.children.find((each) => each.name === child.name)?.type, name, ofEntries));
  const isWrapper = element.children.length > 0 || (type !== undefined && !type.text);
  return {
    name,
    attributes: Object.fromEntries(attributes.sort()),
    children: isUnordered(name) ? children.sort((a, b) => (serialize(a) < serialize(b) ? -1 : 1)) : children,
    text: isWrapper ? text.trim() : canonical(text, type?.text?.base),
  };
}

/** Without what the path decides, or what only a creation sets. */
function withoutOverruled(root: Element, route: Route | undefined): Element {
  const resource = route && placeOf(route)?.resource;
  if (resource?.root !== root.name || root.name === 'property') return root;
  const isUpdate = route?.operation.method === 'PUT';
  const unread = [...(isUpdate ? (resource.fixed ?? []) : []), 'application'];
  return { ...root, children: root.children.filter(({ name }) => !unread.includes(name)) };
}

/** The part's name, the file's name and its bytes. Clients differ in all else. */
function ofUpload(request: HttpRequest): string[] {
  const { frame, content: file } = filePartOf(request);
  const head = frame.toString();
  const names = [...head.matchAll(/\b((?:file)?name)="?([^";\r\n]*)/g)].map(([, key, value]) => `${key}="${value}"`);
  return [names.sort().reverse().join(' '), `SHA-256 ${summaryIn(file)?.sha256 ?? sha256(file)}`];
}

function ofBody(request: HttpRequest, route: Route | undefined, { schema }: Standard): string[] {
  const { body } = request;
  if (body.length === 0 || (route && !route.operation.request)) return [];
  const binary = summaryIn(summarised(request).body);
  if (binary) return [`${binary.bytes} bytes, SHA-256 ${binary.sha256}`];
  if (mediaTypeOf(request)?.startsWith('multipart/')) return ofUpload(request);
  const reading = schema.read(body, charsetOf(request));
  const { root } = reading;
  if (!root) return [body.toString(isUtf8(body) ? 'utf8' : 'latin1')];
  // appNG validates even what it does not read.
  const isValid = faultsIn(reading).length === 0;
  const tree = isValid ? pruned(withoutOverruled(root, route), schema.model.roots.get(root.name), '') : root;
  return [
    ...(isXml(request) ? [] : ['not declared as XML']),
    ...(isValid ? [] : ['breaks the XSD']),
    ...serialize(tree).split(/(?<=>)(?=<)/),
  ];
}

/** The path in one spelling, with the parameters that the operation reads. */
export function addressOf(request: HttpRequest): string {
  const route = routeOf(request);
  if (!route) return request.path.replace(/(?<=.)\/(?=\?|$)/, '');
  const query = new URLSearchParams(request.path.replace(/^[^?]*/, ''));
  const read = (route.operation.query?.names ?? []).filter((name) => query.has(name));
  const parameters = read.map((name) => `${name}=${query.get(name)}`).join('&');
  const path = fillPath(route.operation.path, route.parameters).replace(/%7B%7B([\w-]+)%7D%7D/g, '{{$1}}');
  return path + (parameters && `?${parameters}`);
}

/** What a request asks, in lines: equal for two requests that appNG answers alike. The first is its method and path. */
export function essenceOf(request: HttpRequest, standard: Standard): string[] {
  return [
    `${request.method} ${addressOf(request)}`,
    ...(acceptsXml(request) ? [] : ['accepts no XML']),
    ...ofBody(request, routeOf(request), standard),
  ];
}

/** The essence of a recorded request, in which every secret stands for any value. */
export function templateOf(recorded: HttpRequest, standard: Standard): string[] {
  return essenceOf(recorded, standard).map((line) =>
    line.replace(/\{\{(secret|database-password|gateway|session|volatile)\}\}/g, '{{credential-0}}'),
  );
}

/** The numbers of the exchanges whose masked request the stub would not take for the one that the client sent. */
export function unmatchedSteps(
  sent: readonly Exchange[],
  recorded: readonly Exchange[],
  standard: Standard,
  withoutAddresses: (text: string) => string,
): number[] {
  return sent.flatMap(({ request }, index) => {
    const masked = recorded[index]?.request;
    if (masked && (isHome(request) || (masked.path === request.path && masked.body.equals(request.body)))) return [];
    const asked = essenceOf(request, standard).map(withoutAddresses);
    return masked && bindingsOfAll(templateOf(masked, standard), asked) ? [] : [index + 1];
  });
}
