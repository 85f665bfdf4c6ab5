import type { Exchange } from '../base/http/exchange.js';
import { readCassette } from '../connect/cassette/cassette.js';
import { isSomeones, lackOf, readRecording } from '../connect/cassette/recording.js';
import { summarised, withoutRealArchives } from '../connect/mask/binary.js';
import { Masker } from '../connect/mask/masker.js';
import { SecretNames } from '../connect/mask/secret-names.js';
import { matchingText, noMatch } from '../drive/scenario/grep.js';
import { recordingFolder } from '../drive/targets/spec.js';
import { accountOfLack } from '../judge/gate/account.js';
import type { Verdict } from '../judge/gate/gate.js';
import { verdictOf } from '../judge/gate/gate.js';
import type { Options } from '../library/options/row.js';
import { harOf } from '../report/har.js';
import { uncheckedLines } from '../report/wording.js';
import { saveFile } from '../store/file.js';
import { cassetteFile, TRAFFIC } from '../store/holding.js';
import type { HAR } from './commands.js';
import { print, printError } from './output.js';

export async function harCommand(
  label: string,
  { out, grep, allowUnchecked, ...rules }: Options<typeof HAR>,
): Promise<Verdict> {
  const takes = readRecording(recordingFolder(label));
  const all = takes.flatMap(({ folder, scenarios }) =>
    scenarios.map((id) => ({ id, title: id, suite: id.replace(/\/.*/, ''), folder })),
  );
  const chosen = matchingText(all, grep ?? '');
  if (chosen.length === 0) throw noMatch(grep ?? '', all);
  const masker = new Masker(new SecretNames(rules));
  // An older recording holds a client's archives as they were sent.
  const withoutBinaries = (exchanges: readonly Exchange[], id: string): Exchange[] =>
    exchanges.map((exchange) => {
      const request = id === TRAFFIC ? summarised(exchange.request) : withoutRealArchives(exchange.request);
      return request === exchange.request ? exchange : { ...exchange, request: masker.maskRequest(request) };
    });
  const cassettes = new Map<string, Exchange[]>();
  for (const { id, folder } of chosen)
    if (!cassettes.has(id)) cassettes.set(id, withoutBinaries(readCassette(cassetteFile(folder, id)), id));
  const isPrivate = cassettes.has(TRAFFIC) || takes.some(({ origin }) => isSomeones(origin));
  const account = accountOfLack(lackOf(takes[0]));
  const lacking = uncheckedLines({ account });
  const har = harOf(cassettes, lacking.map(({ text }) => text).join(' '));
  if (out === undefined) print(har);
  else saveFile({ file: out, kind: 'HAR file', flag: '--out' }, har, isPrivate);
  for (const { text } of lacking) printError(`${text}\n`);
  return verdictOf({ account, allowUnchecked });
}
