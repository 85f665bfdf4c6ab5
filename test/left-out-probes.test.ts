import { expect, onTestFinished, test } from 'vitest';
import { Contract } from '../src/contract/contract.js';
import { probesOf } from '../src/runs/choice/probing.js';
import { select } from '../src/runs/choice/selection.js';
import { verify } from '../src/runs/run-suites.js';
import { openTarget } from '../src/targets/open.js';
import { parseTarget } from '../src/targets/spec.js';
import { SILENT } from '../src/util/progress.js';
import { mergeShards } from '../src/verify/shards/merge.js';
import { scratch } from './support/cli.js';

test('the probes that a filter leaves out are named, by each shard and once by their merge', async () => {
  const [spec, options] = [parseTarget('1.26.5'), { progress: SILENT, reports: scratch(), grep: '^group/' }];
  const { scenarios } = await select([spec], options);
  const filtered = probesOf(new Contract('1.26.5', { declared: [{ operation: 'GET /health', statuses: [200] }] }));
  const target = await openTarget(spec, options);
  onTestFinished(() => target.close());
  const shards = [];
  for (const index of [1, 2])
    shards.push({
      file: `${index}.json`,
      result: await verify(target, scenarios, { ...options, filtered, shard: { index, total: 2 } }),
    });

  for (const { account } of [shards[0].result, mergeShards(shards)])
    expect(account.notes).toEqual([expect.stringContaining('the probes of GET /health')]);
});
