import { resolve } from 'node:path';
import { UsageError } from '../base/errors.js';
import { completed } from '../judge/legacy/legacy.js';
import { type Result, readResult } from '../judge/result/result.js';
import { mergeShards, type ShardFile } from '../judge/verify/merge.js';
import { rejudged } from '../judge/verify/rejudge.js';
import type { Settings } from '../library/options/table.js';
import { clearReports, FORMATS, writeReports } from '../report/formats.js';
import type { REPORT } from './commands.js';
import { publish } from './publish.js';

function resultOf([file = '', ...others]: readonly string[], minCoverage: number | undefined): Result {
  const result = completed(readResult(file));
  const asShard = (name: string, content: Result = completed(readResult(name))): ShardFile => {
    if (content.command === 'verify') return { file: name, result: content };
    throw new UsageError(`${name} is a report of ${content.command}, which has no shards.`, 'Give it alone.');
  };
  if (others.length > 0 || (result.command === 'verify' && result.shard))
    return mergeShards(
      asShard(file, result),
      others.map((name) => asShard(name)),
      minCoverage,
    );
  return result;
}

export async function reportCommand(files: readonly string[], flags: Settings<typeof REPORT>): Promise<number> {
  if (!files.some((file) => resolve(file) === resolve(flags.reports, FORMATS.json.file))) clearReports(flags.reports);
  const result = rejudged(resultOf(files, flags.minCoverage), flags);
  if (flags.format === undefined || flags.format === 'text') return publish(result, flags);
  writeReports(flags.reports, result);
  process.stdout.write(FORMATS[flags.format].render(result));
  return result.passed ? 0 : 1;
}
