import { writeWhole } from '../base/files/write.js';
import type { Exchange } from '../base/http/exchange.js';
import { readCassette } from '../connect/cassette/cassette.js';
import { cassetteFile, readRecording } from '../connect/cassette/recording.js';
import { matchingText, noMatch } from '../drive/scenario/grep.js';
import { recordingFolder } from '../drive/targets/spec.js';
import { harOf } from '../report/har.js';

export async function harCommand(
  label: string,
  { out, grep }: { readonly out?: string; readonly grep?: string },
): Promise<number> {
  const all = readRecording(recordingFolder(label)).flatMap(({ folder, scenarios }) =>
    scenarios.map((id) => ({ id, title: id, suite: id.replace(/\/.*/, ''), folder })),
  );
  const chosen = matchingText(all, grep ?? '');
  if (chosen.length === 0) throw noMatch(grep ?? '', all);
  const cassettes = new Map<string, Exchange[]>();
  for (const { id, folder } of chosen)
    if (!cassettes.has(id)) cassettes.set(id, readCassette(cassetteFile(folder, id)));
  if (out === undefined) process.stdout.write(harOf(cassettes));
  else writeWhole(out, harOf(cassettes));
  return 0;
}
