import { isXml } from '../../src/util/http/exchange.js';
import { withDocument } from '../../src/util/xml/document.js';
import { serialize, treeOf } from '../../src/util/xml/tree.js';

export const NAMESPACE = 'http://www.appng.org/schema/appngizer';

const trees = new WeakMap();

export function rootOf(message) {
  if (!trees.has(message)) {
    try {
      trees.set(message, isXml(message) ? withDocument(message.body, undefined, treeOf) : undefined);
    } catch {
      trees.set(message, undefined);
    }
  }
  return trees.get(message);
}

export const withRoot = (message, root) => ({
  ...message,
  body: Buffer.from(serialize({ ...root, attributes: { xmlns: NAMESPACE, ...root.attributes } })),
});

/** Applies `change` to every element at a path of names below `element`. */
function editAt(element, [name, ...rest], change) {
  if (name === undefined) return change(element);
  return {
    ...element,
    children: element.children.map((child) => (child.name === name ? editAt(child, rest, change) : child)),
  };
}

/** The message with its XML changed, or the same object where that changes nothing. */
export function edited(message, path, change) {
  const root = rootOf(message);
  const result = root && editAt(root, path, change);
  return root && JSON.stringify(result) !== JSON.stringify(root) ? withRoot(message, result) : message;
}

export const withoutChildren = (test) => (element) => ({
  ...element,
  children: element.children.filter((child, index) => !test(child, index, element)),
});

/** Another value that the XSD allows. */
export function otherValue(text, { base, facets }) {
  if (facets.enumeration) return facets.enumeration.find((value) => value !== text);
  if (base === 'boolean') return String(text !== 'true');
  if (base === 'dateTime') return '1999-01-01T00:00:00Z';
  return base === 'int' || base === 'double' ? String(Number(text) + 1) : `${text}x`;
}
