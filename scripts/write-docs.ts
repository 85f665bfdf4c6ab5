import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../src/base/package-info.js';
import { GENERATED_DOCS } from './docs/pages.js';

for (const [name, write] of Object.entries(GENERATED_DOCS)) writeFileSync(join(PACKAGE_ROOT, 'docs', name), write());
