import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { orClose } from '../../util/errors.js';
import { PACKAGE_ROOT } from '../../util/package-info.js';
import { type Order, RUN_LABEL } from './protocol.js';

const open = new Set<Reaper>();
const removed: string[] = [];

/** A server that was still being laid out may have made its folder again after the reaper removed it. */
function removeAgain(): void {
  for (const folder of removed) {
    try {
      rmSync(folder, { recursive: true, force: true, maxRetries: 8 });
    } catch {
      // `close` has told of a folder that cannot be removed.
    }
  }
}

/** Owns the processes, folders and containers of one server, and has them removed however the harness ends. */
export class Reaper {
  private readonly run: string = randomUUID();
  private readonly child: ChildProcess;
  private readonly folders: string[] = [];
  private readonly finished: Promise<boolean>;

  constructor() {
    // Detached, so that Ctrl-C or a kill of the harness's process group spares it.
    this.child = spawn(process.execPath, [join(PACKAGE_ROOT, 'dist/src/server/reaper/main.js')], {
      detached: true,
      windowsHide: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    this.child.stdin?.on('error', () => {});
    this.finished = new Promise((resolve) => {
      this.child.on('exit', (code) => resolve(code === 0)).on('error', () => resolve(false));
    });
    open.add(this);
  }

  /** Cleans up after every server of this process. */
  static async closeAll(): Promise<void> {
    await Promise.all([...open].map((reaper) => reaper.close()));
  }

  /** Gives `start` a reaper, which cleans up at once if it fails. */
  static async guarding<T>(start: (reaper: Reaper) => Promise<T>): Promise<T> {
    const reaper = new Reaper();
    return orClose(reaper.close.bind(reaper), () => start(reaper));
  }

  /** A new folder that only this user can read. */
  folder(): string {
    this.refuseIfClosed();
    return this.own(realpathSync(mkdtempSync(join(tmpdir(), 'appng-contract-'))));
  }

  own(folder: string): string {
    this.tell({ folder });
    this.folders.push(folder);
    return folder;
  }

  /** Starts a program that writes to `logFile`, and that `signal` ends at once. */
  spawn(
    command: string,
    args: readonly string[],
    logFile: string,
    signal: NodeJS.Signals,
    options: SpawnOptions,
    input: number | 'ignore' = 'ignore',
  ): ChildProcess {
    this.refuseIfClosed();
    const log = openSync(logFile, 'a');
    const child = spawn(command, args, { ...options, detached: true, windowsHide: true, stdio: [input, log, log] });
    closeSync(log);
    const { pid } = child;
    // A failed start shows as an exit code, which callers watch.
    child.on('error', () => {});
    if (pid !== undefined) {
      this.tell({ kill: pid, signal });
      child.on('exit', () => this.tell({ exited: pid }));
    }
    return child;
  }

  /** Runs a program in its own folder to its end, with the file `input` on its standard input. If it fails, gives its last words. */
  async runToEnd(
    command: string,
    args: readonly string[],
    options: SpawnOptions & { readonly cwd: string },
    input?: string,
  ): Promise<string | undefined> {
    const log = join(options.cwd, `${randomUUID()}.log`);
    const source = input === undefined ? undefined : openSync(input, 'r');
    const child = this.spawn(command, args, log, 'SIGKILL', options, source);
    if (source !== undefined) closeSync(source);
    const [code] = await once(child, 'exit');
    return code === 0 ? undefined : readFileSync(log, 'utf8').trim().split('\n').slice(-5).join('\n');
  }

  /** The labels that put a container or network in this reaper's care. */
  labels(): Record<string, string> {
    this.refuseIfClosed();
    this.tell({ containers: this.run });
    return { [RUN_LABEL]: this.run };
  }

  /** Resolves when all is gone; false if something could not be removed. */
  async close(): Promise<boolean> {
    this.child.stdin?.end();
    const clean = await this.finished;
    if (removed.length === 0 && this.folders.length > 0) process.once('exit', removeAgain);
    removed.push(...this.folders.splice(0));
    open.delete(this);
    return clean;
  }

  private refuseIfClosed(): void {
    if (!this.child.stdin?.writable) throw new Error('the server is being stopped');
  }

  private tell(order: Order): void {
    if (this.child.stdin?.writable) this.child.stdin.write(`${JSON.stringify(order)}\n`);
  }
}
