import writeFileAtomic from 'write-file-atomic';
import { readCassette } from '../cassette/cassette.js';
import { cassetteFile, readRecording } from '../cassette/recording.js';
import { UsageError } from '../errors.js';
import type { Exchange } from '../http/exchange.js';
import { harOf } from '../report/har.js';
import { parseTarget } from '../target/spec.js';
import { selected } from './select.js';

export async function harCommand(
  label: string,
  { out, grep }: { readonly out?: string; readonly grep?: string },
): Promise<number> {
  const spec = parseTarget(label);
  if (spec.kind !== 'recording')
    throw new UsageError(`${spec.label} is no recording.`, 'Make one with: appng-contract record TARGET --out DIR');
  const all = readRecording(spec.folder).flatMap(({ folder, scenarios }) =>
    scenarios.map((id) => ({ id, title: id, suite: id.replace(/\/.*/, ''), folder })),
  );
  const cassettes = new Map<string, Exchange[]>();
  for (const { id, folder } of selected(all, grep))
    if (!cassettes.has(id)) cassettes.set(id, readCassette(cassetteFile(folder, id)));
  if (out === undefined) process.stdout.write(harOf(cassettes));
  else writeFileAtomic.sync(out, harOf(cassettes));
  return 0;
}
