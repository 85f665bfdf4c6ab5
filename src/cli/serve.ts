import { once } from 'node:events';
import type { Settings } from '../options/table.js';
import { uncheckedLines } from '../reports/wording.js';
import { accountOfLack } from '../results/gate/account.js';
import type { Verdict } from '../results/gate/gate.js';
import { verdictOf } from '../results/gate/gate.js';
import { clientsHome } from '../server/for-clients.js';
import { Reaper } from '../server/reaper/reaper.js';
import { checkFile, saveFile } from '../store/file.js';
import { DEFAULT_SECRET } from '../stub/backend.js';
import { answerOrControl, REQUESTS_VERSION, requestsIn } from '../stub/remote-control.js';
import { type Heard, MOST_REQUESTS } from '../stub/request-log.js';
import { Stub } from '../stub/stub.js';
import { findSecret } from '../targets/shared-secret.js';
import { jsonFileText } from '../util/files/json.js';
import { addressFor, listen, onlyLocal, serverFor, stop } from '../util/http/listen.js';
import { count } from '../util/text.js';
import type { SERVE } from './commands.js';
import { printVariables } from './variables.js';

export async function serveCommand(recording: string, settings: Settings<typeof SERVE>): Promise<Verdict | undefined> {
  const {
    port = 0,
    host,
    scenario,
    simulate,
    from,
    secretFile,
    requests: file,
    progress: { note },
  } = settings;
  const list = file === undefined ? undefined : ({ file, kind: 'list of requests', flag: '--requests' } as const);
  if (list) checkFile(list);
  const secret = findSecret(secretFile);
  const stub = new Stub(recording, { scenario, secret, simulate, from, mask: settings.mask, unmask: settings.unmask });
  const [kept, tally] = [[] as Heard[], { requests: 0, misses: 0, invalid: 0 }];
  stub.onRequest = (heard) => {
    tally.requests++;
    tally.misses += Number(heard.miss !== undefined);
    tally.invalid += Number(heard.breach !== undefined);
    if (file !== undefined && kept.length < MOST_REQUESTS) kept.push(heard);
    for (const { method, path, miss, invalid } of heard.miss || heard.breach ? requestsIn(stub, [heard]) : []) {
      if (miss) note(`Miss: ${miss}`);
      if (invalid) note(`Invalid: ${method} ${path}: ${invalid}`);
    }
  };
  const address = addressFor(host);
  const server = serverFor(
    onlyLocal((request) => answerOrControl(stub, request, address !== '127.0.0.1'), host),
    note,
  );
  const stopped = Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
  const url = await listen(server, port, address);
  // The script that was recorded took these from the proxy, and may use the folder.
  if (stub.hadOwnServer) stub.home = clientsHome();
  printVariables(url, stub.hadOwnServer ? stub : undefined);
  for (const { text } of uncheckedLines({ account: accountOfLack(stub.lack) })) note(text);
  if (host !== undefined) {
    const where = address === '0.0.0.0' || address === '::' ? 'all interfaces' : address;
    note(
      `Open on ${where}, port ${new URL(url).port}: whoever reaches it and has the secret can read ${from ? 'the snapshot' : 'the recording'}.`,
    );
  }
  note(
    `${simulate ? 'Simulating' : 'Serving'} ${recording} with ${secret ? 'your secret' : `the secret ${DEFAULT_SECRET}`}. Ctrl-C stops it.`,
  );
  await stopped;
  stop(server);
  await Reaper.closeAll();
  const omitted = tally.requests - kept.length;
  if (list)
    saveFile(
      list,
      jsonFileText(REQUESTS_VERSION, { requests: requestsIn(stub, kept), ...(omitted > 0 && { omitted }) }),
      true,
    );
  if (!settings.failOnMiss && !settings.failOnInvalid) return undefined;
  note(`Of ${count(tally.requests, 'request')}, ${tally.misses} missed and ${tally.invalid} broke the contract.`);
  return verdictOf({
    // A client that never called has shown nothing.
    account: { unit: 'request', planned: tally.requests || 1, checked: tally.requests, unchecked: [], notes: [] },
    failures: [
      [settings.failOnMiss ? tally.misses : 0, 'missed request'],
      [settings.failOnInvalid ? tally.invalid : 0, 'invalid request'],
    ],
  });
}
