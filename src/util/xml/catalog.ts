import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { XmlElement } from 'libxml2-wasm';
import { UsageError } from '../errors.js';
import { PACKAGE_ROOT } from '../package-info.js';
import { compareReleases, isIn } from '../release.js';
import { sha256 } from '../text.js';
import { withDocument } from './document.js';
import { Schema } from './schema.js';

export interface CatalogEntry {
  /** The XSD holds from this release until the next entry. */
  readonly from: string;
  readonly artifact: string;
  /** Of the XSD itself. */
  readonly sha256: string;
}

type Particle = readonly [name: string, attributes: Readonly<Record<string, string>>, ...children: Particle[]];

interface Additions {
  /** They are made to this XSD alone, so a later entry of the catalog ends them. */
  readonly artifact: string;
  readonly releases: string;
  readonly insertions: readonly { readonly after: string; readonly insert: Particle }[];
}

const FOLDER: string = join(PACKAGE_ROOT, 'schema');
const readJson = <T>(name: string): T => JSON.parse(readFileSync(join(FOLDER, name), 'utf8'));

export const CATALOG: readonly CatalogEntry[] = readJson('catalog.json');

export function fileOf(entry: CatalogEntry): string {
  return join(FOLDER, `appngizer-${entry.artifact.split(':')[2]}.xsd`);
}

function build(node: XmlElement, [, attributes, ...children]: Particle): void {
  for (const [name, value] of Object.entries(attributes)) node.setAttr(name, value);
  for (const child of children) build(node.addElement(child[0], 'xs'), child);
}

function withAdditions(source: Buffer, { insertions }: Additions): Buffer {
  return withDocument(source, undefined, (document) => {
    for (const { after, insert } of insertions) {
      const anchor = document.get(after, { xs: 'http://www.w3.org/2001/XMLSchema' }) as XmlElement;
      build(anchor.appendElement(insert[0], 'xs'), insert);
    }
    return Buffer.from(document.toString());
  });
}

/** The XSD of a release, for targets that do not bring their own. */
export function schemaOfRelease(release: string): Schema {
  const entry = CATALOG.findLast(({ from }) => compareReleases(from, release) <= 0);
  if (!entry) throw new UsageError(`No XSD is known for appNG ${release}.`, 'Give one with --schema FILE.');
  const file = fileOf(entry);
  const source = existsSync(file) ? readFileSync(file) : undefined;
  if (!source || sha256(source) !== entry.sha256) {
    throw new UsageError(
      `The XSD ${file} is missing or changed.`,
      `Run "npm run prepare" in ${PACKAGE_ROOT}, or give --schema FILE.`,
    );
  }
  const additions = readJson<Additions>('additions.json');
  return entry.artifact === additions.artifact && isIn(release, additions.releases)
    ? new Schema(withAdditions(source, additions), `${entry.artifact} with the additions in schema/additions.json`)
    : new Schema(source, entry.artifact);
}

/** The XSD for a recording to keep; nothing if it says the same as the catalog's, however it is laid out. */
export function ownSchemaOf({ model, source }: Schema, release: string): Buffer | undefined {
  return model.unsupported.length === 0 && isDeepStrictEqual(model, schemaOfRelease(release).model)
    ? undefined
    : source;
}
