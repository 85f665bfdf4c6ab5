import type { Readable, Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { extract } from 'tar-stream';

/** The part of dockerode's container that is used here. It also works on one that has stopped, or never ran. */
interface Archives {
  getArchive(options: { path: string }): Promise<NodeJS.ReadableStream>;
}

/** tar-stream's streams are not Node's, but work as those do. */
type Entry = Readable & { readonly header: { readonly name: string; readonly size?: number } };

const LARGEST_FILE = 64 * 1024 ** 2;

async function* entriesOf(container: Archives, path: string): AsyncGenerator<Entry> {
  let archive: Readable;
  try {
    archive = (await container.getArchive({ path })) as Readable;
  } catch (error) {
    if ((error as { statusCode?: number }).statusCode === 404) return;
    throw error;
  }
  try {
    yield* archive.pipe(extract() as unknown as Writable) as unknown as AsyncIterable<Entry>;
  } finally {
    archive.destroy();
  }
}

export async function hasFile(container: Archives, path: string): Promise<boolean> {
  for await (const _ of entriesOf(container, path)) return true;
  return false;
}

/** Nothing where there is no such file, or it is too large. */
export async function readFile(container: Archives, path: string): Promise<Buffer | undefined> {
  for await (const entry of entriesOf(container, path))
    return (entry.header.size ?? 0) > LARGEST_FILE ? undefined : await buffer(entry);
  return undefined;
}

/** The names of all that is below a folder, without their folders. */
export async function namesIn(container: Archives, folder: string): Promise<string[]> {
  const names: string[] = [];
  for await (const entry of entriesOf(container, folder)) {
    names.push(entry.header.name.replace(/.*\//, ''));
    entry.resume();
  }
  return names;
}

/** Each file below a folder, by its path from that folder's parent on. */
export async function* filesIn(container: Archives, folder: string): AsyncGenerator<[string, Buffer]> {
  for await (const entry of entriesOf(container, folder)) {
    if ((entry.header.size ?? 0) > LARGEST_FILE) entry.resume();
    else yield [entry.header.name, await buffer(entry)];
  }
}
