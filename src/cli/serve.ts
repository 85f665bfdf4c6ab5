import { once } from 'node:events';
import { listen, onlyLocal, serverFor, stop } from '../http/listen.js';
import { DEFAULT_SECRET, Stub } from '../stub/stub.js';
import { findSecret } from '../target/secret.js';
import { terminalProgress } from './terminal-progress.js';

interface ServeFlags {
  readonly port: number;
  readonly scenario?: string;
  readonly secretFile?: string;
}

export async function serveCommand(recording: string, { port, scenario, secretFile }: ServeFlags): Promise<number> {
  const { note } = terminalProgress();
  const secret = findSecret(secretFile);
  const stub = new Stub(recording, { scenario, secret });
  const server = serverFor(
    onlyLocal((request) => {
      const answer = stub.answer(request);
      for (const miss of stub.misses.splice(0)) note(`Miss: ${miss}`);
      return answer;
    }),
    note,
  );
  const stopped = Promise.race(['SIGINT', 'SIGTERM'].map((signal) => once(process, signal)));
  process.stdout.write(`APPNG_URL=${await listen(server, port)}\n`);
  note(`Serving ${recording} with ${secret ? 'your secret' : `the secret ${DEFAULT_SECRET}`}. Ctrl-C stops it.`);
  await stopped;
  stop(server);
  return 0;
}
