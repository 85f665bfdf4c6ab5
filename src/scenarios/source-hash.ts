// A hash of all the code on which a suite rests, by which a later run tells that the suite is unchanged.

import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Jiti } from 'jiti';
import { sha256 } from '../util/text.js';

export const SUITE_FILE = /(?<!\.d)\.[mc]?[jt]s$/;
const IMPORTED = /\b(?:from|import|require)\s*\(?\s*['"`]([^'"`\n]+)['"`]/g;
/** A suite may also read a data file by its name. */
const FILE_NAME = /['"`]([\w./@-]+\.[a-z]\w{0,9})['"`]/gi;

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

function filesNamedIn(file: string, text: string, resolver: Jiti | undefined): string[] {
  const resolved = (name: string): string => {
    if (name === 'appng-contract') return '';
    const url = resolver?.esmResolve(name, { parentURL: pathToFileURL(file), try: true });
    return url?.startsWith('file:') ? fileURLToPath(url) : resolve(dirname(file), name);
  };
  const imported = [...text.matchAll(IMPORTED)].map(([, name = '']) => resolved(name));
  const read = resolver
    ? [...text.matchAll(FILE_NAME)].flatMap(([, name = '']) => [resolve(dirname(file), name), resolve(name)])
    : [];
  return [...imported, ...read].filter(isFile).map((each) => realpathSync(each));
}

/** The code in a folder's subfolders, which any of its suites may load by a name that it works out. */
function helpersIn(folder: string, isTop: boolean = true): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(\.|node_modules$)/.test(entry.name) ? [] : helpersIn(path, false);
    return !isTop && entry.isFile() && SUITE_FILE.test(entry.name) ? [path] : [];
  });
}

/** `resolver` finds what a user's suites import. The shipped ones name each file in full. */
export function sourceHasher(folder: string, resolver: Jiti | undefined): (suite: string) => string {
  const known = new Map<string, { readonly hash: string; readonly named: readonly string[] }>();
  const about = (file: string): { readonly hash: string; readonly named: readonly string[] } => {
    const bytes = readFileSync(file);
    // A package counts by the file that it is entered through.
    const isFollowed = /\.[mc]?[jt]sx?$/.test(file) && !relative(folder, file).split(sep).includes('node_modules');
    return { hash: sha256(bytes), named: isFollowed ? filesNamedIn(file, bytes.toString(), resolver) : [] };
  };
  const helpers = helpersIn(folder);
  return (suite) => {
    const files = new Set([suite, ...helpers]);
    const hashes: string[] = [];
    for (const file of files) {
      const entry = known.get(file) ?? about(file);
      known.set(file, entry);
      hashes.push(entry.hash);
      for (const other of entry.named) files.add(other);
    }
    return sha256(hashes.join()).slice(0, 12);
  };
}
