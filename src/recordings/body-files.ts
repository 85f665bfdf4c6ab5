import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { bodiesFolder } from '../store/holding.js';
import { UsageError } from '../util/errors.js';
import { readUserFile } from '../util/files/read.js';
import { RESTORE } from '../util/files/yaml.js';
import { sha256 } from '../util/text.js';

export function readBodyFile(cassette: string, name: string): Buffer {
  const file = join(bodiesFolder(cassette), name);
  const body = existsSync(file) ? readUserFile(file, 'body') : undefined;
  if (!body || sha256(body) !== name)
    throw new UsageError(`The body ${file} is ${body ? 'damaged' : 'missing'}.`, RESTORE);
  return body;
}
