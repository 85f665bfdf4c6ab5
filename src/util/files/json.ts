import jsonc, { type ParseError } from 'jsonc-parser';
import { z } from 'zod';
import { reasonOf, UsageError } from '../errors.js';
import { suggestion } from '../suggest.js';
import { shorten } from '../text.js';
import { demandVersion, readTextFile } from './read.js';

/** The keys that an object at `path` may have. */
function keysAt(shape: z.core.$ZodType | undefined, path: readonly PropertyKey[]): string[] {
  if (shape instanceof z.ZodDefault || shape instanceof z.ZodOptional) return keysAt(shape.unwrap(), path);
  if (shape instanceof z.ZodArray) return keysAt(shape.element, path.slice(1));
  if (!(shape instanceof z.ZodObject)) return [];
  return path.length === 0 ? Object.keys(shape.shape) : keysAt(shape.shape[String(path[0])], path.slice(1));
}

/** JSON.parse names no line. */
function placeOfError(text: string): string {
  const errors: ParseError[] = [];
  jsonc.parse(text, errors, { disallowComments: true });
  return errors[0] ? `in line ${text.slice(0, errors[0].offset).split('\n').length}: ` : '';
}

/** Reads a JSON file of ours. It names its `formatVersion`, unless people write it and there is an `assumedVersion`. */
export function readJsonFile<T>(
  file: string,
  what: string,
  newestVersion: number,
  shape: z.ZodType<T>,
  assumedVersion?: number,
): T {
  const text = readTextFile(file, what);
  const damaged = (reason: string): UsageError =>
    new UsageError(
      `The ${what} ${file} is damaged: ${shorten(reason.replace(/\s+/g, ' '), 300)}`,
      'Fix or restore it.',
    );
  let content: { formatVersion?: unknown } | null;
  try {
    content = JSON.parse(text);
  } catch (error) {
    throw damaged(`${placeOfError(text)}${reasonOf(error)}`);
  }
  const version = content?.formatVersion ?? assumedVersion;
  if (typeof version !== 'number')
    throw damaged(version === undefined ? 'it has no formatVersion' : 'its formatVersion is no number');
  demandVersion(what, file, version, newestVersion);
  const result = shape.safeParse(content);
  if (result.success) return result.data;
  const unknown = result.error.issues.find((issue) => issue.code === 'unrecognized_keys');
  if (!unknown) throw damaged(z.prettifyError(result.error));
  const [key, known] = [shorten(unknown.keys[0] ?? '', 100), keysAt(shape, unknown.path)];
  throw new UsageError(`The ${what} ${file} has the unknown key "${key}".`, suggestion(key, known, 'keys'));
}

export const jsonFileText = (formatVersion: number, content: object): string =>
  `${JSON.stringify({ formatVersion, ...content }, null, 2)}\n`;
