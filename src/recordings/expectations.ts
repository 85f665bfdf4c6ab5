import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { EXPECTATIONS_FILE } from '../store/holding.js';
import { readJsonFile } from '../util/files/json.js';
import type { Exchange, HttpResponse } from '../util/http/exchange.js';
import { sha256 } from '../util/text.js';

const FORMAT_VERSION = 2;

const FIXTURES = z.record(z.string(), z.record(z.string(), z.union([z.string(), z.boolean()])));
/** The constant fields of each kind of fixture. */
export type Fixtures = z.infer<typeof FIXTURES>;

const CONTROL = z.object({
  /** How many steps came before it. */
  after: z.int().min(0),
  action: z.enum(['cut-database', 'mend-database', 'await-restart', 'pause']),
  milliseconds: z.number().min(0).max(600_000).optional(),
});
export type Control = z.infer<typeof CONTROL>;

const LIMIT = z.object({
  /** Such as `the longest name of a subject`. */
  what: z.string(),
  /** The element and field whose length it is, such as `subject/name`. */
  field: z.string().optional(),
  value: z.number(),
  unit: z.string(),
  /** Nothing larger was tried. */
  isOpen: z.boolean(),
  /** The numbers of the first and the last step that measured it. */
  steps: z.tuple([z.int(), z.int()]),
});
export type Limit = z.infer<typeof LIMIT>;

const FAULT = z.object({
  kind: z.enum(['wrong-value', 'not-listed-once', 'listed']),
  place: z.record(z.string(), z.string()),
  expected: z.unknown().optional(),
  received: z.unknown().optional(),
});
export type StoredFault = z.infer<typeof FAULT>;

const text = z.string().optional();
/** Of version 1. */
const TEXT = z.object({ message: z.string(), field: text, expected: text, received: text });
export type StoredText = z.infer<typeof TEXT>;

const ENTRY = z.object({
  scenario: z.string(),
  /** Only in the file of the first suites, which holds all their releases. */
  recordedOn: z.array(z.string()).optional(),
  /** Hashes that tie the entry to its cassette. */
  requests: z.string(),
  answers: z.array(z.string()),
  fixtures: z.string(),
  access: z.enum(['read', 'write', 'disposable']),
  releases: z.string().optional(),
  needs: z.array(z.enum(['database-server', 'throw-away'])).optional(),
  /** For each step the statuses that were expected, or none. */
  statuses: z.array(z.array(z.int())),
  /** So many steps at the end only tidied up. */
  removals: z.int().min(0),
  complete: z.boolean(),
  controls: z.array(CONTROL).default([]),
  limits: z.array(LIMIT).default([]),
  /** The expected values that did not hold, each with the hash of its step's answer. */
  failures: z.array(z.union([FAULT, TEXT]).and(z.object({ step: z.int(), answer: z.string() }))).default([]),
});
/** What a scenario expected when its cassette was recorded. With it, the cassette can be judged without the scenario. */
export type Expectation = z.infer<typeof ENTRY>;

const SHAPE = z.object({ fixtures: z.record(z.string(), FIXTURES), cassettes: z.array(ENTRY) });
export type Expectations = z.infer<typeof SHAPE>;

const digest = (text: string): string => sha256(text).slice(0, 12);

export const hashOfFixtures = (fixtures: Fixtures): string => digest(JSON.stringify(fixtures));
export const hashOfAnswer = ({ status, body }: HttpResponse): string => digest(`${status} ${sha256(body)}`);
export const hashOfAnswers = (exchanges: readonly Exchange[]): string =>
  digest(exchanges.map(({ response }) => hashOfAnswer(response)).join());
export const hashOfRequests = (exchanges: readonly Exchange[]): string =>
  digest(
    exchanges.map(({ request }) => `${request.method} ${request.path.replace(/(?<=\/database\/)\d+/, '0')}`).join(),
  );

export const readExpectationsFile = (file: string): Expectations =>
  readJsonFile(file, 'file of expectations', FORMAT_VERSION, SHAPE);

export function readExpectations(folder: string): Expectations {
  const file = join(folder, EXPECTATIONS_FILE);
  return existsSync(file) ? readExpectationsFile(file) : { fixtures: {}, cassettes: [] };
}

/** One line for each cassette, so that the file diffs well. */
export function formatExpectations({ fixtures, cassettes }: Expectations): string {
  const used = Object.entries(fixtures).filter(([hash]) => cassettes.some((entry) => entry.fixtures === hash));
  const lines = cassettes
    .toSorted((left, right) => Number(left.scenario > right.scenario) - Number(left.scenario < right.scenario))
    .map((entry) =>
      JSON.stringify(entry, (_, value) =>
        [entry.controls, entry.failures, entry.limits].includes(value) && value.length === 0 ? undefined : value,
      ),
    );
  const head = `"formatVersion": ${FORMAT_VERSION},\n"fixtures": ${JSON.stringify(Object.fromEntries(used))}`;
  return `{${head},\n"cassettes": [\n${lines.join(',\n')}\n]}\n`;
}

/** How a cassette was made. Its fixtures are always known; its expectation may not be. */
export interface Making {
  readonly fixtures: Fixtures;
  readonly expectation: Expectation | undefined;
}

/** Nothing where the recording does not tell. */
export function makingIn(own: Expectations, scenario: string, exchanges: readonly Exchange[]): Making | undefined {
  const requests = hashOfRequests(exchanges);
  const expectation = own.cassettes.find((each) => each.scenario === scenario && each.requests === requests);
  return expectation && { expectation, fixtures: own.fixtures[expectation.fixtures] ?? {} };
}
