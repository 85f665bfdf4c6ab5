import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { Mapping } from '../../server/build/handlers.js';
import { MAPPING } from '../../server/build/handlers.js';
import { REACH_FILE } from '../../store/holding.js';
import { readJsonFile } from '../../util/files/json.js';
import { unique } from '../../util/lists.js';

export const REACH_VERSION = 2;

/** Each number is a place in `methods`. */
const SHAPE = z.object({
  methods: z.array(z.string()),
  boot: z.array(z.int()),
  loaded: z.array(z.string()),
  mappings: z.array(MAPPING),
  scenarios: z.record(
    z.string(),
    z.object({ source: z.string(), runs: z.array(z.int()).optional(), seconds: z.number().optional() }),
  ),
});

export interface ScenarioReach {
  /** The hash of its suite. */
  readonly source: string;
  /** Absent where it did not run soundly, so that its next run may go anywhere. */
  readonly runs?: ReadonlySet<string>;
  readonly seconds?: number;
}

/** Which Java methods of one build run at its boot, and in each scenario. */
export interface Reach {
  readonly boot: ReadonlySet<string>;
  /** The classes that it has loaded, whether or not code of them ran. */
  readonly loaded: ReadonlySet<string>;
  readonly mappings: readonly Mapping[];
  readonly scenarios: ReadonlyMap<string, ScenarioReach>;
}

export function readReach(folder: string): Reach {
  const file = join(folder, REACH_FILE);
  if (!existsSync(file)) return { boot: new Set(), loaded: new Set(), mappings: [], scenarios: new Map() };
  const { methods, boot, loaded, mappings, scenarios } = readJsonFile(file, 'cached file', REACH_VERSION, SHAPE);
  const named = (places: readonly number[]): Set<string> => new Set(places.map((place) => methods[place] ?? ''));
  const entries = Object.entries(scenarios).map(
    ([id, { runs, ...rest }]) => [id, { ...rest, runs: runs && named(runs) }] as const,
  );
  return { boot: named(boot), loaded: new Set(loaded), mappings, scenarios: new Map(entries) };
}

export function formatReach({ boot, loaded, mappings, scenarios }: Reach): string {
  const methods = unique(
    [boot, ...[...scenarios.values()].map(({ runs = [] }) => runs)].flatMap((some) => [...some]),
  ).sort();
  const places = new Map(methods.map((method, place) => [method, place]));
  const numbered = (some: ReadonlySet<string>): unknown[] => [...some].map((method) => places.get(method));
  const entries = [...scenarios].map(([id, { runs, ...rest }]) => [id, { ...rest, runs: runs && numbered(runs) }]);
  return `${JSON.stringify({ formatVersion: REACH_VERSION, methods, boot: numbered(boot), loaded: [...loaded], mappings, scenarios: Object.fromEntries(entries) })}\n`;
}
