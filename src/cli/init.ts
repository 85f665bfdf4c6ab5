import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { NEWEST_PUBLISHED } from '../server/maven/pins.js';
import { createFiles } from '../store/file.js';
import { PACKAGE_ROOT } from '../util/package-info.js';
import { printable } from '../util/text.js';
import { CONFIG_FILE } from './config.js';
import { print } from './output.js';

const SUITE = 'contract/editors.ts';

export async function initCommand(folder: string = '.'): Promise<undefined> {
  const config = { formatVersion: 1, target: `jvm:${NEWEST_PUBLISHED}`, addSuites: dirname(SUITE) };
  const files = new Map([
    [SUITE, readFileSync(join(PACKAGE_ROOT, 'examples/own-suite', SUITE), 'utf8')],
    [CONFIG_FILE, `${JSON.stringify(config, null, 2)}\n`],
  ]);
  createFiles(folder, files);
  print(
    printable(
      `${[CONFIG_FILE, SUITE].map((name) => `Wrote ${join(folder, name)}\n`).join('')}Run it there with: npx appng-contract verify\n`,
    ),
  );
}
