import { closeSync, mkdirSync, openSync, readFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeWhole } from '../../base/files/write.js';
import type { Exchange } from '../../base/http/exchange.js';
import { bodiesFolder } from './body-files.js';
import { CassetteWriter, readCassette } from './cassette.js';
import { cassetteFile } from './recording.js';
import { type NewTake, saveTake } from './save.js';

export type Subject = Pick<NewTake, 'origin' | 'ownSchema' | 'departures'> & {
  readonly id: string;
  readonly title: string;
};

/** The one cassette of a recording, to which exchanges are added as they come. It can be read at any time. */
export class GrowingCassette {
  length = 0;
  private readonly file: string;
  private writer: CassetteWriter;
  private end = 0;

  constructor(
    readonly folder: string,
    private readonly subject: Subject,
  ) {
    this.file = cassetteFile(folder, subject.id);
    this.writer = new CassetteWriter(true);
  }

  /** Writes the recording anew, whole or not at all. With `isChecked`, what cannot be read back replaces nothing. */
  replace(exchanges: readonly Exchange[], isChecked: boolean = false): void {
    const { id, title, ...take } = this.subject;
    const writer = new CassetteWriter(true);
    const text = writer.head(title, true) + writer.entries(exchanges) + CassetteWriter.END;
    const bodies = writer.takeBodies();
    if (isChecked) readCassette(this.file, text, bodies);
    const files = Object.fromEntries(
      [...bodies].map(([name, body]) => [join(bodiesFolder(cassetteFile('', id)), name), body]),
    );
    saveTake(this.folder, { ...take, cassettes: new Map([[id, text]]), files, partial: false }, this.folder);
    [this.writer, this.length, this.end] = [
      writer,
      exchanges.length,
      Buffer.byteLength(text) - CassetteWriter.END.length,
    ];
  }

  /** After a failure, only `replace` can go on. */
  append(exchanges: readonly Exchange[]): void {
    const [length, added] = [this.length, Buffer.from(this.writer.entries(exchanges) + CassetteWriter.END)];
    this.length = 0;
    for (const [name, body] of this.writer.takeBodies()) {
      const file = join(bodiesFolder(this.file), name);
      mkdirSync(dirname(file), { recursive: true });
      writeWhole(file, body);
    }
    const handle = openSync(this.file, 'r+');
    try {
      for (let done = 0; done < added.length; )
        done += writeSync(handle, added, done, added.length - done, this.end + done);
    } finally {
      closeSync(handle);
    }
    [this.length, this.end] = [length + exchanges.length, this.end + added.length - CassetteWriter.END.length];
  }

  /** From now on a file that is cut short counts as damaged. */
  close(): void {
    const [open, closed] = [true, false].map((isGrowing) =>
      Buffer.from(this.writer.head(this.subject.title, isGrowing)),
    ) as [Buffer, Buffer];
    writeWhole(this.file, Buffer.concat([closed, readFileSync(this.file).subarray(open.length)]));
  }
}
