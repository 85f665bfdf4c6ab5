import { expect, onTestFinished, test } from 'vitest';
import { openTarget } from '../../src/targets/open.js';
import { parseTarget } from '../../src/targets/spec.js';
import { SILENT } from '../../src/util/progress.js';
import { walk } from '../model/walk.js';
import { scratch } from '../support/cli.js';
import { describeWith } from '../support/engines.js';

const CALLS = 1000;
const { WALK_TARGETS = 'jvm:1.22.1', WALK_SEEDS = '1' } = process.env;
const walks = WALK_TARGETS.split(',').flatMap((label) => WALK_SEEDS.split(',').map((seed) => [label, Number(seed)]));

describeWith(['Java'], 'a random walk', () => {
  test.each(walks)('on %s with the seed %i gets from the model what it gets from appNG', async (label, seed) => {
    const target = await openTarget(parseTarget(label), { progress: SILENT, reports: scratch(), relayed: false });
    onTestFinished(() => target.close());
    const { equal, declined, wrong, operations } = await walk(target, seed, CALLS);
    console.log(
      `${target.origin.release}, seed ${seed}: ${equal} equal, ${declined.length} declined, ${operations.size} operations`,
    );
    expect(wrong).toEqual([]);
    expect(equal).toBeGreaterThanOrEqual(0.99 * CALLS);
    expect(operations.size).toBeGreaterThan(60);
  });
});
