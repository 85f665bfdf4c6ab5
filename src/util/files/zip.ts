import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, open, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createInflateRaw, inflateRawSync } from 'node:zlib';
import pLimit from 'p-limit';
import yauzl, { type Entry, type ZipFile } from 'yauzl';

/** An appNG WAR unpacks to about 150 MB in some hundred files. */
const MAX_UNPACKED_BYTES = 2 * 1024 ** 3;
const MAX_ENTRIES = 50_000;
const CHUNK = 256 * 1024;
const AT_ONCE = 4;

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

interface Packed {
  readonly entry: Entry;
  readonly fileDataStart: number;
}

/** Each file's name and content, one at a time. Much faster than yauzl's streams, for files that fit into memory. */
export async function* filesInZip(source: string): AsyncGenerator<[string, Buffer]> {
  const file = await open(source);
  try {
    for await (const [zip, entry] of entriesOf(source)) {
      if (entry.fileName.endsWith('/')) continue;
      const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
      const packed = Buffer.allocUnsafe(entry.compressedSize);
      await file.read(packed, 0, packed.length, fileDataStart);
      const limits = { maxOutputLength: entry.uncompressedSize + 1, chunkSize: Math.max(64, entry.uncompressedSize) };
      yield [entry.fileName, entry.isCompressed() ? inflateRawSync(packed, limits) : packed];
    }
  } finally {
    await file.close();
  }
}

/** In large chunks: yauzl's own streams move 16 KB at a time, which takes four times as long. */
async function extract(source: string, { entry, fileDataStart: start }: Packed, path: string): Promise<void> {
  const { fileName, compressedSize, uncompressedSize, compressionMethod } = entry;
  if (entry.isEncrypted() || (compressionMethod !== 0 && !entry.isCompressed()))
    throw new Error(`${fileName} is encrypted, or packed by an unknown method`);
  if (compressedSize === 0) return writeFile(path, '');
  async function* counted(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    let length = 0;
    for await (const chunk of chunks) {
      length += chunk.length;
      if (length > uncompressedSize) break;
      yield chunk;
    }
    if (length !== uncompressedSize) throw new Error(`${fileName} has not the size that it claims`);
  }
  await pipeline(
    createReadStream(source, { start, end: start + compressedSize - 1, highWaterMark: CHUNK }),
    entry.isCompressed() ? createInflateRaw({ chunkSize: CHUNK }) : new PassThrough(),
    counted,
    createWriteStream(path),
  );
}

/** Unpacks into `folder`. `rename` gives each entry's new name, or nothing to leave it out. */
export async function unzip(
  source: string,
  folder: string,
  rename: (name: string) => string | undefined = (name) => name,
): Promise<void> {
  const files = new Map<string, Packed>();
  for await (const [zip, entry] of entriesOf(source)) {
    const name = rename(entry.fileName);
    if (name === undefined) continue;
    const path = join(folder, name);
    const isFolder = entry.fileName.endsWith('/');
    await mkdir(isFolder ? path : dirname(path), { recursive: true });
    if (!isFolder) files.set(path, { entry, ...(await zip.readLocalFileHeaderPromise(entry, { minimal: true })) });
  }
  const limit = pLimit(AT_ONCE);
  // All are awaited, so that none writes into a folder that is being removed.
  const results = await Promise.allSettled([...files].map(([path, packed]) => limit(extract, source, packed, path)));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}
