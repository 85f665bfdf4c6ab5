import { statSync } from 'node:fs';
import { UsageError } from '../../util/errors.js';

export interface Addition {
  readonly source: string;
  readonly target: string;
  readonly isFolder: boolean;
}

/** `NAME=VALUE`, or `NAME` for this process's value, which keeps a secret out of the command line. */
export function parseVariables(texts: readonly string[]): Record<string, string> {
  const pairOf = (text: string): [string, string] => {
    const [, name, value = process.env[name ?? '']] = /^([A-Za-z_][\w.]*)(?:=(.*))?$/s.exec(text) ?? [];
    if (name !== undefined && value !== undefined) return [name, value];
    throw new UsageError(
      name === undefined ? '--image-env has no proper name.' : `--image-env ${name}: that variable is not set.`,
      'Give NAME=VALUE, or the NAME of a variable that is set.',
    );
  };
  return Object.fromEntries(texts.map(pairOf));
}

/** `FILE:PATH`. The file may start with a drive, so the last colon before a slash divides them. */
export function parseAddition(text: string): Addition {
  const [, source, target] = /^(.+):(\/.+)$/s.exec(text) ?? [];
  if (!source || !target)
    throw new UsageError(`--image-file ${text} names no place in the image.`, 'Give FILE:/absolute/path/in/the/image.');
  const found = statSync(source, { throwIfNoEntry: false });
  if (!found) throw new UsageError(`There is no file ${source}.`, 'Check the first half of --image-file.');
  return { source, target, isFolder: found.isDirectory() };
}
