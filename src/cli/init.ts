import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../base/errors.js';
import { PACKAGE_ROOT } from '../base/package-info.js';
import { printable } from '../base/text.js';
import { NEWEST_PUBLISHED } from '../connect/maven/pins.js';
import { CONFIG_FILE } from './config.js';

const SUITE = 'contract/editors.ts';

export async function initCommand(folder: string = '.'): Promise<number> {
  const config = { formatVersion: 1, target: `jvm:${NEWEST_PUBLISHED}`, suites: dirname(SUITE) };
  const files = new Map([
    [join(folder, CONFIG_FILE), `${JSON.stringify(config, null, 2)}\n`],
    [join(folder, SUITE), readFileSync(join(PACKAGE_ROOT, 'examples/own-suite', SUITE), 'utf8')],
  ]);
  const taken = [...files.keys()].find((file) => existsSync(file));
  if (taken)
    throw new UsageError(`${taken} exists already, so nothing was written.`, 'Move it away, or give another folder.');
  for (const [file, text] of files) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
  }
  process.stdout.write(
    printable(
      `${[...files.keys()].map((file) => `Wrote ${file}\n`).join('')}Run it there with: npx appng-contract verify\n`,
    ),
  );
  return 0;
}
