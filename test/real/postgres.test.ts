import { expect, test } from 'vitest';
import { expectSuccess, run } from '../support/cli.js';
import { describeWith } from '../support/engines.js';

describeWith(['Java', 'PostgreSQL'], 'jvm:1.22.1 on PostgreSQL', () => {
  test('passes every scenario but the long one of serving', async () => {
    const flags = ['--exclude', '^serving/', '--min-coverage', '95', '--jobs', '1'];
    const result = await run(['verify', 'jvm:1.22.1', '--database', 'postgres', ...flags]);
    expectSuccess(result);
    expect(result.report).toMatchObject({ origin: { database: 'postgres' }, leftovers: [], fixed: [] });
    expect(result.report.scenarios.filter(({ reason }) => reason)).toEqual([]);
  });
});
