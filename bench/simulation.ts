import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Client } from 'undici';
import { inTurn, MAIN, type Row, secondsOf } from './measure.js';

const [SUBJECTS, WORKERS, REQUESTS] = [2_000, 20, 2_000];
const HEADERS = { authorization: 'Bearer appng-contract', 'content-type': 'application/xml' };

const subject = (name: string): string =>
  `<subject xmlns="http://www.appng.org/schema/appngizer" name="${name}"><realName>A Subject</realName><email>${name}@example.invalid</email><timeZone>UTC</timeZone><language>en</language><type>GLOBAL_USER</type><groups><group name="Administrators"/></groups></subject>`;

interface Simulated {
  send(worker: number, method: string, path: string, body?: string): Promise<void>;
  stop(): Promise<unknown>;
}

async function simulate(): Promise<Simulated> {
  const env = { ...process.env, APPNG_SHARED_SECRET: '' };
  const child = spawn(process.execPath, [MAIN, 'serve', '1.26.5', '--simulate'], {
    env,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [line] = await once(child.stdout, 'data');
  const client = new Client(new URL(String(line).replace('APPNG_URL=', '')).origin);
  return {
    async send(worker, method, path, body) {
      const answer = await client.request({
        method,
        path: `/_worker/${worker}/appNGizer${path}`,
        headers: HEADERS,
        body,
      });
      await answer.body.dump();
      if (answer.statusCode >= 300) throw new Error(`${method} ${path} answered ${answer.statusCode}`);
    },
    stop: () => Promise.all([client.close(), once(child, 'exit'), child.kill('SIGINT')]),
  };
}

async function secondsUntilReady(): Promise<number> {
  let server: Simulated | undefined;
  const seconds = await secondsOf(async () => {
    server = await simulate();
    await server.send(0, 'GET', '/site');
  });
  await server?.stop();
  return seconds;
}

export async function* simulationRows(): AsyncIterable<Row> {
  const idle = (): Promise<number> => secondsOf(() => once(spawn(process.execPath, ['-e', '']), 'exit'));
  const [ready = 0, ofNode = 0] = await inTurn(7, secondsUntilReady, idle);
  yield {
    work: '`serve --simulate`, up to its first answer',
    seconds: ready,
    beside: 'Node doing nothing',
    theirs: ofNode,
  };

  const [fresh, full] = [await simulate(), await simulate()];
  await fresh.send(0, 'POST', '/subject', subject('user0'));
  for (let worker = 0; worker < WORKERS; worker++) {
    for (let number = 0; number < SUBJECTS; number++)
      await full.send(worker, 'POST', '/subject', subject(`user${number}`));
  }
  for (const method of ['GET', 'PUT']) {
    const sending = (server: Simulated, workers: number, subjects: number) => (): Promise<number> =>
      secondsOf(async () => {
        for (let turn = 0; turn < REQUESTS; turn++) {
          const name = `user${turn % subjects}`;
          await server.send(turn % workers, method, `/subject/${name}`, method === 'PUT' ? subject(name) : undefined);
        }
      });
    const [seconds = 0, theirs = 0] = await inTurn(7, sending(full, WORKERS, SUBJECTS), sending(fresh, 1, 1));
    yield {
      work: `2,000 × ${method} of a subject, in 20 workers with 2,000 subjects each`,
      seconds,
      beside: 'one worker with one subject',
      theirs,
    };
  }
  await Promise.all([fresh.stop(), full.stop()]);
}
