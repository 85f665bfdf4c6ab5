import { Worker } from 'node:worker_threads';
import type { NameRules } from '../mask/secret-names.js';
import type { Subject } from '../recordings/growing.js';
import type { Part } from '../recordings/paged.js';
import type { KnownServer } from '../targets/known-secrets.js';
import { type Exchange, LARGE_BODY } from '../util/http/exchange.js';
import { type PackedExchange, packed } from './packed.js';

const BATCH_MS = 100;
/** Nearly all that the thread makes is soon garbage, and V8 would let it take 48 MB. */
const YOUNG_OBJECTS_MB = 12;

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

export interface Kept {
  readonly folder: string;
  readonly parts: readonly Part[];
  /** Where the traffic that lay in the folder is now. */
  readonly earlier?: string;
  /** A line for each kind of thing that was masked. */
  readonly masked: readonly string[];
  /** The steps that the stub would not find again. */
  readonly unmatched: readonly number[];
}

export interface Ending {
  readonly out: string;
  /** How many requests the recording lacks. */
  readonly unanswered: number;
}

/** The items are a list in JSON. A text among them is told back, masked. */
export type Order = { readonly items: string; readonly large: readonly Uint8Array[] } | Ending;
export type Told = { readonly lines: readonly string[] } | { readonly kept: Kept };

/** Hands a proxy's exchanges to the thread that masks and saves them. */
export class Keeper {
  length = 0;
  /** It rejects as soon as the thread fails. */
  readonly ended: Promise<Kept>;
  private readonly thread: Worker;
  private items: (PackedExchange | string)[] = [];
  private large: Uint8Array[] = [];
  private moved: ArrayBuffer[] = [];

  constructor(setting: KeeperSetting, tell: (lines: string) => void) {
    this.thread = new Worker(new URL('./keeper-thread.js', import.meta.url), {
      workerData: setting,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_OBJECTS_MB },
    });
    this.ended = new Promise((resolve, reject) => {
      this.thread.on('error', reject).on('message', (told: Told) => {
        if ('kept' in told) resolve(told.kept);
        else tell(told.lines.join('\n'));
      });
    });
  }

  /** A large body of the request must not be used afterwards. */
  keep(exchange: Exchange): void {
    this.length++;
    const { body } = exchange.request;
    if (body.length > LARGE_BODY && body.byteOffset === 0) this.moved.push(body.buffer as ArrayBuffer);
    this.add(packed(exchange, this.large));
  }

  /** Tells a line once the secrets in it are masked. */
  say(line: string): void {
    this.add(line);
  }

  async finish(ending: Ending): Promise<Kept> {
    this.flush();
    this.thread.postMessage(ending satisfies Order);
    return this.ended.finally(() => this.close());
  }

  async close(): Promise<void> {
    await this.thread.terminate();
  }

  private add(item: PackedExchange | string): void {
    if (this.items.push(item) === 1) setTimeout(() => this.flush(), BATCH_MS);
  }

  private flush(): void {
    if (this.items.length === 0) return;
    this.thread.postMessage({ items: JSON.stringify(this.items), large: this.large } satisfies Order, this.moved);
    [this.items, this.large, this.moved] = [[], [], []];
  }
}
