import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../src/base/package-info.js';
import { inTurn, MAIN, measure, RELEASE, type Row, scratchFolder } from './measure.js';

const FIRST_RELEASE = 'd12c861';

/** Builds that commit from this clone's history, and returns its command. */
function buildFirstRelease(): string {
  const folder = scratchFolder();
  const archive = join(scratchFolder(), 'source.tar');
  execFileSync('git', ['archive', '--output', archive, FIRST_RELEASE], { cwd: PACKAGE_ROOT });
  execFileSync('tar', ['-xf', archive], { cwd: folder });
  execFileSync('npm', ['ci', '--silent'], { cwd: folder });
  return join(folder, 'dist/src/cli/main.js');
}

function verifying(main: string, target: string): { seconds: number; requests: number } {
  const reports = scratchFolder();
  const { seconds } = measure([main, 'verify', target, '--reports', reports]);
  return { seconds, requests: JSON.parse(readFileSync(join(reports, 'report.json'), 'utf8')).requests };
}

export async function* earlierRows(): AsyncIterable<Row> {
  const mains = [MAIN, buildFirstRelease()];
  const beside = `Commit ${FIRST_RELEASE}`;
  const forThousand = (main: string) => (): number => {
    const { seconds, requests } = verifying(main, '1.26.5');
    return (seconds / requests) * 1_000;
  };
  const [replayed = 0, replayedThen = 0] = await inTurn(5, ...mains.map(forThousand));
  yield { work: '`verify 1.26.5`, whole process, for 1,000 requests', seconds: replayed, beside, theirs: replayedThen };

  const [seconds = 0, theirs = 0] = mains.map((main) => verifying(main, `jvm:${RELEASE}`).seconds);
  yield { work: `\`verify jvm:${RELEASE}\`, whole process`, seconds, beside, theirs };
}
