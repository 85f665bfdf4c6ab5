import { expect, test } from 'vitest';
import { expectSuccess, run } from '../support/cli.js';
import { describeWith } from '../support/engines.js';

/** Each database has a test file of its own, so that the two run side by side. */
export function describeOn(engine, database) {
  describeWith(['Java', engine], `jvm:1.22.1 on ${engine}`, () => {
    test('passes every scenario', async () => {
      const result = await run(['verify', 'jvm:1.22.1', '--database', database, '--min-coverage', '95']);
      expectSuccess(result);
      expect(result.report).toMatchObject({ origin: { database }, leftovers: [], fixed: [] });
      expect(result.report.scenarios.filter(({ reason }) => reason)).toEqual([]);
    });
  });
}
