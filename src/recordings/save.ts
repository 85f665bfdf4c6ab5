import { isDeepStrictEqual } from 'node:util';
import type { Departures } from '../server/build/handlers.js';
import type { Content } from '../store/change-folder.js';
import { recoverFolder, saveInFolder } from '../store/folder.js';
import type { Holding } from '../store/holding.js';
import { cassetteFile, EXPECTATIONS_FILE, MANIFEST, OWN_XSD, takeFolder } from '../store/holding.js';
import { UsageError } from '../util/errors.js';
import { toYaml } from '../util/files/yaml.js';
import { unique } from '../util/lists.js';
import { type Expectations, formatExpectations, readExpectations } from './expectations.js';
import { isSomeones, type Origin, readTake } from './recording.js';

export interface NewTake {
  readonly sort: Holding['sort'];
  readonly origin: Origin;
  readonly ownSchema?: Buffer;
  readonly departures?: Departures;
  readonly features?: readonly string[];
  readonly unanswered?: number;
  /** The text of each cassette, by scenario id. */
  readonly cassettes: ReadonlyMap<string, Content>;
  readonly expectations?: Expectations;
  /** Only some scenarios ran, so the cassettes of the others stay. */
  readonly partial: boolean;
  /** Whether no suite has this scenario any more, so that its cassette may go. */
  isRetired?(scenario: string): boolean;
  readonly isIncomplete?: boolean;
  /** Further files of the take, by name. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
}

/** Refuses to replace only some cassettes of a take that another server gave, such as another build of the release. */
export function checkSameServer(folder: string, origin: Origin, replaced: ReadonlySet<string>): void {
  const old = readTake(folder);
  if (!old || isDeepStrictEqual(old.origin, JSON.parse(JSON.stringify(origin)))) return;
  if (old.scenarios.some((id) => !replaced.has(id)))
    throw new UsageError(`${folder} was recorded from another server.`, 'Record all scenarios, or give another --out.');
}

function expectationsOf(
  folder: string,
  { expectations, cassettes }: NewTake,
  kept: readonly string[],
): string | undefined {
  if (!expectations) return undefined;
  const old = kept.length > 0 ? readExpectations(folder) : { fixtures: {}, cassettes: [] };
  const staying = old.cassettes.filter(({ scenario }) => kept.includes(scenario) && !cassettes.has(scenario));
  const fixtures = { ...old.fixtures, ...expectations.fixtures };
  return formatExpectations({ fixtures, cassettes: [...staying, ...expectations.cassettes] });
}

/** Replaces one take, whole or not at all. Other takes and the user's own files stay. */
export function saveTake(
  recording: string,
  take: NewTake,
  folder: string = takeFolder(recording, take.origin.database),
): { readonly folder: string; readonly earlier?: string } {
  const { sort, origin, ownSchema, departures, features, unanswered, cassettes, partial, isIncomplete } = take;
  recoverFolder(recording);
  const kept = partial ? (readTake(folder)?.scenarios ?? []) : [];
  if (partial) checkSameServer(folder, origin, new Set(cassettes.keys()));
  const files = new Map<string, Content>(Object.entries(take.files ?? {}));
  for (const [id, text] of cassettes) files.set(cassetteFile('', id), text);
  if (ownSchema) files.set(OWN_XSD, ownSchema);
  const expectations = expectationsOf(folder, take, kept);
  if (expectations) files.set(EXPECTATIONS_FILE, expectations);
  const scenarios = unique([...kept, ...cassettes.keys()]).sort();
  files.set(MANIFEST, toYaml({ origin, ownSchema: ownSchema && true, departures, features, unanswered, scenarios }));
  const lacks = (id: string): boolean => !scenarios.includes(id) && !take.isRetired?.(id);
  const earlier = saveInFolder(
    recording,
    { sort, release: origin.release, take: folder, isIncomplete, lacks },
    { files, kept: kept.map((id) => cassetteFile('', id)), isPrivate: sort === 'traffic' || isSomeones(origin) },
  );
  return { folder, earlier };
}
