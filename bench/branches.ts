// npm run bench:branches -- [--time SECONDS] [--seeds 1,2,3] [TARGET]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { fuzz } from '../src/fuzz/fuzz.js';
import { Session } from '../src/fuzz/send/session.js';
import type { ThrowAwayServer } from '../src/server/installation.js';
import { openTarget } from '../src/targets/open.js';
import { parseTarget } from '../src/targets/spec.js';
import type { Target } from '../src/targets/target.js';
import { sum } from '../src/util/lists.js';
import { SILENT } from '../src/util/progress.js';
import { MAIN, measure, scratchFolder } from './measure.js';

const { values, positionals } = parseArgs({
  options: {
    time: { type: 'string', default: '180' },
    seeds: { type: 'string', default: '1,2,3' },
    keep: { type: 'string' },
  },
  allowPositionals: true,
});
const [label = 'jvm:1.22.1'] = positionals;

/** Of appNGizer's controllers and models, without the classes that are generated from the XSD. */
function branchesIn(reports: string): { hit: number; total: number } {
  const [header = [], ...rows] = readFileSync(join(reports, 'jacoco.csv'), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const own = rows.filter((row) => /\.(controller|model)$/.test(row[header.indexOf('PACKAGE')] ?? ''));
  const [hit = 0, missed = 0] = ['BRANCH_COVERED', 'BRANCH_MISSED'].map((column) =>
    sum(own, (row) => Number(row[header.indexOf(column)])),
  );
  return { hit, total: hit + missed };
}

async function fuzzed(seed: number, reports: string): Promise<string[]> {
  const dumps: Buffer[] = [];
  const open = async (isRestart: boolean): Promise<Target> => {
    const target = await openTarget(parseTarget(label), {
      reports,
      progress: SILENT,
      isTraced: true,
      relayed: false,
      isRestart,
    });
    // A server that the fuzzer replaces has run code too.
    const close = async (): Promise<void> => {
      dumps.push(...[target.boot?.coverage, await target.takeCoverage?.()].filter((dump) => dump !== undefined));
      await (target.started as ThrowAwayServer).reportCoverage(Buffer.concat(dumps), reports);
      await target.close();
    };
    return { ...target, close };
  };
  const session = new Session(await open(false), () => open(true), SILENT);
  const options = {
    seed,
    seconds: Number(values.time),
    signal: new AbortController().signal,
    progress: SILENT,
    save: () => {},
  };
  const { result } = await fuzz(session, options).finally(() => session.close());
  return result.causes;
}

const ofSuites = values.keep ? `${values.keep}-suites` : scratchFolder();
measure([MAIN, 'verify', label, '--server-coverage', '--reports', ofSuites]);
const suites = branchesIn(ofSuites);
console.log(
  `The suites run ${suites.hit} of ${suites.total} branches.\n\n| Seed | Branches | Of the suites' | Causes of 500 |\n|---|---|---|---|`,
);
for (const seed of values.seeds.split(',')) {
  const reports = values.keep ? `${values.keep}-${seed}` : scratchFolder();
  const causes = await fuzzed(Number(seed), reports);
  const { hit } = branchesIn(reports);
  console.log(`| ${seed} | ${hit} | ${((100 * hit) / suites.hit).toFixed(1)} % | ${causes.length} |`);
}
