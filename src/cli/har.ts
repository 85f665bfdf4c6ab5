import { summarised, withoutRealArchives } from '../mask/binary.js';
import { Masker } from '../mask/masker.js';
import { SecretNames } from '../mask/secret-names.js';
import type { Options } from '../options/row.js';
import { readCassette } from '../recordings/cassette.js';
import { isSomeones, lackOf, readRecording } from '../recordings/recording.js';
import { harOf } from '../reports/har.js';
import { uncheckedLines } from '../reports/wording.js';
import { accountOfLack } from '../results/gate/account.js';
import type { Verdict } from '../results/gate/gate.js';
import { verdictOf } from '../results/gate/gate.js';
import { matchingText, noMatch } from '../scenarios/grep.js';
import { saveFile } from '../store/file.js';
import { cassetteFile, TRAFFIC } from '../store/holding.js';
import { recordingFolder } from '../targets/spec.js';
import type { Exchange } from '../util/http/exchange.js';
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
