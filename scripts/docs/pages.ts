import { z } from 'zod';
import { RESULT } from '../../src/judge/result/result.js';
import { apiReference } from './api-reference.js';
import { knownDefects } from './known-defects.js';

/** The pages in docs/ that are written from the code, by file name. */
export const GENERATED_DOCS: Readonly<Record<string, () => string>> = {
  'api.md': apiReference,
  'known-defects.md': knownDefects,
  'report.schema.json': (): string => `${JSON.stringify(z.toJSONSchema(RESULT, { io: 'input' }), null, 2)}\n`,
};
