import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { addressFor, listen, onlyLocal, serverFor, stop } from '../base/http/listen.js';
import { Reaper } from '../connect/server/reaper/reaper.js';
import { DEFAULT_SECRET, Stub } from '../drive/stub/stub.js';
import { findSecret } from '../drive/targets/shared-secret.js';
import type { Settings } from '../library/options/table.js';
import type { SERVE } from './commands.js';
import { printVariables } from './variables.js';

export async function serveCommand(
  recording: string,
  { port = 0, host, scenario, secretFile, progress: { note } }: Settings<typeof SERVE>,
): Promise<number> {
  const secret = findSecret(secretFile);
  const stub = new Stub(recording, { scenario, secret });
  const server = serverFor(
    onlyLocal((request) => {
      const answer = stub.answer(request);
      for (const miss of stub.misses.splice(0)) note(`Miss: ${miss}`);
      return answer;
    }, host),
    note,
  );
  const stopped = Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
  const address = addressFor(host);
  const url = await listen(server, port, address);
  // The script that was recorded took these from the proxy, and may use the folder.
  if (stub.source.hadOwnServer) {
    stub.home = new Reaper().folder().replaceAll('\\', '/');
    mkdirSync(`${stub.home}/repositories/0`, { recursive: true });
  }
  printVariables(url, stub.source.hadOwnServer ? stub : undefined);
  if (host !== undefined) {
    const where = address === '0.0.0.0' || address === '::' ? 'all interfaces' : address;
    note(`Open on ${where}, port ${new URL(url).port}: whoever reaches it and has the secret can read the recording.`);
  }
  note(`Serving ${recording} with ${secret ? 'your secret' : `the secret ${DEFAULT_SECRET}`}. Ctrl-C stops it.`);
  await stopped;
  stop(server);
  await Reaper.closeAll();
  return 0;
}
