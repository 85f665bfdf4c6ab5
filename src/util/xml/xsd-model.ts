import { childOf, type Element } from './tree.js';

export interface SimpleType {
  /** The built-in type at the bottom, such as `string` or `boolean`. */
  readonly base: string;
  /** Facets by name, such as `maxLength` or `enumeration`. */
  readonly facets: Readonly<Record<string, readonly string[]>>;
}

export interface AttributeModel {
  readonly name: string;
  readonly required: boolean;
  readonly type: SimpleType;
}

export interface ChildModel {
  readonly name: string;
  readonly required: boolean;
  readonly repeats: boolean;
  readonly type: TypeModel;
}

export interface TypeModel {
  readonly attributes: AttributeModel[];
  readonly children: ChildModel[];
  text?: SimpleType;
}

export interface XsdModel {
  readonly namespace: string;
  readonly roots: ReadonlyMap<string, TypeModel>;
  /** Constructs that the model does not understand. libxml2 still validates them. */
  readonly unsupported: readonly string[];
}

function localName(qualified: string | undefined): string {
  return qualified?.replace(/^.*:/, '') ?? 'string';
}

/** Reads an XSD of sequences and extensions, with base types merged in and references resolved. */
export function modelOf(schema: Element): XsdModel {
  const unsupported = new Set<string>();
  const types = new Map<Element, TypeModel>();
  const named = (kind: string, name: string | undefined): Element | undefined =>
    schema.children.find((child) => child.name === kind && child.attributes.name === localName(name));

  function simpleType(name: string | undefined, definition = named('simpleType', name)): SimpleType {
    const restriction = childOf(definition, 'restriction');
    if (!restriction) {
      if (definition) unsupported.add('list or union');
      return { base: definition ? 'string' : localName(name), facets: {} };
    }
    const own: Record<string, string[]> = {};
    for (const { name: facet, attributes } of restriction.children) {
      if (attributes.value !== undefined) own[facet] = [...(own[facet] ?? []), attributes.value];
    }
    const parent = simpleType(restriction.attributes.base);
    return { base: parent.base, facets: { ...parent.facets, ...own } };
  }

  function fill(type: TypeModel, definition: Element): void {
    for (const part of definition.children) {
      const { name = '', ref, base, use, minOccurs, maxOccurs } = part.attributes;
      if (part.name === 'attribute') {
        const inline = childOf(part, 'simpleType');
        type.attributes.push({ name, required: use === 'required', type: simpleType(part.attributes.type, inline) });
      } else if (part.name === 'element') {
        const declaration = (ref && named('element', ref)) || part;
        const repeats = maxOccurs !== undefined && maxOccurs !== '1';
        type.children.push({
          name: localName(ref ?? name),
          required: minOccurs !== '0',
          repeats,
          type: typeOf(declaration),
        });
      } else if (part.name === 'extension') {
        const parent = named('complexType', base);
        if (parent) fill(type, parent);
        else type.text = simpleType(base);
        fill(type, part);
      } else if (part.name !== 'annotation') {
        if (!['sequence', 'complexContent', 'simpleContent'].includes(part.name)) unsupported.add(part.name);
        fill(type, part);
      }
    }
  }

  function typeOf(declaration: Element): TypeModel {
    const complex = childOf(declaration, 'complexType') ?? named('complexType', declaration.attributes.type);
    const known = types.get(complex ?? declaration);
    if (known) return known;
    // Registered before it is filled, because a link may hold links.
    const type: TypeModel = { attributes: [], children: [] };
    types.set(complex ?? declaration, type);
    if (complex) fill(type, complex);
    else type.text = simpleType(declaration.attributes.type, childOf(declaration, 'simpleType'));
    return type;
  }

  const declarations = schema.children.filter((child) => child.name === 'element');
  const roots = new Map(declarations.map((declaration) => [declaration.attributes.name ?? '', typeOf(declaration)]));
  return { namespace: schema.attributes.targetNamespace ?? '', roots, unsupported: [...unsupported] };
}

/** Attributes, as `@name`, and children alike. */
export function partsOf({ attributes, children }: TypeModel): ChildModel[] {
  const holding = (text: SimpleType): TypeModel => ({ attributes: [], children: [], text });
  const own = attributes.map((each) => ({ ...each, name: `@${each.name}`, repeats: false, type: holding(each.type) }));
  return [...own, ...children];
}

export function fieldNamesOf({ roots }: XsdModel, root: string): string[] {
  const { attributes = [], children = [] } = roots.get(root) ?? {};
  return [...attributes, ...children].map(({ name }) => name);
}
