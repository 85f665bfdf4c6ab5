import { descriptorFileIn } from '../../util/files/descriptor.js';
import { childOf, type Element, parseXml } from '../../util/xml/tree.js';
import { NotModelled } from '../outcome.js';

export interface Described {
  readonly name: string;
  readonly description?: string;
}

export interface DeclaredProperty extends Described {
  readonly value: string;
  readonly isClob: boolean;
  readonly type?: string;
}

/** What appNG reads from an archive's application.xml or template.xml. */
export interface Descriptor {
  readonly type: 'APPLICATION' | 'TEMPLATE';
  readonly name: string;
  readonly displayName: string;
  readonly version: string;
  readonly timestamp: string;
  /** A snapshot shows a package without it. */
  readonly content?: Content;
}

export interface Content {
  readonly databases: readonly string[];
  readonly permissions: readonly Described[];
  readonly roles: readonly (Described & { readonly isAdmin: boolean; readonly permissions: readonly string[] })[];
  readonly properties: readonly DeclaredProperty[];
}

const isTrue = (text: string | undefined): boolean => /^(true|1)$/.test(text?.trim() ?? '');

function descriptorIn(root: Element, type: Descriptor['type']): Descriptor {
  const text = (field: string): string => {
    const child = childOf(root, field);
    if (!child) throw new NotModelled(`a descriptor without <${field}>`);
    return child.text;
  };
  const entries = (list: string): readonly Element[] => childOf(root, list)?.children ?? [];
  return {
    type,
    name: text('name'),
    displayName: text('display-name'),
    version: text('version'),
    timestamp: text('timestamp'),
    content: {
      databases: entries('datasources').map(({ attributes }) => attributes.type ?? ''),
      permissions: entries('permissions').map((each) => ({ name: each.attributes.id ?? '', description: each.text })),
      roles: entries('roles').map((role) => ({
        name: childOf(role, 'name')?.text ?? '',
        description: childOf(role, 'description')?.text,
        isAdmin: isTrue(role.attributes['admin-role']),
        permissions: role.children
          .filter(({ name }) => name === 'permission')
          .map(({ attributes }) => attributes.id ?? ''),
      })),
      properties: entries('properties').map(({ attributes, text: value }) => ({
        name: attributes.id ?? '',
        description: attributes.description,
        value,
        isClob: isTrue(attributes.clob),
        type: attributes.type,
      })),
    },
  };
}

/** Nothing if appNG would not take the bytes for a package. */
export function readDescriptor(archive: Uint8Array): Descriptor | undefined {
  const file = descriptorFileIn(archive);
  if (!file) return undefined;
  let root: Element;
  try {
    root = parseXml(file.bytes);
  } catch {
    return undefined;
  }
  return descriptorIn(root, file.isTemplate ? 'TEMPLATE' : 'APPLICATION');
}
