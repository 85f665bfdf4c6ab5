import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import { readJsonFile } from '../../base/files/json.js';
import { writeWhole } from '../../base/files/write.js';
import type { Finding } from '../result/common.js';

const FORMAT_VERSION = 1;

export interface BaselineEntry {
  readonly id: string;
  readonly check?: string;
  readonly operation?: string;
  readonly message?: string;
  /** Where it showed. Once all of them run without it, it is reported as fixed. */
  readonly scenarios: readonly string[];
  /** The user's own note. */
  readonly reason?: string;
}

const text = z.string().optional();
const SHAPE = z.object({
  findings: z.array(
    z.looseObject({
      id: z.string(),
      check: text,
      operation: text,
      message: text,
      scenarios: z.array(z.string()).default([]),
      reason: text,
    }),
  ),
});

export function readBaseline(file: string, mayBeMissing: boolean): BaselineEntry[] {
  return mayBeMissing && !existsSync(file) ? [] : readJsonFile(file, 'baseline', FORMAT_VERSION, SHAPE).findings;
}

/** Adds the findings and drops the fixed entries. Entries whose scenarios did not run stay, and so do users' notes. */
export function writeBaseline(
  file: string,
  old: readonly BaselineEntry[],
  findings: readonly Finding[],
  fixedIds: readonly string[],
): number {
  const entries = new Map(old.filter(({ id }) => !fixedIds.includes(id)).map((entry) => [entry.id, entry]));
  for (const { id, check, operation, message, occurrences } of findings) {
    const scenarios = [
      ...new Set([...(entries.get(id)?.scenarios ?? []), ...occurrences.map(({ scenario }) => scenario)]),
    ].sort();
    entries.set(id, { ...entries.get(id), id, check, operation, message, scenarios });
  }
  const sorted = [...entries.values()].sort((left, right) => (left.id < right.id ? -1 : 1));
  mkdirSync(dirname(file), { recursive: true });
  writeWhole(file, `${JSON.stringify({ formatVersion: FORMAT_VERSION, findings: sorted }, null, 2)}\n`);
  return sorted.length;
}
