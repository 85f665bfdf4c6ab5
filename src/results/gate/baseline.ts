import { existsSync } from 'node:fs';
import { z } from 'zod';
import type { Destination } from '../../store/file.js';
import { saveFile } from '../../store/file.js';
import { jsonFileText, readJsonFile } from '../../util/files/json.js';
import { unique } from '../../util/lists.js';
import type { JudgedFinding } from '../format/judged.js';
import type { Finding, VerifyResult } from '../format/result.js';

const FORMAT_VERSION = 3;

/** What a finding is known as that is no known defect, but that the baseline accepts, or that the base has too. */
export const BASELINE = 'baseline';
export const BASE = 'base';

const text = z.string().optional();
const ENTRY = z.looseObject({
  id: z.string(),
  /** These three are for people. */
  check: text,
  operation: text,
  message: text,
  /** Where it showed. Once all of them run without it, it is reported as fixed. */
  scenarios: z.array(z.string()).default([]),
  /** By scenario: the fingerprints of what it accepts. Version 1 and the fuzzer write none. */
  seen: z.record(z.string(), z.array(z.string())).optional(),
  /** The user's own note. */
  reason: text,
});
export type BaselineEntry = z.infer<typeof ENTRY>;
const SHAPE = z.object({
  findings: z.array(ENTRY),
  /** The ids of the known defects that the build has. Before version 3 it may have all of its release. */
  defects: z.array(z.string()).optional(),
});
export type BaselineFile = z.infer<typeof SHAPE>;

export function readBaseline(file: string, mayBeMissing: boolean): BaselineFile {
  return mayBeMissing && !existsSync(file) ? { findings: [] } : readJsonFile(file, 'baseline', FORMAT_VERSION, SHAPE);
}

/** Adds the findings and drops the fixed entries. Entries whose scenarios did not run stay, and so do users' notes. */
export function updatedBaseline(
  old: readonly BaselineEntry[],
  findings: readonly (JudgedFinding & Pick<Finding, 'message'>)[],
  { fixed, scenarios: runs = [] }: Pick<VerifyResult, 'fixed'> & Partial<Pick<VerifyResult, 'scenarios'>>,
): BaselineEntry[] {
  const completed = runs.filter(({ reason, unchecked }) => !reason && !unchecked).map(({ id }) => id);
  const entries = new Map(
    old.filter(({ id }) => !fixed.some((each) => each.id === id)).map((entry) => [entry.id, entry]),
  );
  for (const { id, check, operation, message, occurrences, seen: now } of findings) {
    const entry = entries.get(id);
    const scenarios = unique([...(entry?.scenarios ?? []), ...occurrences.map(({ scenario }) => scenario)]).sort();
    const kept = Object.entries(entry?.seen ?? {}).filter(([scenario]) => !completed.includes(scenario));
    const seen = [...kept, ...Object.entries(now)];
    entries.set(id, {
      ...entry,
      id,
      check,
      operation,
      message,
      scenarios,
      seen: seen.length > 0 ? Object.fromEntries(seen) : undefined,
    });
  }
  return [...entries.values()].sort((left, right) => (left.id < right.id ? -1 : 1));
}

export const baselineAt = (file: string): Destination => ({ file, kind: 'baseline', flag: '--baseline' });

export function writeBaseline(file: string, { defects, findings }: BaselineFile, isPrivate: boolean): void {
  saveFile(baselineAt(file), jsonFileText(FORMAT_VERSION, { findings, defects }), isPrivate);
}
