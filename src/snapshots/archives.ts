import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { type BuiltPackage, buildPackage, type PackageSpec } from '../scenarios/package.js';
import { reasonOf, UsageError } from '../util/errors.js';
import { descriptorFileIn } from '../util/files/descriptor.js';
import { readUserFile } from '../util/files/read.js';
import { childOf, parseXml } from '../util/xml/tree.js';
import { entriesAt, type Held, type Resources } from './snapshot.js';

/** A real archive, under the name that appNG demands of it. */
export function readPackage(file: string): BuiltPackage {
  const content = readUserFile(file, 'package');
  try {
    const found = descriptorFileIn(content);
    if (!found) throw new Error('it is no zip file with an application.xml or a template.xml');
    const descriptor = parseXml(found.bytes);
    const text = (field: string): string => childOf(descriptor, field)?.text.trim() ?? '';
    const [name, version, timestamp] = [text('name'), text('version'), text('timestamp')];
    const fileName = `${name}-${version}-${timestamp}.zip`;
    return { name, version, timestamp, displayName: text('display-name'), fileName, content };
  } catch (error) {
    throw new UsageError(`${file} is no appNG package: ${reasonOf(error)}`, 'Move it out of the folder.');
  }
}

export function readPackages(folder: string): BuiltPackage[] {
  const files = readdirSync(folder).filter((name) => /\.zip$/i.test(name));
  if (files.length === 0)
    throw new UsageError(`${folder} holds no .zip file.`, "Give --packages a repository's folder.");
  return files.sort().map((name) => readPackage(join(folder, name)));
}

/** The API gives out no archive, so one is made that has the application's roles, permissions and properties, and no code. */
export class StandInPackages {
  private readonly members: Readonly<Record<'role' | 'permission' | 'property', Held[]>>;

  constructor(resources: Resources) {
    const at = (kind: string): Held[] => entriesAt(resources, `/application/{app}/${kind}/{${kind}}`);
    this.members = { role: at('role'), permission: at('permission'), property: at('property') };
  }

  of(spec: PackageSpec): BuiltPackage {
    const own = (kind: keyof typeof this.members): [string, Record<string, unknown>][] =>
      this.members[kind]
        .filter(({ names }) => names.app === spec.name)
        .map(({ names, fields }) => [names[kind] ?? '', fields]);
    const properties = (isClob: boolean): Record<string, string> =>
      Object.fromEntries(
        own('property')
          .filter(([, { clob }]) => Boolean(clob) === isClob)
          .map(([name, { defaultValue, value }]) => [
            name,
            String(defaultValue ?? value ?? '').replace(/\{\{.*?\}\}/g, ''),
          ]),
      );
    return buildPackage({
      roles: Object.fromEntries(own('role').map(([name, { permissions = [] }]) => [name, permissions as string[]])),
      permissions: own('permission').map(([name]) => name),
      properties: properties(false),
      clobs: properties(true),
      ...spec,
    });
  }
}
