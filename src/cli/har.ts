import type { Exchange } from '../base/http/exchange.js';
import { readCassette } from '../connect/cassette/cassette.js';
import { isSomeones, readRecording } from '../connect/cassette/recording.js';
import { matchingText, noMatch } from '../drive/scenario/grep.js';
import { recordingFolder } from '../drive/targets/spec.js';
import { harOf } from '../report/har.js';
import { saveFile } from '../store/file.js';
import { cassetteFile, TRAFFIC } from '../store/holding.js';

export async function harCommand(
  label: string,
  { out, grep }: { readonly out?: string; readonly grep?: string },
): Promise<number> {
  const takes = readRecording(recordingFolder(label));
  const all = takes.flatMap(({ folder, scenarios }) =>
    scenarios.map((id) => ({ id, title: id, suite: id.replace(/\/.*/, ''), folder })),
  );
  const chosen = matchingText(all, grep ?? '');
  if (chosen.length === 0) throw noMatch(grep ?? '', all);
  const cassettes = new Map<string, Exchange[]>();
  for (const { id, folder } of chosen)
    if (!cassettes.has(id)) cassettes.set(id, readCassette(cassetteFile(folder, id)));
  const isPrivate = cassettes.has(TRAFFIC) || takes.some(({ origin }) => isSomeones(origin));
  if (out === undefined) process.stdout.write(harOf(cassettes));
  else saveFile({ file: out, kind: 'HAR file', flag: '--out' }, harOf(cassettes), isPrivate);
  return 0;
}
