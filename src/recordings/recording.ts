import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { DEPARTURES } from '../server/build/handlers.js';
import { beginningOf } from '../store/file.js';
import { cassetteFile, holdsSnapshot, MANIFEST, SCENARIO_ID, TRAFFIC, takeFolders } from '../store/holding.js';
import { UsageError } from '../util/errors.js';
import { RESTORE, readYaml } from '../util/files/yaml.js';
import { looksLikeRelease } from '../util/release.js';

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
  // Only of a build whose number does not tell them.
  features: z.array(z.string()).optional(),
  // Of a client's traffic: how many requests it lacks, because they got no answer from the server.
  unanswered: z.int().positive().optional(),
  scenarios: z.array(SCENARIO_ID),
});

/** Only a server that the harness started has a WAR's hash, and is sure to hold nobody's data. */
export const isSomeones = ({ artifactSha256 }: Origin): boolean => artifactSha256 === undefined;

/** The part of a recording that was made on one kind of database. */
export type Take = z.infer<typeof SHAPE> & { readonly folder: string };

export function readTake(folder: string): Take | undefined {
  const manifest = join(folder, MANIFEST);
  return existsSync(manifest) ? { folder, ...readYaml(manifest, 'recording', SHAPE) } : undefined;
}

/** What a recording of a client's traffic is known not to hold. */
export interface Lack {
  readonly unanswered?: number;
  /** Its proxy was killed, or could not save it to the end. */
  readonly isUnfinished?: boolean;
}

export const isGrowing = (cassette: string): boolean => /^formatVersion: \d+\r?\ngrowing: true\r?\n/.test(cassette);

export function lackOf({ folder, scenarios, unanswered }: Take): Lack {
  return {
    unanswered,
    isUnfinished: scenarios.includes(TRAFFIC) && isGrowing(beginningOf(cassetteFile(folder, TRAFFIC))),
  };
}

/** The takes of a recording; a scenario is replayed from the first that has it. */
export function readRecording(folder: string): [Take, ...Take[]] {
  const [first, ...others] = takeFolders(folder).flatMap((take) => readTake(take) ?? []);
  if (!first && holdsSnapshot(folder))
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

export const holdsTraffic = (folder: string): boolean =>
  readRecording(folder).some(({ scenarios }) => scenarios.includes(TRAFFIC));
