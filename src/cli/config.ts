import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { Command } from 'commander';
import { z } from 'zod';
import { BOUNDS } from '../base/bounds.js';
import { readJsonFile } from '../base/files/json.js';
import { DEFECT_SEVERITY } from '../judge/result/common.js';
import { FAIL_ON } from '../judge/result/diff.js';

export const CONFIG_FILE = 'appng-contract.config.json';
const FORMAT_VERSION = 1;

/** `write` and `disposable` are missing on purpose: leave to change a server is given on the command line. */
function shapeIn(folder: string) {
  const within = (path: string): string => (isAbsolute(path) ? path : join(folder, path));
  const path = z.string().min(1).transform(within);
  const target = (label: string): string => {
    const [, prefix = '', file] =
      /^(jvm:|docker:)(.+\.war)$/i.exec(label) ?? /^()(?!\d+\.\d+\.\d+|\w{3,}:)(.+)$/.exec(label) ?? [];
    return file === undefined ? label : prefix + within(file);
  };
  return z
    .strictObject({
      formatVersion: z.number(),
      target: z.string().min(1).transform(target),
      suites: path,
      baseline: path,
      accept: path,
      schema: path,
      secretFile: path,
      reports: path,
      minCoverage: z.number().min(BOUNDS.percent[0]).max(BOUNDS.percent[1]),
      failOn: FAIL_ON,
      strict: z.boolean(),
      failOnKnown: DEFECT_SEVERITY,
      allowUnchecked: z.boolean(),
      mavenRepo: z.url(),
      mask: z.array(z.string().min(1)),
      unmask: z.array(z.string().min(1)),
    })
    .partial();
}

/** Fills in the options that were not given, and returns the configured target. */
export function applyConfig(command: Command): string | undefined {
  const { config: given } = command.opts<{ config?: string }>();
  const file = given ?? CONFIG_FILE;
  if (given === undefined && !existsSync(file)) return undefined;
  const { target, ...settings } = readJsonFile(file, 'config file', FORMAT_VERSION, shapeIn(dirname(file)), 1);
  for (const [key, value] of Object.entries(settings)) {
    const isOption = command.options.some((option) => option.attributeName() === key);
    if (!isOption) continue;
    // A name on the command line must not switch off the project's.
    if (Array.isArray(value)) command.setOptionValue(key, [...value, ...(command.getOptionValue(key) ?? [])]);
    else if (command.getOptionValueSource(key) !== 'cli') command.setOptionValueWithSource(key, value, 'config');
  }
  return target;
}
