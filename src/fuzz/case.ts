import type fc from 'fast-check';
import { z } from 'zod';
import type { Trait } from '../bodies/names.js';
import { SESSION } from '../mask/placeholders.js';
import { restoreBody, storeBody } from '../recordings/body.js';
import { type HttpRequest, NO_BODY } from '../util/http/exchange.js';

/** Stands in a path for the id of the shared database connection. */
export const DATABASE_ID = '{{database-id}}';

export const PHASES = ['boundary', 'valid', 'invalid', 'sequence'] as const;
export type Phase = (typeof PHASES)[number];

const CALL = z.object({
  /** After a `setup` that fails, only the `tidy` calls are made. A `probe` is what the case is about. */
  role: z.enum(['setup', 'probe', 'read', 'tidy']),
  method: z.enum(['GET', 'POST', 'PUT', 'DELETE', 'PATCH', 'HEAD', 'OPTIONS']),
  path: z.string().regex(/^\/[!-~]*$/),
  contentType: z
    .string()
    .regex(/^[ -~]+$/)
    .optional(),
  xml: z.string().optional(),
  text: z.string().optional(),
  base64: z.string().optional(),
  /** It stops the case as a `setup` would. */
  isNeeded: z.boolean().optional(),
  /** Absent where any status of the contract will do. */
  statuses: z.array(z.int()).optional(),
  /** A pattern for the answer's data. */
  shows: z.json().optional(),
  /** The model of the target's release says what the answer must be. */
  isModelled: z.boolean().optional(),
});
export type Call = z.infer<typeof CALL>;

const FIXTURE = z.object({ name: z.string(), calls: z.array(CALL) });
/** Its `setup` calls make it, once; its `tidy` calls remove it. */
export type Fixture = z.infer<typeof FIXTURE>;

/** All that is needed to repeat a test, as data. Saved findings and recordings hold it, so it must stay readable. */
export const CASE = z.object({
  operation: z.string(),
  phase: z.enum(PHASES),
  /** How it departs from a plain request. */
  traits: z.array(z.object({ field: z.string(), label: z.string() })),
  fixtures: z.array(FIXTURE),
  calls: z.array(CALL),
});
export type Case = z.infer<typeof CASE>;

/** A case with the way to smaller ones. */
export interface Draft {
  readonly case: Case;
  /** `symptom` says what the smaller one should still show, and `call` is the number of the one that showed it. */
  simpler(symptom: string, call?: number): Iterable<Draft>;
}

/** `build` gives nothing for items that make no case. */
export function draftOf<T>(
  items: readonly T[],
  build: (items: readonly T[]) => Case | undefined,
  simplerItems: (item: T) => Iterable<T> = () => [],
  /** Parts of the items that are likely to show the same. */
  guesses: (items: readonly T[], symptom: string) => Iterable<readonly T[]> = () => [],
  /** Lists that did not show the symptom. No part of one is likely to, so none is tried. */
  innocent?: (readonly T[])[],
): Draft | undefined {
  const built = build(items);
  function* lists(symptom: string): Iterable<readonly T[]> {
    for (const guess of guesses(items, symptom)) if (guess.length < items.length) yield guess;
    if (items.length > 3) yield* [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
    for (let index = items.length - 1; index >= 0; index--) yield items.toSpliced(index, 1);
    for (const [index, item] of items.entries())
      for (const simpler of simplerItems(item)) yield items.with(index, simpler);
  }
  function* simpler(symptom: string): Iterable<Draft> {
    const tried = innocent ?? [];
    for (const list of lists(symptom)) {
      if (tried.some((other) => list.every((item) => other.includes(item)))) continue;
      const draft = draftOf(list, build, simplerItems, guesses, tried);
      if (!draft) continue;
      yield draft;
      tried.push(list);
    }
  }
  return built && { case: built, simpler };
}

export function call(
  role: Call['role'],
  method: Call['method'],
  path: string,
  body?: string | Buffer,
  contentType: string = 'application/xml',
): Call {
  return { role, method, path, ...(body === undefined ? {} : { contentType, ...storeBody(Buffer.from(body)) }) };
}

export function requestOf({ method, path, contentType, ...stored }: Call): HttpRequest {
  // A login brings its own credentials, and must not touch the run's session.
  const credentials: Record<string, string> = path === '/' ? {} : { cookie: SESSION };
  const headers = { accept: '*/*', ...credentials, ...(contentType ? { 'content-type': contentType } : {}) };
  return { method, path, headers, body: contentType ? restoreBody(stored) : NO_BODY };
}

/** Whether a departure is worth sending, or would only show a fault that has been found. */
export type Wanted = (trait: Trait) => boolean;

/** A draft that is made when its turn comes; nothing if it turns out to be of no use. */
export type Plan = (isWanted: Wanted) => Draft | undefined;

/** The cases of one operation, or of the sequences. */
export interface Generator {
  readonly operation: string;
  /** Its share of a run's time, before anything is found. */
  readonly weight: number;
  readonly boundaries: readonly Plan[];
  /** They are few and reach much, so they run as soon as every generator has had a case. */
  readonly areBoundariesUrgent?: boolean;
  readonly random: Partial<Record<Phase, fc.Arbitrary<Plan>>>;
}
