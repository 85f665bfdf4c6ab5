import { closeSync, openSync, readSync } from 'node:fs';
import type { Exchange } from '../util/http/exchange.js';
import { Recent } from '../util/recent.js';
import { readBodyFile } from './body-files.js';
import { type Bodies, type Entry, entriesIn, exchangeOf } from './cassette.js';

const PARTS_IN_MEMORY = 4;
const ANSWERS_IN_MEMORY = 256;

/** Whole entries in a cassette's file. */
export interface Part {
  readonly start: number;
  readonly bytes: number;
  readonly firstStep: number;
  readonly steps: number;
}

/** A cassette of any length, of which only the parts that were last asked for are in memory. */
export class PagedCassette {
  readonly length: number;
  private readonly entries = new Recent<Entry[], Part>(PARTS_IN_MEMORY);
  private readonly answers = new Recent<Buffer, number>(ANSWERS_IN_MEMORY);
  private readonly files = new Recent<Buffer>(1);
  private readonly bodies: Bodies = {
    inFile: (name) => this.files.of(name, () => readBodyFile(this.file, name)),
    ofStep: (step) => this.answers.of(step, () => this.exchangeAt(step).response.body),
  };

  constructor(
    private readonly file: string,
    private readonly parts: readonly Part[],
  ) {
    this.length = parts.reduce((sum, { steps }) => sum + steps, 0);
  }

  exchangeAt(step: number): Exchange {
    const part = this.partOf(step);
    const entries = this.entries.of(part, () => entriesIn(this.file, this.textOf(part)));
    return exchangeOf(this.file, step, entries[step - part.firstStep], this.bodies);
  }

  private partOf(step: number): Part {
    let [low, high] = [0, this.parts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.parts[middle] as Part).firstStep <= step) low = middle;
      else high = middle - 1;
    }
    return this.parts[low] as Part;
  }

  private textOf({ start, bytes }: Part): string {
    const [handle, content] = [openSync(this.file, 'r'), Buffer.allocUnsafe(bytes)];
    try {
      return content.toString('utf8', 0, readSync(handle, content, 0, bytes, start));
    } finally {
      closeSync(handle);
    }
  }
}
