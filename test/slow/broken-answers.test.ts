import { expect, test } from 'vitest';
import { replayStage } from '../../src/targets/of-recording.js';
import { HARMLESS } from '../mutation/harmless.js';
import { alarms, recorded, recording, tally } from '../mutation/recorded.js';
import { responseMutations } from '../mutation/responses.js';

const replaying = (exchanges, database) => ({ ...recording, stage: () => replayStage(exchanges, database) });

/** Nothing for a mutation that changes no recorded answer, such as dropping an element that appNG never sends. */
async function isCaught({ operation, status, apply }) {
  let caught;
  for (const { scenario, exchanges, database } of recorded) {
    const mutated = exchanges.map((each) =>
      each.operation === operation && each.response.status === status
        ? { ...each, response: apply(each.response) }
        : each,
    );
    if (mutated.every(({ response }, index) => response === exchanges[index].response)) continue;
    caught = (await alarms(replaying(mutated, database), scenario)).length > 0;
    if (caught) break;
  }
  return caught;
}

test('the suites catch at least 95 % of the broken answers', async () => {
  const results = [];
  for (const mutation of responseMutations(recording.standard)) {
    const caught = await isCaught(mutation);
    if (caught !== undefined) results.push({ ...mutation, caught });
  }
  expect(results.length).toBeGreaterThan(1000);
  expect(tally(results)).toBeGreaterThanOrEqual(0.95);
});

test.each([['nothing', (response) => response], ...Object.entries(HARMLESS)])(
  '%s raises no alarm',
  async (_, rewrite) => {
    for (const { scenario, exchanges, database } of recorded) {
      const rewritten = exchanges.map((each) => ({ ...each, response: rewrite(each.response) }));
      expect(await alarms(replaying(rewritten, database), scenario)).toEqual([]);
    }
  },
);
