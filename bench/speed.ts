// npm run bench -- [GROUP...]

import { cpus } from 'node:os';
import { bootRows } from './boot.js';
import { changedRows } from './changed.js';
import { earlierRows } from './earlier.js';
import { liveRows, wholeRunRows } from './live.js';
import type { Row } from './measure.js';
import { proxyRows } from './proxy.js';
import { replayRows } from './replay/rows.js';
import { helpRows, scalingRows } from './scaling.js';
import { simulationRows } from './simulation.js';
import { snapshotRows } from './snapshot.js';
import { upgradeRows } from './upgrade.js';

const GROUPS: Readonly<Record<string, () => AsyncIterable<Row>>> = {
  earlier: earlierRows,
  replay: replayRows,
  verify: wholeRunRows,
  changed: changedRows,
  live: liveRows,
  boot: bootRows,
  help: helpRows,
  scaling: scalingRows,
  proxy: proxyRows,
  simulation: simulationRows,
  snapshot: snapshotRows,
  upgrade: upgradeRows,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown) throw new Error(`There is no group ${unknown}. These are: ${Object.keys(GROUPS).join(', ')}.`);

const rounded = (value: number): number => Number(value.toPrecision(3));

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log('| Work | Seconds | Beside | Seconds | Ratio |\n|---|---|---|---|---|');
for (const name of chosen) {
  for await (const { work, seconds, beside, theirs, asSpeed } of GROUPS[name]?.() ?? []) {
    const ratio = asSpeed ? `${rounded(theirs / seconds)}× as fast` : `${rounded(seconds / theirs)}× the time`;
    console.log(`| ${[work, rounded(seconds), beside, rounded(theirs), ratio].join(' | ')} |`);
  }
}
