import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Our time for some work, beside another's. */
export interface Row {
  readonly work: string;
  readonly seconds: number;
  readonly beside: string;
  readonly theirs: number;
  /** The ratio is stated as "so many times as fast". */
  readonly asSpeed?: boolean;
}

export interface Usage {
  readonly seconds: number;
  /** Of one core. For a fuzz run, over the time in which it fuzzes. */
  readonly cpuShare: number;
  readonly peakMegabytes: number;
  /** Resident memory, every five seconds. */
  readonly megabytes: readonly number[];
  readonly stdout: string;
}

export const RELEASE = '1.22.1';
export const script = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
export const MAIN: string = script('../src/cli/main.js');

const root = mkdtempSync(join(tmpdir(), 'bench-'));
process.on('exit', () => rmSync(root, { recursive: true, force: true }));

export function scratchFolder(): string {
  return mkdtempSync(join(root, 'part-'));
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** The median of each, taking turns so that a change in the machine's load falls on all alike. */
export async function inTurn(rounds: number, ...measures: (() => number | Promise<number>)[]): Promise<number[]> {
  const values = measures.map((): number[] => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, each] of measures.entries()) values[index]?.push(await each());
  return values.map(median);
}

/** Runs a script in a new process, which must exit with one of `exitCodes`. */
export function measure(args: readonly string[], exitCodes: readonly number[] = [0]): Usage {
  const file = join(scratchFolder(), 'usage.json');
  const probe = new URL('./usage.js', import.meta.url).href;
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', probe, ...args], {
    env: { ...process.env, BENCH_USAGE: file },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status === null || !exitCodes.includes(status)) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout, ...JSON.parse(readFileSync(file, 'utf8')) };
}
