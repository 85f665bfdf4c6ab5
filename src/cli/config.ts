import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import type { Command } from 'commander';
import { z } from 'zod';
import { DECLARATION, type Declaration } from '../contract/extension.js';
import type { OptionTable } from '../options/row.js';
import { refuseConflict, shapeFor } from '../options/settings.js';
import { CONFIG_KEYS, DIFF, VERIFY } from '../options/table.js';
import { UsageError } from '../util/errors.js';
import { readJsonFile } from '../util/files/json.js';

export const CONFIG_FILE = 'appng-contract.config.json';
const FORMAT_VERSION = 1;

const OPTIONS = { ...DIFF, ...VERIFY };

export const CONFIG_SHAPE = z
  .strictObject({
    $schema: z.string(),
    formatVersion: z.number(),
    target: z.string().min(1).describe('what verify runs against unless it is told'),
    operations: z.array(DECLARATION).describe('what your build adds to the contract'),
    ...Object.fromEntries(CONFIG_KEYS.map((key) => [key, shapeFor(OPTIONS[key]).describe(OPTIONS[key].help)])),
  })
  .partial();

/** With the path in it, if it has one, as `within` gives it. */
function targetWithin(target: string, within: (path: string) => string): string {
  const [, prefix = '', path] = /^(jvm:|docker:)?(?!\d+\.\d+\.\d+(?!.*\.war$)|\w{3,}:)(.+)$/is.exec(target) ?? [];
  return path === undefined ? target : prefix + within(path);
}

/** A path is relative to its config file. No shell has seen it, so `~` is still there. */
function pathIn(file: string, path: string): string {
  if (/\p{Cc}/u.test(path))
    throw new UsageError(
      `The path ${JSON.stringify(path)} in ${file} holds a control character, since JSON takes a backslash for an escape.`,
      'Write / or \\\\ between folders.',
    );
  if (/^~([/\\]|$)/.test(path)) return join(homedir(), path.slice(1));
  return isAbsolute(path) ? path : join(dirname(file), path);
}

/** Fills in the options that were not given, and returns the settings that have no flag. */
export function applyConfig(
  command: Command,
  table: OptionTable,
): {
  readonly target?: string;
  readonly operations?: readonly Declaration[];
} {
  const { config: given } = command.opts<{ config?: string }>();
  const file = given ?? CONFIG_FILE;
  if (given === undefined && !existsSync(file)) return {};
  const within = (path: string): string => pathIn(file, path);
  const settings: Record<string, unknown> = readJsonFile(file, 'config file', FORMAT_VERSION, CONFIG_SHAPE, 1);
  for (const key of CONFIG_KEYS) {
    const value = settings[key];
    if (value === undefined || !command.options.some((option) => option.attributeName() === key)) continue;
    // A release on the command line chooses the XSD, and a flag wins over the file.
    if (key === 'schema' && command.getOptionValue('release') !== undefined) continue;
    // A name on the command line must not switch off the project's.
    if (Array.isArray(value)) command.setOptionValue(key, [...value, ...(command.getOptionValue(key) ?? [])]);
    else if (command.getOptionValueSource(key) !== 'cli')
      command.setOptionValue(
        key,
        key === 'base'
          ? targetWithin(String(value), within)
          : OPTIONS[key].kind === 'path'
            ? within(String(value))
            : value,
      );
  }
  refuseConflict(`With ${file}, ${command.name()}`, command.opts(), table);
  const { target, operations } = settings as ReturnType<typeof applyConfig>;
  return { target: target && targetWithin(target, within), operations };
}
