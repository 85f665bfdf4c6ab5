import XMLBuilder from 'fast-xml-builder';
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

/** fast-xml-parser's ordered form: one key for the name, and `:@` for the attributes. */
type OrderedNode = Record<string, unknown>;

const ATTRIBUTES = ':@';
const TEXT = '#text';
/** Keeps names such as `constructor` apart from the properties of plain objects. */
const MARK = '@';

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

/** Line ends and tabs are escaped too, or a parser would normalise them. */
export function escapeXml(text: string): string {
  const named: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return text.replace(/[&<>"\t\n\r]/g, (character) => named[character] ?? `&#${character.charCodeAt(0)};`);
}

// Every convenience is off: the defaults trim text, guess numbers and leave character references undecoded.
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: MARK,
  removeNSPrefix: true,
  trimValues: false,
  parseTagValue: false,
  processEntities: false,
  ignoreDeclaration: true,
  ignorePiTags: true,
  maxNestedTags: 300,
  jPath: false,
  transformTagName: (name: string): string => (name.startsWith(MARK) ? name : MARK + name),
});

const builder = new XMLBuilder({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: MARK,
  processEntities: false,
  suppressBooleanAttributes: false,
  suppressEmptyNode: true,
});

function fromOrdered(node: OrderedNode): Element {
  const key = Object.keys(node).find((candidate) => candidate !== ATTRIBUTES) ?? '';
  const marked = node[ATTRIBUTES] as Record<string, string> | undefined;
  const children: Element[] = [];
  let text = '';
  for (const child of node[key] as OrderedNode[]) {
    if (TEXT in child) text += child[TEXT];
    else children.push(fromOrdered(child));
  }
  return {
    name: key.slice(MARK.length),
    attributes: marked
      ? Object.fromEntries(Object.keys(marked).map((name) => [name.slice(1), unescapeXml(marked[name] ?? '')]))
      : NONE,
    children,
    text: unescapeXml(text),
  };
}

function toOrdered({ name, attributes, children, text }: Element): OrderedNode {
  return {
    [name]: [...(text === '' ? [] : [{ [TEXT]: escapeXml(text) }]), ...children.map(toOrdered)],
    [ATTRIBUTES]: Object.fromEntries(Object.entries(attributes).map(([key, value]) => [MARK + key, escapeXml(value)])),
  };
}

/** The parser gets libxml2's own serialisation, so it never meets an encoding, a CDATA section or a broken document. */
export function treeOf(document: XmlDocument): Element {
  const nodes: OrderedNode[] = parser.parse(document.root.toString({ format: false }));
  return fromOrdered(nodes.find((node) => !(TEXT in node)) ?? {});
}

/** Throws `MalformedXml`. */
export const parseXml = (bytes: Uint8Array, charset?: string): Element => withDocument(bytes, charset, treeOf);

export function serialize(root: Element): string {
  return builder.build([toOrdered(root)]);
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
