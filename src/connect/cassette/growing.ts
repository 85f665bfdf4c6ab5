import { closeSync, mkdirSync, openSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { deflated } from '../../base/deflated.js';
import { writeWhole } from '../../base/files/write.js';
import type { Exchange } from '../../base/http/exchange.js';
import { bodiesFolder } from './body-files.js';
import { entriesIn } from './cassette.js';
import type { Part } from './paged.js';
import { cassetteFile } from './recording.js';
import { type NewTake, saveTake } from './save.js';
import { CassetteWriter } from './writer.js';
import { END } from './yaml.js';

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
  readonly bodies: number;
  /** Where the next entry goes. */
  readonly end: number;
}

/**
 * The one cassette of a recording, to which exchanges are added as they come. Its file can be read at any time. It stays
 * in memory, compressed, so that it can be written anew wherever that is needed.
 */
export class GrowingCassette {
  private readonly writer = new CassetteWriter(true);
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
    const end = saved?.folder === folder ? this.append(saved) : this.write(folder, true) + this.bytes;
    this.saved = { folder, parts: parts.length, bodies: this.writer.bodyFiles.size, end };
  }

  /** From now on a file that is cut short counts as damaged. With `isChecked`, what cannot be read back replaces nothing. */
  finishIn(folder: string, isChecked: boolean, unanswered: number): Part[] {
    if (isChecked) for (const text of this.texts(0)) entriesIn(cassetteFile(folder, this.subject.id), text);
    let [start, firstStep] = [this.write(folder, false, unanswered || undefined), 1];
    return this.parts.map(({ bytes, steps }) => {
      const part = { start, bytes, firstStep, steps };
      [start, firstStep] = [start + bytes, firstStep + steps];
      return part;
    });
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

  /** Whole or not at all. Returns the length of the head. */
  private write(folder: string, isGrowing: boolean, unanswered?: number): number {
    const { id, title, ...take } = this.subject;
    const head = this.writer.head(title, isGrowing);
    const bodies = bodiesFolder(cassetteFile('', id));
    const files = Object.fromEntries([...this.writer.bodyFiles].map(([name, body]) => [join(bodies, name), body]));
    const cassettes = new Map([[id, this.texts(0, head, END)]]);
    saveTake(folder, { ...take, unanswered, cassettes, files, partial: false }, folder);
    return Buffer.byteLength(head);
  }

  private append({ folder, parts, bodies, end }: Saved): number {
    const file = cassetteFile(folder, this.subject.id);
    for (const [name, body] of [...this.writer.bodyFiles].slice(bodies)) {
      const bodyFile = join(bodiesFolder(file), name);
      mkdirSync(dirname(bodyFile), { recursive: true });
      writeWhole(bodyFile, body);
    }
    const added = Buffer.from([...this.texts(parts, '', END)].join(''));
    const handle = openSync(file, 'r+');
    try {
      for (let done = 0; done < added.length; ) done += writeSync(handle, added, done, added.length - done, end + done);
    } finally {
      closeSync(handle);
    }
    return end + added.length - END.length;
  }
}
