import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { UsageError } from '../../base/errors.js';
import { looksLikeRelease } from '../../base/release.js';
import { DEPARTURES } from '../build/handlers.js';
import { RESTORE, readYaml } from './yaml.js';

export const MANIFEST = 'recording.yaml';
export const OWN_XSD = 'appngizer.xsd';
/** Runs on a database server are kept in subfolders, beside the run on the default database. */
export const SERVER_DATABASES: readonly string[] = ['mariadb', 'postgres'];

/** What answered. A server that the harness did not start tells only its release. */
export const ORIGIN_SHAPE = z.object({
  release: z.string().refine(looksLikeRelease, 'is no release number'),
  build: z.string().optional().describe("Of a snapshot: the Maven repository's name for this build"),
  artifactSha256: z.string().optional(),
  java: z.string().optional(),
  database: z.string().optional(),
});
export type Origin = z.infer<typeof ORIGIN_SHAPE>;

const SHAPE = z.object({
  origin: ORIGIN_SHAPE,
  // The XSD of the recorded WAR differed from the catalog's, and lies in the folder.
  ownSchema: z.boolean().default(false),
  // Only where the operations of the recorded build were not its release's.
  departures: DEPARTURES.optional(),
  // Of a client's traffic: how many requests it lacks, because the server gave no answer.
  unanswered: z.int().positive().optional(),
  // An id becomes a path, so it must not climb out of the folder.
  scenarios: z.array(z.string().regex(/^[\w-]+\/[\w-]+$/, 'is no scenario id')),
});

/** The part of a recording that was made on one kind of database. */
export type Take = z.infer<typeof SHAPE> & { readonly folder: string };

export function takeFolder(recording: string, database: string | undefined): string {
  return database !== undefined && SERVER_DATABASES.includes(database) ? join(recording, `on-${database}`) : recording;
}

export function cassetteFile(folder: string, scenarioId: string): string {
  return join(folder, `${scenarioId}.yaml`);
}

export function readTake(folder: string): Take | undefined {
  const manifest = join(folder, MANIFEST);
  return existsSync(manifest) ? { folder, ...readYaml(manifest, 'recording', SHAPE) } : undefined;
}

/** The takes of a recording; a scenario is replayed from the first that has it. */
export function readRecording(folder: string): [Take, ...Take[]] {
  const [first, ...others] = [undefined, ...SERVER_DATABASES].flatMap(
    (database) => readTake(takeFolder(folder, database)) ?? [],
  );
  if (!first && existsSync(join(folder, 'snapshot.yaml')))
    throw new UsageError(
      `${folder} is a snapshot, not a recording.`,
      'Compare it with diff, or give it to upgrade --from.',
    );
  if (!first)
    throw new UsageError(
      `${folder} is no recording: it has no ${MANIFEST}.`,
      'Make one with: appng-contract record TARGET --out DIR',
    );
  for (const take of [first, ...others]) {
    const missing = take.scenarios.map((id) => cassetteFile(take.folder, id)).find((file) => !existsSync(file));
    if (missing) throw new UsageError(`The cassette ${missing} is missing.`, RESTORE);
  }
  return [first, ...others];
}
