import { type Element, element } from './tree.js';
import type { ChildModel, SimpleType, TypeModel } from './xsd-model.js';

/** The key of the text of an element that has attributes too, such as a grant. */
const TEXT_KEY = 'value';
const NUMBERS: readonly string[] = ['int', 'integer', 'long', 'short', 'double', 'float', 'decimal'];

/** An element that only wraps a repeated child, such as `roles`, maps to an array. */
function itemOf(type: TypeModel): ChildModel | undefined {
  if (type.children.length > 2) return undefined;
  const own = type.children.filter((child) => child.name !== 'links');
  const wraps = own.length === 1 && own[0]?.repeats && type.attributes.every(({ name }) => name === 'self');
  return wraps ? own[0] : undefined;
}

function scalarOf(text: string, { base }: SimpleType): string | number | boolean {
  const word = text.trim();
  if (base === 'boolean' && /^(true|false|1|0)$/.test(word)) return word === 'true' || word === '1';
  if (NUMBERS.includes(base) && word !== '' && !Number.isNaN(Number(word))) return Number(word);
  return base === 'string' ? text : word;
}

/** Elements and attributes become fields, typed by the XSD. What the XSD does not declare is left to validation. */
export function toValue(source: Element, type: TypeModel): unknown {
  const valuesOf = (child: ChildModel): unknown[] =>
    source.children.filter(({ name }) => name === child.name).map((found) => toValue(found, child.type));
  const item = itemOf(type);
  if (item) return valuesOf(item);
  if (type.text && type.attributes.length === 0) return scalarOf(source.text, type.text);
  const fields: Record<string, unknown> = type.text ? { [TEXT_KEY]: scalarOf(source.text, type.text) } : {};
  for (const attribute of type.attributes) {
    const text = source.attributes[attribute.name];
    if (text !== undefined) fields[attribute.name] = scalarOf(text, attribute.type);
  }
  for (const child of type.children) {
    const values = valuesOf(child);
    if (values.length > 0) fields[child.name] = child.repeats ? values : values[0];
  }
  return fields;
}

/** The reverse of `toValue`, in the order that the XSD demands. A field that the XSD lacks is an error, not dropped. */
export function toElement(name: string, value: unknown, type: TypeModel): Element {
  const item = itemOf(type);
  if (item) {
    if (!Array.isArray(value)) throw new TypeError(`<${name}> takes an array`);
    return element(
      name,
      value.map((entry) => toElement(item.name, entry, item.type)),
    );
  }
  if (type.text && type.attributes.length === 0) return element(name, String(value));
  const fields = new Map(Object.entries(value as object).filter(([, field]) => field !== undefined));
  const take = (key: string): unknown[] => {
    const field = fields.get(key);
    return fields.delete(key) ? [field] : [];
  };
  const attributes = type.attributes.flatMap(({ name: key }) => take(key).map((field) => [key, String(field)]));
  const children = type.children.flatMap((child) =>
    (child.repeats ? take(child.name).flat() : take(child.name)).map((field) =>
      toElement(child.name, field, child.type),
    ),
  );
  const content = type.text ? take(TEXT_KEY).join('') : children;
  if (fields.size > 0) throw new TypeError(`<${name}> has no ${[...fields.keys()].join(', ')} in this release's XSD`);
  return element(name, content, Object.fromEntries(attributes));
}
