import yaml from 'js-yaml';
import { z } from 'zod';
import { reasonOf, UsageError } from '../errors.js';
import { shorten } from '../text.js';
import { demandVersion, readTextFile } from './read.js';

export const FORMAT_VERSION = 1;
export const END = 'complete: true\n';
export const RESTORE = 'Restore it from version control, or record again.';

export const dumpYaml = (content: object): string =>
  yaml.dump(content, { lineWidth: -1, noRefs: true, skipInvalid: true, schema: yaml.CORE_SCHEMA });

/** The last key shows that a file was not cut short at a place where it would still parse. */
export function toYaml(content: object): string {
  return dumpYaml({ formatVersion: FORMAT_VERSION, ...content, complete: true });
}

export function readYaml<T>(
  file: string,
  what: string,
  shape: z.ZodType<T>,
  text: string = readTextFile(file, what),
  newest: number = FORMAT_VERSION,
): T {
  const version = Number(/^formatVersion: (\d+)/m.exec(text)?.[1]);
  demandVersion(what, file, version, newest);
  if (!/^complete: true\s*$/m.test(text.slice(-200)))
    throw new UsageError(`The ${what} ${file} is cut short.`, RESTORE);
  try {
    if (!(version >= FORMAT_VERSION)) throw new Error('it has no formatVersion');
    const result = shape.safeParse(yaml.load(text, { schema: yaml.CORE_SCHEMA }));
    if (result.success) return result.data;
    throw new Error(z.prettifyError(result.error).replace(/\s+/g, ' '));
  } catch (error) {
    throw new UsageError(
      `The ${what} ${file} is damaged: ${shorten(reasonOf(error).split('\n')[0] ?? '', 200)}`,
      RESTORE,
    );
  }
}
