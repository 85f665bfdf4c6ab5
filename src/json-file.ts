import { z } from 'zod';
import { reasonOf, UsageError } from './errors.js';
import { readTextFile, shorten } from './text.js';

/** Reads a JSON file of ours, which names its `formatVersion`. */
export function readJsonFile<T>(file: string, what: string, newestVersion: number, shape: z.ZodType<T>): T {
  const text = readTextFile(file, what);
  const damaged = (reason: string): UsageError =>
    new UsageError(
      `The ${what} ${file} is damaged: ${shorten(reason.replace(/\s+/g, ' '), 300)}`,
      'Mend or restore it.',
    );
  let content: { formatVersion?: unknown } | null;
  try {
    content = JSON.parse(text);
  } catch (error) {
    throw damaged(reasonOf(error));
  }
  const version = content?.formatVersion;
  if (typeof version !== 'number') throw damaged('it has no formatVersion');
  if (version > newestVersion) {
    throw new UsageError(
      `The ${what} ${file} has format version ${version}; this appng-contract reads up to ${newestVersion}.`,
      'Upgrade appng-contract.',
    );
  }
  const result = shape.safeParse(content);
  if (!result.success) throw damaged(z.prettifyError(result.error));
  return result.data;
}
