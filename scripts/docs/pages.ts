import { apiReference } from './api-reference.js';
import { knownDefects } from './known-defects.js';

/** The pages in docs/ that are written from the contract, by file name. */
export const GENERATED_DOCS: Readonly<Record<string, () => string>> = {
  'api.md': apiReference,
  'known-defects.md': knownDefects,
};
