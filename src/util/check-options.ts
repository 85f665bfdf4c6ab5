import { z } from 'zod';
import { UsageError } from './errors.js';
import { suggestion } from './suggest.js';
import { show } from './text.js';

export type Shapes = Readonly<Record<string, z.ZodType>>;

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
