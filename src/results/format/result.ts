import { z } from 'zod';
import { readJsonFile } from '../../util/files/json.js';
import { REPORT_VERSION } from './common.js';
import { DIFF_RESULT } from './diff.js';
import { FUZZ_RESULT } from './fuzz.js';
import { MATRIX_RESULT } from './matrix.js';
import { VERIFY_RESULT } from './verify.js';

export type * from './common.js';
export type * from './diff.js';
export type * from './fuzz.js';
export type * from './matrix.js';
export type * from './verify.js';

/** The content of `report.json`, and all that any reporter knows. */
export const RESULT = z
  .discriminatedUnion('command', [VERIFY_RESULT, DIFF_RESULT, MATRIX_RESULT, FUZZ_RESULT])
  .meta({ title: 'report.json of appng-contract' });
export type Result = z.infer<typeof RESULT>;

/**
 * Up to 0.1.0 the id that covers a change's values stood beside the other, as `exactId`. At first a scenario that did not fit
 * its cassette had a check of its own.
 */
const migrated = (report: unknown): unknown =>
  JSON.parse(JSON.stringify(report), (key, value) => {
    if (key === 'check' && value === 'replay-miss') return 'scenario-error';
    return value?.exactId ? { ...value, id: value.exactId } : value;
  });

export function readResult(file: string): Result {
  return readJsonFile(file, 'report', REPORT_VERSION, z.preprocess(migrated, RESULT));
}
