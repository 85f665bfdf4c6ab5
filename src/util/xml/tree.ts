import { XMLParser } from 'fast-xml-parser';
import type { XmlDocument } from 'libxml2-wasm';
import { withDocument } from './document.js';

/** An element without prefixes. `text` is its own character data, exactly as the XML means it. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly Element[];
  readonly text: string;
}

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

/** With this before it, no name can be one that the parser refuses or renames, such as `constructor`. */
const MARK = '~';
const ATTRIBUTES = ':@';
const PARSER = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: MARK,
  transformTagName: (name) => (name.startsWith(MARK) ? name : MARK + name),
  removeNSPrefix: true,
  trimValues: false,
  parseTagValue: false,
  processEntities: false,
  jPath: false,
  maxNestedTags: 300,
});

type Parsed = { readonly '#text'?: string; readonly [ATTRIBUTES]?: Record<string, string> } & Record<string, unknown>;

function elementOf(node: Parsed): Element {
  const [key = ''] = Object.keys(node);
  const content = node[key] as Parsed[];
  const attributes = Object.entries(node[ATTRIBUTES] ?? {}).map(([name, raw]) => [name.slice(1), unescapeXml(raw)]);
  return {
    name: key.slice(1),
    attributes: Object.fromEntries(attributes),
    children: content.filter((child) => child['#text'] === undefined).map(elementOf),
    text: unescapeXml(content.map((child) => child['#text'] ?? '').join('')),
  };
}

/** The parser reads libxml2's own serialisation, so it never meets an encoding, a CDATA section or a broken document. */
export function treeOf(document: XmlDocument): Element {
  // It would stumble over a single quotation mark in an instruction.
  const xml = document.root.toString({ format: false }).replace(/<!--.*?-->|<\?.*?\?>/gs, '');
  return elementOf(PARSER.parse(xml)[0]);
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
