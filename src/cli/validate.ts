import type { Verdict } from '../results/gate/gate.js';
import { verdictOf } from '../results/gate/gate.js';
import { shippedReleases } from '../targets/spec.js';
import { schemaInFile } from '../targets/target.js';
import { UsageError } from '../util/errors.js';
import { readUserFile } from '../util/files/read.js';
import { compareReleases, looksLikeRelease } from '../util/release.js';
import { printable } from '../util/text.js';
import { CATALOG, schemaOfRelease } from '../util/xml/catalog.js';
import { faultsIn, type Schema } from '../util/xml/schema.js';
import { print, printError } from './output.js';

interface ValidateFlags {
  readonly release?: string;
  readonly schema?: string;
}

function schemaFor({ release, schema }: ValidateFlags): Schema {
  if (schema !== undefined) return schemaInFile(schema);
  const known = [...shippedReleases(), ...CATALOG.map(({ from }) => from)];
  if (release !== undefined && looksLikeRelease(release) && known.some((each) => compareReleases(release, each) <= 0))
    return schemaOfRelease(release);
  throw new UsageError(
    release === undefined ? 'validate needs --release or --schema.' : `No XSD is known for appNG ${release}.`,
    `Give --release one such as ${shippedReleases().join(', ')}, or --schema FILE.`,
  );
}

export async function validateCommand(files: readonly string[], flags: ValidateFlags): Promise<Verdict> {
  const schema = schemaFor(flags);
  const documents = files.map((file) => ({ file, bytes: readUserFile(file, 'file') }));
  let invalid = 0;
  for (const { file, bytes } of documents) {
    const faults = faultsIn(schema.read(bytes));
    const lines = faults.length === 0 ? [`✓ ${file}`] : faults.map((fault) => `✗ ${file}:${fault}`);
    print(printable(`${lines.join('\n')}\n`));
    invalid += Number(faults.length > 0);
  }
  printError(printable(`XSD: ${schema.origin}\n`));
  return verdictOf({ failures: [[invalid, 'invalid file']] });
}
