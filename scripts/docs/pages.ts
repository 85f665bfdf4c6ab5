import { z } from 'zod';
import { CONFIG_SHAPE } from '../../src/cli/config.js';
import { RESULT } from '../../src/results/format/result.js';
import { apiReference } from './api-reference.js';
import { flagReference } from './flags.js';
import { knownDefects } from './known-defects.js';

const jsonSchema = (shape: z.ZodType): string => `${JSON.stringify(z.toJSONSchema(shape, { io: 'input' }), null, 2)}\n`;

/** The pages in docs/ that are written from the code, by file name. */
export const GENERATED_DOCS: Readonly<Record<string, () => string>> = {
  'api.md': apiReference,
  'known-defects.md': knownDefects,
  'flags.md': flagReference,
  'report.schema.json': () => jsonSchema(RESULT),
  'config.schema.json': () => jsonSchema(CONFIG_SHAPE),
};
