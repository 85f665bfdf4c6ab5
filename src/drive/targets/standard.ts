import { join } from 'node:path';
import { readUserFile } from '../../base/files/read.js';
import { ownSchemaOf, schemaOfRelease } from '../../base/xml/catalog.js';
import { Schema } from '../../base/xml/schema.js';
import type { Origin } from '../../connect/cassette/recording.js';
import { OWN_XSD, type Take } from '../../connect/cassette/recording.js';
import type { NewTake } from '../../connect/cassette/save.js';
import type { Standard } from '../../contract/checks/step.js';
import { Contract } from '../../contract/contract.js';

export function schemaInFile(file: string): Schema {
  return new Schema(readUserFile(file, 'XSD'), file);
}

/** The XSD is the user's, or else the target's own, or else the catalog's. */
export function standardOf(release: string, userSchema: Schema | undefined, own?: () => Schema): Standard {
  return { contract: new Contract(release), schema: userSchema ?? own?.() ?? schemaOfRelease(release) };
}

export function standardOfTake({ origin, ownSchema, folder }: Take, userSchema: Schema | undefined): Standard {
  return standardOf(origin.release, userSchema, ownSchema ? () => schemaInFile(join(folder, OWN_XSD)) : undefined);
}

/** What a recording keeps of the server that answered. */
export function takeOn({
  origin,
  standard,
}: {
  readonly origin: Origin;
  readonly standard: Standard;
}): Pick<NewTake, 'origin' | 'ownSchema'> {
  return { origin, ownSchema: ownSchemaOf(standard.schema, origin.release) };
}
