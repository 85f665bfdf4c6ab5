import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here: string = dirname(fileURLToPath(import.meta.url));

/** The folder of package.json, whether this file runs from src/ or from dist/src/. */
export const PACKAGE_ROOT: string = existsSync(join(here, '../../package.json'))
  ? join(here, '../..')
  : join(here, '../../..');

export const PACKAGE_VERSION: string = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version;
