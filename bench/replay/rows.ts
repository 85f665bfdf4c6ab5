import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { inTurn, measure, type Row, scratchFolder, script } from '../measure.js';
import { workload } from './workload.js';

/** nock takes minutes for the larger one. */
const ROUNDS_BY_SIZE: readonly (readonly [number, number])[] = [
  [1_000, 5],
  [10_000, 1],
];

export async function* replayRows(): AsyncIterable<Row> {
  for (const [size, rounds] of ROUNDS_BY_SIZE) {
    const file = join(scratchFolder(), 'workload');
    writeFileSync(file, serialize(workload(size)));
    const replays = ['checks', 'nock', 'polly', 'replayer', 'snapshot'].map((tool) => {
      const args = [script('replay/run.js'), tool, file, scratchFolder()];
      measure([...args, 'record']);
      return (): number => Number(measure([...args, 'replay']).stdout);
    });
    const [checks = 0, nock = 0, polly = 0, replayer = 0, snapshot = 0] = await inTurn(rounds, ...replays);
    const amount = `${size.toLocaleString('en')} exchanges`;
    const checked = { work: `Replay of ${amount}, all checks on`, seconds: checks, asSpeed: true };
    yield { ...checked, beside: 'nock 14', theirs: nock };
    yield { ...checked, beside: 'Polly.js', theirs: polly };
    yield {
      work: `The replay alone, without checks, ${amount}`,
      seconds: replayer,
      beside: "undici's SnapshotAgent",
      theirs: snapshot,
      asSpeed: true,
    };
  }
}
