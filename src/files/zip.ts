import { createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import yauzl, { type Entry, type ZipFile } from 'yauzl';

/** An appNG WAR unpacks to about 150 MB in some hundred files. */
const MAX_UNPACKED_BYTES = 2 * 1024 ** 3;
const MAX_ENTRIES = 50_000;

// yauzl refuses names that are absolute or climb out of the folder, and entries longer than they claim to be.
async function* entriesOf(source: string | Buffer): AsyncGenerator<[ZipFile, Entry]> {
  const zip = await (typeof source === 'string' ? yauzl.openPromise(source) : yauzl.fromBufferPromise(source));
  let bytes = 0;
  for await (const entry of zip.eachEntry()) {
    bytes += entry.uncompressedSize;
    if (zip.entryCount > MAX_ENTRIES) throw new Error(`it holds more than ${MAX_ENTRIES} files`);
    if (bytes > MAX_UNPACKED_BYTES) throw new Error('it unpacks to more than 2 GiB');
    yield [zip, entry];
  }
}

export async function listZip(source: string | Buffer): Promise<string[]> {
  const names: string[] = [];
  for await (const [, entry] of entriesOf(source)) names.push(entry.fileName);
  return names;
}

export async function readFromZip(source: string | Buffer, name: string): Promise<Buffer> {
  for await (const [zip, entry] of entriesOf(source)) {
    if (entry.fileName === name) return buffer(await zip.openReadStreamPromise(entry));
  }
  throw new Error(`it holds no ${name}`);
}

/** Unpacks into `folder`. `rename` gives each entry's new name, or nothing to leave it out. */
export async function unzip(
  source: string,
  folder: string,
  rename: (name: string) => string | undefined = (name) => name,
): Promise<void> {
  for await (const [zip, entry] of entriesOf(source)) {
    const name = rename(entry.fileName);
    if (name === undefined) continue;
    const path = join(folder, name);
    const isFolder = entry.fileName.endsWith('/');
    await mkdir(isFolder ? path : dirname(path), { recursive: true });
    if (!isFolder) await pipeline(await zip.openReadStreamPromise(entry), createWriteStream(path));
  }
}
