import { expect, test } from 'vitest';
import { expectRefusal, expectSuccess, run } from '../support/cli.js';
import { describeWith } from '../support/engines.js';

describeWith(['Java'], 'live targets side by side', () => {
  test('differ as their recordings do', async () => {
    const grep = ['--grep', '^(group|login|home|history)/'];
    const live = await run(['matrix', 'jvm:1.14.1', 'jvm:1.22.1', '1.22.1', '--jobs', '2', ...grep]);
    expectSuccess(live);
    const recorded = await run(['matrix', '1.14.1', '1.22.1', ...grep]);
    const ids = ({ targets }) => targets.map(({ breaking }) => breaking.map(({ id }) => id));
    expect(ids(recorded.report)[1]).not.toEqual([]);
    expect(ids(live.report)).toEqual([...ids(recorded.report), []]);
  });

  test('stop when one cannot be started', async () => {
    expectRefusal(await run(['diff', 'jvm:missing.war', 'jvm:1.22.1']), 2, /missing.war/);
  });
});
