import { Worker } from 'node:worker_threads';
import type { Exchange, HttpRequest, HttpResponse } from '../../base/http/exchange.js';
import type { Subject } from '../../connect/cassette/growing.js';
import type { NameRules } from '../../connect/mask/secret-names.js';
import type { KnownServer } from '../targets/known-secrets.js';

const BATCH_MS = 20;
const MOVED_FROM_BYTES = 64 * 1024;

export interface KeeperSetting extends Pick<KnownServer, 'server'> {
  /** Where the traffic lies while it grows. */
  readonly draft: string;
  readonly subject: Subject;
  readonly rules: NameRules;
  readonly base: string;
  readonly innerBase: string | undefined;
  readonly basic: string | undefined;
  readonly secret: string;
}

type WithPackedBody<T> = Omit<T, 'body'> & { readonly body: string | ArrayBuffer };
export interface Packed {
  readonly request: WithPackedBody<HttpRequest>;
  readonly response: WithPackedBody<HttpResponse>;
}

export interface Kept {
  readonly folder: string;
  /** A line for each kind of thing that was masked. */
  readonly masked: readonly string[];
  readonly uploads: number;
  /** The steps that the stub would not find again. */
  readonly unmatched: readonly number[];
}

/** A text among the items is told back, masked. */
export type Order = { readonly items: readonly (Packed | string)[] } | { readonly finishIn: string };
export type Told = { readonly lines: readonly string[] } | { readonly kept: Kept };

/** Hands a proxy's exchanges to the thread that masks and saves them. */
export class Keeper {
  length = 0;
  /** It rejects as soon as the thread fails. */
  readonly ended: Promise<Kept>;
  private readonly thread: Worker;
  private items: (Packed | string)[] = [];
  private moved: ArrayBuffer[] = [];

  constructor(setting: KeeperSetting, tell: (line: string) => void) {
    this.thread = new Worker(new URL('./keeper-thread.js', import.meta.url), { workerData: setting });
    this.ended = new Promise((resolve, reject) => {
      this.thread.on('error', reject).on('message', (told: Told) => {
        if ('kept' in told) resolve(told.kept);
        else for (const line of told.lines) tell(line);
      });
    });
  }

  /** A large body of the request must not be used afterwards. */
  keep({ request, response }: Exchange): void {
    const { method, path, headers } = request;
    this.length++;
    this.add({
      request: { method, path, headers, body: this.packed(request.body) },
      response: { status: response.status, headers: response.headers, body: response.body.toString('latin1') },
    });
  }

  /** Tells a line once the secrets in it are masked. */
  say(line: string): void {
    this.add(line);
  }

  async finishIn(folder: string): Promise<Kept> {
    this.flush();
    this.thread.postMessage({ finishIn: folder } satisfies Order);
    return this.ended.finally(() => this.close());
  }

  async close(): Promise<void> {
    await this.thread.terminate();
  }

  private packed(body: Buffer): string | ArrayBuffer {
    if (body.length < MOVED_FROM_BYTES || body.length !== body.buffer.byteLength) return body.toString('latin1');
    this.moved.push(body.buffer as ArrayBuffer);
    return body.buffer as ArrayBuffer;
  }

  private add(item: Packed | string): void {
    if (this.items.push(item) === 1) setTimeout(() => this.flush(), BATCH_MS);
  }

  private flush(): void {
    if (this.items.length > 0) this.thread.postMessage({ items: this.items } satisfies Order, this.moved);
    [this.items, this.moved] = [[], []];
  }
}
