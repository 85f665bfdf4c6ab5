import { z } from 'zod';
import { DECLARATION } from '../contract/extension.js';
import type { Shapes } from '../util/check-options.js';
import { checkShapes } from '../util/check-options.js';
import { UsageError } from '../util/errors.js';
import { SILENT } from '../util/progress.js';
import type { Option, OptionTable } from './row.js';
import { type ProgramOptions, REPORTS, type Settings } from './table.js';

export function shapeFor({ kind, choices, range = [0, 0] }: Option): z.ZodType {
  if (kind === 'integer' || kind === 'number')
    return (kind === 'integer' ? z.int() : z.number()).min(range[0]).max(range[1]);
  if (kind === 'list') return z.array(z.string());
  return kind === 'flag' ? z.boolean() : choices ? z.enum(choices) : z.string().min(kind === 'path' ? 1 : 0);
}

export function refuseConflict(caller: string, options: object, table: OptionTable): void {
  const isGiven = (name: string): boolean => options[name as keyof object] !== undefined;
  for (const [name, { conflicts = [] }] of Object.entries(table))
    if (isGiven(name) && conflicts.some(isGiven))
      throw new UsageError(`${caller} cannot take ${name} with ${conflicts.join(' or ')}.`, 'Leave one out.');
}

/** Checks a program's options by a table, and by `more` for those that have no flag. */
export function settingsFrom<Given extends ProgramOptions & { readonly reports?: string }>(
  caller: string,
  options: Given,
  table: OptionTable,
  more: Shapes = { secret: z.string(), operations: z.array(DECLARATION) },
): Given & Settings<unknown> {
  const shapes = Object.entries(table).map(([name, option]) => [name, shapeFor(option)]);
  checkShapes(caller, options, { ...Object.fromEntries(shapes), onProgress: z.function(), ...more });
  refuseConflict(caller, options, table);
  const { onProgress = SILENT.note, reports = REPORTS.reports.default } = options;
  return { ...options, reports, progress: { ...SILENT, note: onProgress } };
}
