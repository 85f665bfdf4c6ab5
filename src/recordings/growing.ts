import { inflateRawSync } from 'node:zlib';
import { extendTraffic } from '../store/folder.js';
import { cassetteFile } from '../store/holding.js';
import { deflated } from '../util/deflated.js';
import { END } from '../util/files/yaml.js';
import type { Exchange } from '../util/http/exchange.js';
import { entriesIn } from './cassette.js';
import type { Part } from './paged.js';
import { type NewTake, saveTake } from './save.js';
import { CassetteWriter } from './writer.js';

export type Subject = Pick<NewTake, 'origin' | 'ownSchema' | 'departures'> & {
  readonly id: string;
  readonly title: string;
};

interface PackedPart extends Pick<Part, 'bytes' | 'steps'> {
  readonly packed: Buffer;
}

/** How much of a cassette lies in a folder. */
interface Saved {
  readonly folder: string;
  readonly parts: number;
  /** Where the next entry goes. */
  readonly end: number;
}

/**
 * The one cassette of a recording, to which exchanges are added as they come. Its file can be read at any time. It stays
 * in memory, compressed, so that it can be written anew wherever that is needed.
 */
export class GrowingCassette {
  private readonly writer = new CassetteWriter();
  private readonly parts: PackedPart[] = [];
  private saved: Saved | undefined;

  constructor(private readonly subject: Subject) {}

  /** The exchanges must be masked already. They become one part. */
  add(exchanges: readonly Exchange[]): void {
    const text = this.writer.entries(exchanges);
    this.parts.push({ packed: deflated(text), bytes: Buffer.byteLength(text), steps: exchanges.length });
  }

  equals({ parts }: GrowingCassette): boolean {
    return parts.length === this.parts.length && this.parts.every(({ packed }, at) => parts[at]?.packed.equals(packed));
  }

  /** Appends what is new. The first time, and after a failure, it writes the recording anew. */
  saveIn(folder: string): void {
    const { saved, parts } = this;
    if (parts.length === (saved?.parts ?? 0)) return;
    this.saved = undefined;
    const end =
      saved?.folder === folder ? this.append(saved) : this.write(folder, { isGrowing: true }).start + this.bytes;
    this.saved = { folder, parts: parts.length, end };
  }

  /** From now on a file that is cut short counts as damaged. With `isChecked`, what cannot be read back replaces nothing. */
  finishIn(folder: string, isChecked: boolean, unanswered: number): { parts: Part[]; earlier?: string } {
    if (isChecked) for (const text of this.texts(0)) entriesIn(cassetteFile(folder, this.subject.id), text);
    const written = this.write(folder, { unanswered: unanswered || undefined });
    let [start, firstStep] = [written.start, 1];
    const parts = this.parts.map(({ bytes, steps }) => {
      const part = { start, bytes, firstStep, steps };
      [start, firstStep] = [start + bytes, firstStep + steps];
      return part;
    });
    return { parts, earlier: written.earlier };
  }

  private get bytes(): number {
    return this.parts.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  /** As strings, since those make V8 collect garbage. It would let buffers alone pile up to 40 MB. */
  private *texts(from: number, head: string = '', end: string = ''): Generator<string> {
    if (head) yield head;
    for (const { packed, bytes } of this.parts.slice(from))
      yield inflateRawSync(packed, { chunkSize: Math.max(64, bytes + 1) }).toString();
    if (end) yield end;
  }

  /** Whole or not at all. `start` is where the entries begin. */
  private write(
    folder: string,
    { isGrowing = false, unanswered }: { isGrowing?: boolean; unanswered?: number },
  ): { start: number; earlier?: string } {
    const { id, title, ...take } = this.subject;
    const head = this.writer.head(title, isGrowing);
    const cassettes = new Map([[id, this.texts(0, head, END)]]);
    const isIncomplete = isGrowing || unanswered !== undefined;
    const { earlier } = saveTake(
      folder,
      { ...take, sort: 'traffic', unanswered, cassettes, partial: false, isIncomplete },
      folder,
    );
    return { start: Buffer.byteLength(head), earlier };
  }

  private append({ folder, parts, end }: Saved): number {
    const added = Buffer.from([...this.texts(parts, '', END)].join(''));
    extendTraffic(folder, end, added);
    return end + added.length - END.length;
  }
}
