// What a folder holds, as far as the store must know it to decide whether it may be replaced.

import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { readYaml } from '../util/files/yaml.js';

export const MANIFEST = 'recording.yaml';
export const SNAPSHOT_FILE = 'snapshot.yaml';
export const OWN_XSD = 'appngizer.xsd';
export const EXPECTATIONS_FILE = 'expectations.json';
export const REACH_FILE = 'reach.json';
export const FUZZ_FILE = 'fuzz.json';
/** The one cassette of a recording that the proxy made. */
export const TRAFFIC = 'traffic/client';
/** Runs on a database server are kept in subfolders, beside the run on the default database. */
export const SERVER_DATABASES: readonly string[] = ['mariadb', 'postgres'];

export const SORTS = {
  scenarios: 'a recording of scenarios',
  traffic: "a client's traffic",
  fuzz: 'the recording of a fuzz run',
  snapshot: 'a snapshot',
} as const;

export interface Holding {
  readonly folder: string;
  readonly sort: keyof typeof SORTS;
  readonly release: string;
  /** Those whose cassettes are there. */
  readonly scenarios: readonly string[];
  /** All that the harness has written for it, by their names below the folder. */
  readonly files: readonly string[];
}

/** An id becomes a path, so it must not climb out of the folder. */
export const SCENARIO_ID = z.string().regex(/^[\w-]+\/[\w-]+$/, 'is no scenario id');
const OF_RELEASE = z.object({ origin: z.object({ release: z.string() }) });
const OF_TAKE = OF_RELEASE.extend({ ownSchema: z.boolean().optional(), scenarios: z.array(SCENARIO_ID) });

export function takeFolder(recording: string, database: string | undefined): string {
  return database !== undefined && SERVER_DATABASES.includes(database) ? join(recording, `on-${database}`) : recording;
}

export const takeFolders = (recording: string): string[] =>
  [undefined, ...SERVER_DATABASES].map((database) => takeFolder(recording, database));

export const cassetteFile = (folder: string, scenarioId: string): string => join(folder, `${scenarioId}.yaml`);

/** In a cassette of version 2, large binary bodies lie in this folder, each named by its SHA-256. */
export const bodiesFolder = (cassette: string): string => cassette.replace(/\.yaml$/, '.bodies');
export const BODY_FILE = /^[\da-f]{64}$/;

function bodyFilesIn(folder: string): string[] {
  const bodies = bodiesFolder(cassetteFile('', TRAFFIC));
  const names = existsSync(join(folder, bodies)) ? readdirSync(join(folder, bodies)) : [];
  return names.filter((name) => BODY_FILE.test(name)).map((name) => join(bodies, name));
}

function takeIn(folder: string): Holding {
  const { origin, ownSchema, scenarios } = readYaml(join(folder, MANIFEST), 'recording', OF_TAKE);
  const sort = scenarios.includes(TRAFFIC) ? 'traffic' : existsSync(join(folder, FUZZ_FILE)) ? 'fuzz' : 'scenarios';
  const besides = { traffic: bodyFilesIn(folder), fuzz: [FUZZ_FILE], scenarios: [EXPECTATIONS_FILE, REACH_FILE] }[sort];
  const files = [...scenarios.map((id) => cassetteFile('', id)), ...besides, ...(ownSchema ? [OWN_XSD] : []), MANIFEST];
  return {
    folder,
    sort,
    release: origin.release,
    scenarios: scenarios.filter((id) => existsSync(cassetteFile(folder, id))),
    files: files.filter((name) => existsSync(join(folder, name))),
  };
}

function snapshotIn(folder: string): Holding {
  const { origin } = readYaml(join(folder, SNAPSHOT_FILE), 'snapshot', OF_RELEASE);
  return { folder, sort: 'snapshot', release: origin.release, scenarios: [], files: [SNAPSHOT_FILE] };
}

export const holdsSnapshot = (folder: string): boolean => existsSync(join(folder, SNAPSHOT_FILE));
export const holdsRecording = (folder: string): boolean =>
  takeFolders(folder).some((each) => existsSync(join(each, MANIFEST)));

/** One for a snapshot, and one for each take of a recording. */
export function holdingsIn(folder: string): Holding[] {
  const takes = takeFolders(folder).filter((each) => existsSync(join(each, MANIFEST)));
  return [...takes.map(takeIn), ...(holdsSnapshot(folder) ? [snapshotIn(folder)] : [])];
}
