import type { XmlDocument } from 'libxml2-wasm';
import { withDocument } from './document.js';

/** An element without prefixes. `text` is its own character data, exactly as the XML means it. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly Element[];
  readonly text: string;
}

const NONE: Element['attributes'] = {};

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export function unescapeXml(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi, (whole, hex?: string, decimal?: string, name?: string) => {
    if (name) return Object.hasOwn(ENTITIES, name) ? (ENTITIES[name] ?? whole) : whole;
    const code = hex ? Number.parseInt(hex, 16) : Number(decimal);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Line ends and tabs are escaped too, or a parser would normalise them. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, (character) => NAMED[character] ?? `&#${character.charCodeAt(0)};`);
}

/** A text, a start tag's name and rest, an end tag, a comment or an instruction. libxml2 escapes `>` in attributes. */
const TOKEN = /([^<]+)|<(?![/!?])(?:[^ />:]+:)?([^ />]+)([^>]*)>|(<\/)[^>]*>|<!--.*?-->|<\?.*?\?>/gs;
const ATTRIBUTE = / (xmlns(?=[:=]))?(?:[^=:]*:)?([^=]*)="([^"]*)"/g;

function attributesIn(rest: string): Element['attributes'] {
  if (rest.length < 2) return NONE;
  const pairs: [string, string][] = [];
  for (let match = ATTRIBUTE.exec(rest); match; match = ATTRIBUTE.exec(rest))
    if (!match[1]) pairs.push([match[2] ?? '', unescapeXml(match[3] ?? '')]);
  return Object.fromEntries(pairs);
}

type Growing = Omit<Element, 'children' | 'text'> & { children: Element[]; text: string };

/** It splits libxml2's own serialisation, so it never meets an encoding, a CDATA section or a broken document. */
export function treeOf(document: XmlDocument): Element {
  const xml = document.root.toString({ format: false });
  const top: Growing = { name: '', attributes: NONE, children: [], text: '' };
  const above: Growing[] = [];
  let current = top;
  for (let token = TOKEN.exec(xml); token; token = TOKEN.exec(xml)) {
    const { 1: text, 2: name, 3: rest = '', 4: closes } = token;
    if (text) current.text += unescapeXml(text);
    else if (closes) current = above.pop() ?? top;
    else if (name) {
      const child: Growing = { name, attributes: attributesIn(rest), children: [], text: '' };
      current.children.push(child);
      if (rest.endsWith('/')) continue;
      above.push(current);
      current = child;
    }
  }
  return top.children[0] as Element;
}

/** Throws `MalformedXml`. */
export const parseXml = (bytes: Uint8Array, charset?: string): Element => withDocument(bytes, charset, treeOf);

export function serialize({ name, attributes, children, text }: Element): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(value)}"`);
  const content = escapeXml(text) + children.map(serialize).join('');
  return `<${name}${pairs.join('')}${content === '' ? '/>' : `>${content}</${name}>`}`;
}

export function element(
  name: string,
  content: string | readonly Element[] = [],
  attributes: Readonly<Record<string, string>> = {},
): Element {
  return typeof content === 'string'
    ? { name, attributes, children: [], text: content }
    : { name, attributes, children: content, text: '' };
}

export function childOf(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find((child) => child.name === name);
}

/** All texts and values of attributes, at any depth. */
export function textsIn(root: Element | undefined): string[] {
  return root ? [root.text, ...Object.values(root.attributes), ...root.children.flatMap(textsIn)] : [];
}
