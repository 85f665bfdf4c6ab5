import { steadyText } from '../diff/steady.js';
import { type HttpRequest, headerOf, isXml } from '../http/exchange.js';
import { withFixedBoundary } from '../http/multipart.js';
import { sha256 } from '../text.js';
import type { Schema } from '../xml/schema.js';
import { type Element, serialize } from '../xml/tree.js';

/** Without what a client may send back or leave out as it likes. */
function essenceOf({ name, attributes: { self, ...attributes }, children, text }: Element): Element {
  return {
    name,
    attributes: Object.fromEntries(Object.entries(attributes).sort()),
    children: children.filter((child) => child.name !== 'links').map(essenceOf),
    text: children.length > 0 || (text.includes('\n') && text.trim() === '') ? '' : text,
  };
}

/** The part's name, the file's name and its bytes. Clients differ in all else. */
function uploadOf(request: HttpRequest): string {
  const { body } = withFixedBoundary(request);
  const [start, end] = [body.indexOf('\r\n\r\n'), body.lastIndexOf('\r\n--')];
  const names = body.toString('utf8', 0, Math.max(0, start)).match(/\b(file)?name="[^"]*"/g) ?? [];
  return `${names.join(' ')}\nSHA-256 ${sha256(body.subarray(start, end))}`;
}

export const acceptsXml = (request: HttpRequest): boolean =>
  /xml|\*\/\*|(text|application)\/\*/.test(headerOf(request, 'accept') ?? '*/*');

/** What a masked request asks, as text: equal for two requests that appNG would answer alike. */
export function keyOf(request: HttpRequest, schema: Schema): string {
  const { method, path, body } = request;
  const isUpload = headerOf(request, 'content-type')?.startsWith('multipart/');
  const root = body.length > 0 && !isUpload ? schema.read(body).root : undefined;
  const content = isUpload
    ? uploadOf(request)
    : root
      ? serialize(essenceOf(root)).replaceAll('><', '>\n<')
      : body.toString();
  const lines = [
    `${method} ${path
      .replace(/(?<=.)\/(?=\?|$)/, '')
      .replace(/%40/g, '@')
      .replace(/%[0-9a-f]{2}/gi, (code) => code.toUpperCase())}`,
    ...(acceptsXml(request) ? [] : ['accepts no XML']),
    ...(root && !isXml(request) ? ['not declared as XML'] : []),
    // Masking numbers passwords in their order, which differs from run to run.
    ...(content ? [steadyText(content)] : []),
  ];
  return lines.join('\n');
}
