import type { TypeModel, XsdModel } from '../util/xml/xsd-model.js';
import type { View } from './outcome.js';

/** appNG's marshaller leaves quotes, tabs and the end of a CDATA section as they are, and so does this. */
function escaped(value: unknown): string {
  const text = String(value);
  if (/[\r\n]/.test(text)) return `<![CDATA[${text}]]>`;
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function written(name: string, value: unknown, type: TypeModel, indent: string, more: string = ''): string {
  if (typeof value !== 'object') return `${indent}<${name}>${escaped(value)}</${name}>\n`;
  const view = value as View;
  const attributes = type.attributes.map(({ name: key }) =>
    view[key] === undefined ? '' : ` ${key}="${escaped(view[key])}"`,
  );
  const start = `${indent}<${name}${more}${attributes.join('')}`;
  if (view.$ !== undefined) return `${start}>${escaped(view.$)}</${name}>\n`;
  const children = type.children.flatMap((child) =>
    [view[child.name] ?? []].flat().map((each) => written(child.name, each, child.type, `${indent}    `)),
  );
  return children.length > 0 ? `${start}>\n${children.join('')}${indent}</${name}>\n` : `${start}/>\n`;
}

export function render({ roots, namespace }: XsdModel, root: string, view: View): Buffer {
  const type = roots.get(root);
  if (!type) throw new TypeError(`this release's XSD has no <${root}>`);
  const document = written(root, view, type, '', ` xmlns="${namespace}"`);
  return Buffer.from(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${document}`);
}
