import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { readUserFile } from '../../base/files/read.js';
import { sha256 } from '../../base/text.js';
import { RESTORE } from './yaml.js';

/** A body's file is named by its SHA-256. */
export const BODY_FILE = /^[\da-f]{64}$/;

/** Large binary bodies lie beside their cassette. */
export const bodiesFolder = (cassette: string): string => cassette.replace(/\.yaml$/, '.bodies');

export function readBodyFile(cassette: string, name: string): Buffer {
  const file = join(bodiesFolder(cassette), name);
  const body = existsSync(file) ? readUserFile(file, 'body') : undefined;
  if (!body || sha256(body) !== name)
    throw new UsageError(`The body ${file} is ${body ? 'damaged' : 'missing'}.`, RESTORE);
  return body;
}

/** Their paths below `folder`, as that of `cassette` is. */
export function bodyFilesOf(folder: string, cassette: string): string[] {
  const bodies = bodiesFolder(cassette);
  const names = existsSync(join(folder, bodies)) ? readdirSync(join(folder, bodies)) : [];
  return names.filter((name) => BODY_FILE.test(name)).map((name) => join(bodies, name));
}
