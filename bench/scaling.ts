import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { inTurn, MAIN, measure, type Row, scratchFolder, script, secondsOf, type Usage } from './measure.js';

export async function* helpRows(): AsyncIterable<Row> {
  const node =
    (...args: string[]) =>
    (): Promise<number> =>
      secondsOf(() => spawnSync(process.execPath, args));
  const [seconds = 0, theirs = 0] = await inTurn(41, node(MAIN, '--help'), node('-e', '0'));
  yield { work: '`--help`', seconds, beside: '`node -e 0`', theirs };
}

function rowOf(command: string, run: (times: 1 | 10) => Usage): Row {
  const [usual, large] = [run(1), run(10)];
  return {
    work: `\`${command}\`, ten times the size (${large.peakMegabytes} MB)`,
    seconds: large.seconds,
    beside: `The usual size (${usual.peakMegabytes} MB)`,
    theirs: usual.seconds,
  };
}

export async function* scalingRows(): AsyncIterable<Row> {
  const verified = { 1: scratchFolder(), 10: scratchFolder() };
  yield rowOf('verify', (times) => measure([script('scaled.js'), 'verify', String(times), verified[times]]));
  yield rowOf('diff', (times) => measure([script('scaled.js'), 'diff', String(times), scratchFolder()]));
  yield rowOf('report', (times) =>
    measure([MAIN, 'report', join(verified[times], 'report.json'), '--reports', scratchFolder()], [0, 1]),
  );
}
