import { type ChildProcess, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'undici';
import { buildPackage } from '../src/scenarios/package.js';
import { multipartFile } from '../src/util/http/multipart.js';
import { MAIN, type Row, scratchFolder } from './measure.js';

const NS = 'xmlns="http://www.appng.org/schema/appngizer"';
/** Linux counts a process's time in these. */
const TICKS = 100;
/** Not the simulation's own, which stands in the boundary of each upload and would be masked there. */
const SECRET = 'Bench-secret-4711';

type Send = (method: string, path: string, body?: string | Buffer, type?: string) => Promise<void>;
type Traffic = (send: Send) => Promise<void>;

interface Spent {
  readonly cpu: number;
  readonly megabytes: number;
  /** Of the traffic alone. */
  readonly seconds: number;
  /** From the first call to the end of the process. */
  readonly wholeSeconds: number;
  readonly longestMs: number;
}

const subject = (name: string, digest: string): string =>
  `<subject ${NS} name="${name}"><realName>A</realName><email>a@example.invalid</email><digest>${digest}</digest><timeZone>UTC</timeZone><language>en</language><type>LOCAL_USER</type></subject>`;

const smallCalls =
  (calls: number): Traffic =>
  async (send) => {
    for (let number = 0; number < calls / 4; number++) {
      const [path, body] = [`/subject/user${number}`, subject(`user${number}`, `$2a$04$${'.'.repeat(53)}`)];
      await send('POST', '/subject', body);
      await send('GET', path);
      await send('DELETE', path);
      await send('GET', '/group');
    }
  };

const upload =
  (megabytes: number): Traffic =>
  async (send) => {
    const { fileName, content } = buildPackage({
      name: 'large',
      files: { 'data.txt': randomBytes(megabytes * 750_000).toString('base64') },
    });
    const { body, contentType } = multipartFile('file', fileName, content);
    const fields =
      '<enabled>true</enabled><strict>false</strict><published>false</published><mode>ALL</mode><type>LOCAL</type>';
    await send('POST', '/repository', `<repository ${NS} name="Local"><uri>file:/none</uri>${fields}</repository>`);
    await send('POST', '/repository/Local/upload', body, contentType);
    for (const name of ['ann', 'ben', 'cem']) await send('POST', '/subject', subject(name, `Secret-of-${name}-1`));
  };

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function listening(command: string, args: (port: number) => string[]): Promise<[ChildProcess, string]> {
  const port = await freePort();
  const child = spawn(command, args(port), {
    cwd: scratchFolder(),
    stdio: 'ignore',
    env: { ...process.env, APPNG_SHARED_SECRET: SECRET },
  });
  const origin = `http://127.0.0.1:${port}`;
  for (
    let tries = 0;
    !(await fetch(`${origin}/appNGizer/`).then(
      ({ ok }) => ok,
      () => false,
    ));
    tries++
  ) {
    if (tries > 600) throw new Error(`${command} did not start`);
    await sleep(100);
  }
  return [child, origin];
}

/** Sends the traffic to a process, stops it, and follows it to its end. */
async function spentBy([child, origin]: [ChildProcess, string], traffic: Traffic): Promise<Spent> {
  const client = new Client(origin);
  let longestMs = 0;
  const start = performance.now();
  await traffic(async (method, path, body, type = 'application/xml') => {
    const [headers, sent] = [{ authorization: `Bearer ${SECRET}`, 'content-type': type }, performance.now()];
    const answer = await client.request({ method, path: `/appNGizer${path}`, headers, body });
    await answer.body.dump();
    if (answer.statusCode >= 300) throw new Error(`${method} ${path} answered ${answer.statusCode}`);
    if (typeof body !== 'object') longestMs = Math.max(longestMs, performance.now() - sent);
  });
  const spent = { seconds: (performance.now() - start) / 1000, longestMs, cpu: 0, megabytes: 0 };
  await client.close();
  for (child.kill('SIGINT'); child.exitCode === null && child.signalCode === null; await sleep(10)) {
    const [stat, status] = ['stat', 'status'].map((name) => readFileSync(`/proc/${child.pid}/${name}`, 'utf8'));
    const [user = 0, system = 0] = stat?.replace(/.*\) /s, '').split(' ').slice(11, 13).map(Number) ?? [];
    spent.cpu = (user + system) / TICKS;
    spent.megabytes = Math.max(
      spent.megabytes,
      Math.round(Number(/VmHWM:\s*(\d+)/.exec(status ?? '')?.[1] ?? 0) / 1024),
    );
  }
  return { ...spent, wholeSeconds: (performance.now() - start) / 1000 };
}

const harness = (...args: string[]): Promise<[ChildProcess, string]> =>
  listening(process.execPath, (port) => [MAIN, ...args, '--port', String(port)]);

/** A simulation stands behind the proxy, since real appNG would set the pace. Without `out`, the proxy is mitmproxy. */
async function proxied(traffic: Traffic, out?: string): Promise<Spent> {
  const [server, origin] = await harness('serve', '1.22.1', '--simulate');
  const ofMitmproxy = (port: number): string[] => [
    '--mode',
    `reverse:${origin}@127.0.0.1:${port}`,
    '--set',
    'confdir=.',
    '-w',
    'flows',
  ];
  try {
    return await spentBy(
      await (out ? harness('proxy', origin, '--out', out) : listening(process.env.MITMDUMP ?? 'mitmdump', ofMitmproxy)),
      traffic,
    );
  } finally {
    server.kill('SIGINT');
  }
}

export async function* proxyRows(): AsyncIterable<Row> {
  const [tenth, usual, large] = [1, 2, 3].map(() => join(scratchFolder(), 'out')) as [string, string, string];
  const noted = ({ megabytes, longestMs }: Spent): string =>
    `${megabytes} MB, longest small call ${Math.round(longestMs)} ms`;
  const cases = [
    ['10,000 small calls', smallCalls(10_000), usual],
    ['a 20 MB upload and three users', upload(20), large],
    ['a 50 MB upload and three users', upload(50), large],
  ] as const;
  const spent: Spent[] = [];
  for (const [name, traffic, out] of cases) {
    const [ours, theirs] = [await proxied(traffic, out), await proxied(traffic)];
    spent.push(ours);
    yield {
      work: `CPU of \`proxy\` for ${name} (${noted(ours)})`,
      seconds: ours.cpu,
      beside: `mitmproxy (${noted(theirs)})`,
      theirs: theirs.cpu,
    };
  }
  const long = await proxied(smallCalls(100_000), join(scratchFolder(), 'out'));
  yield {
    work: `\`proxy\` for 100,000 small calls, up to its verdict (${noted(long)})`,
    seconds: long.wholeSeconds,
    beside: '10,000 calls',
    theirs: spent[0]?.wholeSeconds ?? 0,
  };
  await proxied(smallCalls(1_000), tenth);
  const [many, few] = [
    await spentBy(await harness('serve', usual), smallCalls(10_000)),
    await spentBy(await harness('serve', tenth), smallCalls(1_000)),
  ];
  yield {
    work: '1,000 requests to the stub of 10,000 calls',
    seconds: many.seconds / 10,
    beside: 'the stub of 1,000',
    theirs: few.seconds,
  };
}
