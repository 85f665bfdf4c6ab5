import { resolve } from 'node:path';
import type { Settings } from '../options/table.js';
import { FORMATS, writeReports } from '../reports/formats.js';
import { changeWords } from '../reports/words/of-changes.js';
import { completed } from '../results/format/migrate.js';
import { type Result, readResult } from '../results/format/result.js';
import type { Verdict } from '../results/gate/gate.js';
import { withReports } from '../store/reports-folder.js';
import { UsageError } from '../util/errors.js';
import { mergeShards, type ShardFile } from '../verify/shards/merge.js';
import { rejudged } from '../verify/shards/rejudge.js';
import type { REPORT } from './commands.js';
import { print } from './output.js';
import { publish } from './publish.js';

interface Given {
  readonly file: string;
  readonly result: Result;
}

function asShard({ file, result }: Given): ShardFile {
  if (result.command === 'verify') return { file, result };
  throw new UsageError(`${file} is a report of ${result.command}, which has no shards.`, 'Give it alone.');
}

function resultOf(given: readonly Given[], minCoverage: number | undefined): Result {
  const [first] = given as [Given];
  const isShard = first.result.command === 'verify' && first.result.shard;
  return given.length > 1 || isShard ? mergeShards(given.map(asShard), minCoverage, changeWords) : first.result;
}

export async function reportCommand(files: readonly string[], flags: Settings<typeof REPORT>): Promise<Verdict> {
  const given = files.map((file) => ({ file, result: completed(readResult(file)) }));
  const render = async (): Promise<Verdict> => {
    const result = rejudged(resultOf(given, flags.minCoverage), flags);
    if (flags.format === undefined || flags.format === 'text') return publish(result, flags);
    writeReports(flags.reports, result);
    print(FORMATS[flags.format].render(result));
    return result;
  };
  // A report that is rendered again in its own place is still the current one.
  const isInPlace = files.some((file) => resolve(file) === resolve(flags.reports, FORMATS.json.file));
  return isInPlace ? render() : withReports(flags.reports, render);
}
