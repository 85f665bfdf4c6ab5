import { zipSync } from 'fflate';
import { type Element, element, serialize } from '../util/xml/tree.js';
import type { PackageVersion, Upload } from './client/resources.js';

export interface PackageSpec {
  readonly name: string;
  /** Default `1.0.0`. */
  readonly version?: string;
  /** `yyyyMMdd-HHmm`. */
  readonly timestamp?: string;
  readonly displayName?: string;
  /** The permissions of each role, by its name. */
  readonly roles?: Readonly<Record<string, readonly string[]>>;
  readonly permissions?: readonly string[];
  /** Default values, by name. */
  readonly properties?: Readonly<Record<string, string>>;
  /** The same for properties of several lines. */
  readonly clobs?: Readonly<Record<string, string>>;
  /** Those of the roles that appNG gives to the administrators. */
  readonly adminRoles?: readonly string[];
  /** Added to the description of each role, permission and property. */
  readonly remark?: string;
  /** Further files by their path, such as `resources/page.txt`. */
  readonly files?: Readonly<Record<string, string>>;
  /** A template has only a name, a version and files. */
  readonly isTemplate?: boolean;
  /** Gives the application a database of its own, with one table. */
  readonly database?: 'mysql' | 'postgresql' | 'mssql';
}

export interface BuiltPackage extends PackageVersion, Upload {
  readonly displayName: string;
}

const NAMESPACE = 'http://www.appng.org/schema/application';
const EMPTY_BEANS = serialize(
  element('beans', [], {
    xmlns: 'http://www.springframework.org/schema/beans',
    'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    'xsi:schemaLocation':
      'http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd',
  }),
);

export const PACKAGE_DEFAULTS = {
  version: '1.0.0',
  timestamp: '20200101-1200',
  description: 'Made by appng-contract',
  longDescription: 'It does nothing.',
};

/** The least that appNG takes for a template. */
function filesOfTemplate(descriptor: string): Record<string, string> {
  const type = element('output-type', [element('template', [], { path: 'platform.xsl' })], { id: 'page' });
  const config = element('config', [element('output-format', [type], { id: 'html' })]);
  const navigation = element('navigation', [element('item', [], { type: 'anchor', label: 'Start' })]);
  const xsl = { 'xmlns:xsl': 'http://www.w3.org/1999/XSL/Transform', version: '2.0' };
  return {
    'template.xml': descriptor,
    'conf/platform.xml': serialize(
      element('platform', [config, navigation], { xmlns: 'http://www.appng.org/schema/platform' }),
    ),
    'xsl/platform.xsl': serialize(element('xsl:stylesheet', [], xsl)),
  };
}

/** Stored and with a fixed local time, so that neither the zip library nor the time zone changes the bytes. */
export function zipOf(files: Readonly<Record<string, string | Uint8Array>>): Uint8Array {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return zipSync(Object.fromEntries(entries), { level: 0, mtime: new Date(2020, 0, 1) });
}

function filesOfApplication(descriptor: string, databases: readonly string[]): Record<string, string> {
  const scripts = databases.map((type) => [
    `sql/${type}/V1_0__init.sql`,
    'create table note (id integer primary key);\n',
  ]);
  return { 'application.xml': descriptor, 'beans.xml': EMPTY_BEANS, ...Object.fromEntries(scripts) };
}

/** appNG takes a template's first entry for its folder. */
function archiveOf(files: Readonly<Record<string, string>>, template: string | undefined): Uint8Array {
  const inFolder = Object.entries({ '': '', ...files }).map(([file, text]) => [`${template}/${file}`, text] as const);
  return zipOf(template === undefined ? files : Object.fromEntries(inFolder));
}

/** An application archive. The same spec gives the same bytes. */
export function buildPackage(spec: PackageSpec, defaults: typeof PACKAGE_DEFAULTS = PACKAGE_DEFAULTS): BuiltPackage {
  const { name, version = defaults.version, timestamp = defaults.timestamp, database, remark = '' } = spec;
  const displayName = spec.displayName ?? `Application ${name}`;
  const about = {
    name,
    'display-name': displayName,
    description: defaults.description,
    'long-description': defaults.longDescription,
    version,
    timestamp,
    'appng-version': '1.14.0',
  };
  const roles = Object.entries(spec.roles ?? {}).map(([role, permissions]) =>
    element(
      'role',
      [
        element('name', role),
        element('description', `Role ${role}${remark}`),
        ...permissions.map((id) => element('permission', [], { id })),
      ],
      spec.adminRoles?.includes(role) ? { 'admin-role': 'true' } : {},
    ),
  );
  const propertiesOf = (values: PackageSpec['properties'] = {}, more: Record<string, string> = {}): Element[] =>
    Object.entries(values).map(([id, value]) =>
      element('property', value, { id, description: `Property ${id}${remark}`, ...more }),
    );
  const head = Object.entries(about).map(([field, text]) => element(field, text));
  const descriptor = element(
    'application',
    [
      ...head,
      element('roles', roles),
      element(
        'permissions',
        (spec.permissions ?? []).map((id) => element('permission', `Permission ${id}${remark}`, { id })),
      ),
      element('properties', [...propertiesOf(spec.properties), ...propertiesOf(spec.clobs, { clob: 'true' })]),
      ...(database ? [element('datasources', [element('datasource', [], { type: database })])] : []),
    ],
    { xmlns: NAMESPACE },
  );
  const files = spec.isTemplate
    ? filesOfTemplate(serialize(element('template', head, { xmlns: NAMESPACE })))
    : filesOfApplication(serialize(descriptor), database ? [database] : []);
  const content = archiveOf({ ...files, ...spec.files }, spec.isTemplate ? name : undefined);
  return { name, version, timestamp, displayName, fileName: `${name}-${version}-${timestamp}.zip`, content };
}

/** A package that has this descriptor, and no code. */
export function archiveAround(descriptor: string): Uint8Array {
  const name = /<(?:\w+:)?name>\s*([\w.-]+)/.exec(descriptor)?.[1] ?? 'template';
  if (!/<(\w+:)?application[\s>]/.test(descriptor)) return archiveOf(filesOfTemplate(descriptor), name);
  const databases = [...descriptor.matchAll(/datasource [^>]*?type=["'](\w+)/g)].map(([, type = '']) => type);
  return archiveOf(filesOfApplication(descriptor, databases), undefined);
}
