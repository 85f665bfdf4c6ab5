import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { cp, readFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { filesInZip, listZip, readFromZip, unzip } from '../../util/files/zip.js';
import { sha256 } from '../../util/text.js';
import { hashOfFile } from '../maven/repository.js';

/** A WAR, packed or exploded. Names in it have slashes. */
export interface Webapp {
  names(): Promise<string[]>;
  read(name: string): Promise<Buffer>;
  files(): AsyncIterable<[name: string, content: Buffer]>;
  copyTo(folder: string, isWanted?: (name: string) => boolean): Promise<void>;
  hash(): Promise<string>;
}

function exploded(folder: string): Webapp {
  const names = (): string[] =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => name.replaceAll(sep, '/'))
      .sort();
  const read = (name: string): Promise<Buffer> => readFile(join(folder, name));
  async function* files(): AsyncGenerator<[string, Buffer]> {
    for (const name of names()) yield [name, await read(name)];
  }
  return {
    names: async () => names(),
    read,
    files,
    // Links are followed, since the server writes into its copy and must not reach the user's files.
    copyTo: (target, isWanted) =>
      cp(folder, target, {
        recursive: true,
        dereference: true,
        filter: (path) => isWanted?.(relative(folder, path).replaceAll(sep, '/')) ?? true,
      }),
    async hash() {
      const hash = createHash('sha256');
      for await (const [name, content] of files()) hash.update(`${name}\0${sha256(content)}`);
      return hash.digest('hex');
    },
  };
}

export function webappAt(path: string): Webapp {
  if (statSync(path).isDirectory()) return exploded(path);
  return {
    names: () => listZip(path),
    read: (name) => readFromZip(path, name),
    files: () => filesInZip(path),
    copyTo: (folder, isWanted) => unzip(path, folder, (name) => (isWanted?.(name) === false ? undefined : name)),
    hash: () => hashOfFile(path),
  };
}
