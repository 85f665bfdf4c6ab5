import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../src/package-info.js';

export interface Usage {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
  /** Resident memory, every five seconds. */
  readonly megabytes: readonly number[];
}

export const MAIN: string = join(PACKAGE_ROOT, 'dist/src/cli/main.js');

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs the command with its reports in `reports`. A gate that does not hold is no failure here. */
export function measure(args: readonly string[], reports: string): Usage {
  const file = join(scratchFolder(), 'usage.json');
  const probe = new URL('./usage.js', import.meta.url).href;
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', probe, MAIN, ...args, '--reports', reports], {
    env: { ...process.env, BENCH_USAGE: file },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, ...JSON.parse(readFileSync(file, 'utf8')) };
}
