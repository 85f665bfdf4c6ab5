import { readCassette } from '../cassette/cassette.js';
import { cassetteFile, readRecording } from '../cassette/recording.js';
import { writeWhole } from '../files/write.js';

import type { Exchange } from '../http/exchange.js';
import { harOf } from '../report/har.js';
import { selected } from '../scenario/select.js';
import { recordingFolder } from '../target/spec.js';

export async function harCommand(
  label: string,
  { out, grep }: { readonly out?: string; readonly grep?: string },
): Promise<number> {
  const all = readRecording(recordingFolder(label)).flatMap(({ folder, scenarios }) =>
    scenarios.map((id) => ({ id, title: id, suite: id.replace(/\/.*/, ''), folder })),
  );
  const cassettes = new Map<string, Exchange[]>();
  for (const { id, folder } of selected(all, grep))
    if (!cassettes.has(id)) cassettes.set(id, readCassette(cassetteFile(folder, id)));
  if (out === undefined) process.stdout.write(harOf(cassettes));
  else writeWhole(out, harOf(cassettes));
  return 0;
}
