import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../src/util/package-info.js';
import { inTurn, MAIN, measure, RELEASE, type Row, scratchFolder } from './measure.js';

const LAST_RELEASE = 'ba85c9c';
const BESIDE = 'The last released version';

/** Builds it from this clone's history, and returns its command. */
function buildLastRelease(): string {
  const folder = scratchFolder();
  const archive = join(scratchFolder(), 'source.tar');
  execFileSync('git', ['archive', '--output', archive, LAST_RELEASE], { cwd: PACKAGE_ROOT });
  execFileSync('tar', ['-xf', archive], { cwd: folder });
  execFileSync('npm', ['ci', '--silent'], { cwd: folder });
  return join(folder, 'dist/src/cli/main.js');
}

/** The seconds are those of 1,000 requests, since the versions send different numbers. */
async function compared(args: readonly string[], rounds: number, earlier: string, exitCode: number = 0): Promise<Row> {
  let megabytes = 0;
  const timed = (main: string) => (): number => {
    const reports = scratchFolder();
    const { seconds, peakMegabytes } = measure([main, ...args, '--reports', reports], [exitCode]);
    const { requests } = JSON.parse(readFileSync(join(reports, 'report.json'), 'utf8'));
    if (main === MAIN) megabytes = Math.max(megabytes, peakMegabytes);
    return (seconds / requests) * 1_000;
  };
  const [seconds = 0, theirs = 0] = await inTurn(rounds, timed(MAIN), timed(earlier));
  return {
    work: `\`${args.join(' ')}\`, whole process, for 1,000 requests (${megabytes} MB)`,
    seconds,
    beside: BESIDE,
    theirs,
  };
}

export async function* earlierRows(): AsyncIterable<Row> {
  const earlier = buildLastRelease();
  yield compared(['verify', '1.26.5'], 5, earlier);
  yield compared(['diff', '1.24.6', '1.25.0'], 5, earlier, 1);
  yield compared(['verify', `jvm:${RELEASE}`], 1, earlier);
}
