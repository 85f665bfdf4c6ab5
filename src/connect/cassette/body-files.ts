import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../base/errors.js';
import { readUserFile } from '../../base/files/read.js';
import { RESTORE } from '../../base/files/yaml.js';
import { sha256 } from '../../base/text.js';
import { bodiesFolder } from '../../store/holding.js';

export function readBodyFile(cassette: string, name: string): Buffer {
  const file = join(bodiesFolder(cassette), name);
  const body = existsSync(file) ? readUserFile(file, 'body') : undefined;
  if (!body || sha256(body) !== name)
    throw new UsageError(`The body ${file} is ${body ? 'damaged' : 'missing'}.`, RESTORE);
  return body;
}
