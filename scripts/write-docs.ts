import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../src/util/package-info.js';
import { GENERATED_DOCS } from './docs/pages.js';
import { MANUAL, refreshSamples } from './docs/samples.js';

for (const [name, write] of Object.entries(GENERATED_DOCS)) writeFileSync(join(PACKAGE_ROOT, 'docs', name), write());

for (const name of MANUAL) {
  const file = join(PACKAGE_ROOT, name);
  const { page, stale } = refreshSamples(readFileSync(file, 'utf8'));
  writeFileSync(file, page);
  for (const problem of stale) console.error(`${name}: ${problem}`);
  if (stale.length > 0) process.exitCode = 1;
}
