import { z } from 'zod';
import { UsageError } from '../../base/errors.js';
import { SILENT } from '../../base/progress.js';
import { suggestion } from '../../base/suggest.js';
import { show } from '../../base/text.js';
import { DECLARATION } from '../../contract/extension.js';
import type { Option, OptionTable } from './row.js';
import { type ProgramOptions, REPORTS, type Settings } from './table.js';

export type Shapes = Readonly<Record<string, z.ZodType>>;

export function shapeFor({ kind, choices, range = [0, 0] }: Option): z.ZodType {
  if (kind === 'integer' || kind === 'number')
    return (kind === 'integer' ? z.int() : z.number()).min(range[0]).max(range[1]);
  if (kind === 'list') return z.array(z.string());
  return kind === 'flag' ? z.boolean() : choices ? z.enum(choices) : z.string().min(kind === 'path' ? 1 : 0);
}

/** Callers in JavaScript have no types, and a misspelt gate would let everything pass. */
export function checkShapes(caller: string, options: unknown, shapes: Shapes): void {
  const names = Object.keys(shapes);
  if (typeof options !== 'object' || options === null)
    throw new UsageError(`${caller} takes its options as an object.`, `They are: ${names.join(', ')}.`);
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name))
      throw new UsageError(`${caller} has no option ${name}.`, suggestion(name, names, 'options'));
    const { error } = z.optional(shapes[name] as z.ZodType).safeParse(value);
    if (error) throw new UsageError(`${caller} cannot take ${show(value)} as ${name}.`, `${error.issues[0]?.message}.`);
  }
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
