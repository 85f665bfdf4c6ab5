// npm run bench:fuzz -- [--time SECONDS] [--seeds 1,2,3] [--keep DIR] TARGET...
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { percentOf } from '../src/results/coverage.js';
import type { FuzzResult } from '../src/results/format/fuzz.js';
import { readResult } from '../src/results/format/result.js';
import { MAIN, measure, scratchFolder } from './measure.js';

const { values, positionals } = parseArgs({
  options: {
    time: { type: 'string', default: '180' },
    seeds: { type: 'string', default: '1,2,3' },
    keep: { type: 'string' },
  },
  allowPositionals: true,
});
const resultIn = (folder: string): FuzzResult => readResult(join(folder, 'report.json')) as FuzzResult;

console.log(
  '| Release | Seed | Requests | Causes of 500 | Defects that are no 500 | Findings (new) | Repeat | Valid writes accepted | Own CPU | Peak memory | Memory by quarter |',
);
console.log(`|${'---|'.repeat(11)}`);
for (const target of positionals.length > 0 ? positionals : ['jvm:1.22.1']) {
  for (const seed of values.seeds.split(',')) {
    const [found, again] = [values.keep ? `${values.keep}-${seed}` : scratchFolder(), scratchFolder()];
    const usage = measure([MAIN, 'fuzz', target, '--seed', seed, '--time', values.time, '--reports', found], [0, 1]);
    measure([MAIN, 'fuzz', target, '--replay', join(found, 'findings'), '--reports', again], [0, 1]);
    const { release, requests, causes, findings, validWrites } = resultIn(found);
    const { fixed } = resultIn(again);
    const silent = new Set(
      findings.flatMap(({ check, knownAs }) => (check !== 'no-server-error' && knownAs ? [knownAs] : [])),
    );
    const quarters = [1, 2, 3, 4].map(
      (quarter) => usage.megabytes[Math.floor((usage.megabytes.length * quarter) / 4) - 1],
    );
    const cells = [
      ...[release, seed, requests, causes.length, silent.size],
      `${findings.length} (${findings.filter(({ known }) => !known).length})`,
      findings.length - fixed.length,
      `${percentOf(validWrites)} %`,
      `${Math.round(usage.cpuShare * 100)} %`,
      `${usage.peakMegabytes} MB`,
      quarters.join(', '),
    ];
    console.log(`| ${cells.join(' | ')} |`);
    for (const { id, title } of fixed) console.error(`Did not repeat: ${id} ${title}`);
  }
}
