import { existsSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '../../base/errors.js';
import { type Content, changeFolder, finishChange, isEmptyFolder } from '../../base/files/change-folder.js';
import type { Departures } from '../build/handlers.js';
import { bodyFilesOf } from './body-files.js';
import { EXPECTATIONS_FILE, type Expectations, formatExpectations, readExpectations } from './expectations.js';
import { cassetteFile, MANIFEST, type Origin, OWN_XSD, readTake, SERVER_DATABASES, takeFolder } from './recording.js';
import { toYaml } from './yaml.js';

export interface NewTake {
  readonly origin: Origin;
  readonly ownSchema?: Buffer;
  readonly departures?: Departures;
  readonly unanswered?: number;
  /** The text of each cassette, by scenario id. */
  readonly cassettes: ReadonlyMap<string, Content>;
  readonly expectations?: Expectations;
  /** Only some scenarios ran, so the cassettes of the others stay. */
  readonly partial: boolean;
  /** Further files of the take, by name. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
}

/** Completes a saving that a kill cut short. */
export function recoverRecording(folder: string): void {
  // The first version of appng-contract swapped whole folders, and could leave the old one beside its place.
  const setAside = join(dirname(resolve(folder)), `.${basename(resolve(folder))}.old`);
  if (!existsSync(folder) && existsSync(setAside)) renameSync(setAside, folder);
  for (const database of [undefined, ...SERVER_DATABASES]) finishChange(takeFolder(folder, database));
}

const holds = (folder: string, file: string): boolean =>
  [undefined, ...SERVER_DATABASES].some((database) => existsSync(join(takeFolder(folder, database), file)));

export const holdsRecording = (folder: string): boolean => holds(folder, MANIFEST);

/**
 * Refuses a place that holds anything but a recording; with `mark`, one that has that file. With `amongOthers` the
 * user's own files may lie there too.
 */
export function checkDestination(folder: string, mark: string = MANIFEST, amongOthers: boolean = false): void {
  recoverRecording(folder);
  if (!existsSync(folder)) return;
  const isFree = (): boolean =>
    amongOthers ? !holds(folder, MANIFEST) && !holds(folder, mark) : isEmptyFolder(folder);
  if (!statSync(folder).isDirectory() || !((holds(folder, mark) && holds(folder, MANIFEST)) || isFree())) {
    throw new UsageError(
      `${folder} exists and is no recording${mark === MANIFEST ? '' : ' of this kind'}.`,
      'Give --out a new or empty folder.',
    );
  }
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

/** Replaces one take, whole or not at all. Other takes and the user's own files stay. Returns its folder. */
export function saveTake(
  recording: string,
  take: NewTake,
  folder: string = takeFolder(recording, take.origin.database),
): string {
  recoverRecording(recording);
  const old = readTake(folder);
  const kept = take.partial ? (old?.scenarios ?? []) : [];
  if (take.partial) checkSameServer(folder, take.origin, new Set(take.cassettes.keys()));

  const files = new Map<string, Content>(Object.entries(take.files ?? {}));
  for (const [id, text] of take.cassettes) files.set(cassetteFile('', id), text);
  if (take.ownSchema) files.set(OWN_XSD, take.ownSchema);
  const expectations = expectationsOf(folder, take, kept);
  if (expectations) files.set(EXPECTATIONS_FILE, expectations);
  const foreign = old ? undefined : [...files.keys()].find((name) => existsSync(join(folder, name)));
  if (foreign) throw new UsageError(`${join(folder, foreign)} is of no recording.`, 'Move it, or give another --out.');
  const scenarios = [...new Set([...kept, ...take.cassettes.keys()])].sort();
  const { origin, ownSchema, departures, unanswered } = take;
  files.set(MANIFEST, toYaml({ origin, ownSchema: ownSchema && true, departures, unanswered, scenarios }));

  const outdated = (old?.scenarios ?? []).filter((id) => !kept.includes(id)).map((id) => cassetteFile('', id));
  changeFolder(folder, files, [
    ...outdated.flatMap((file) => bodyFilesOf(folder, file)),
    ...outdated,
    ...(old?.ownSchema ? [OWN_XSD] : []),
  ]);
  return folder;
}

/** Removes the files of a recording of one take, and its folder if nothing else lies there. */
export function removeRecording(folder: string): void {
  const cassettes = readTake(folder)?.scenarios.map((id) => cassetteFile('', id)) ?? [];
  changeFolder(folder, new Map(), [
    MANIFEST,
    OWN_XSD,
    ...cassettes.flatMap((file) => bodyFilesOf(folder, file)),
    ...cassettes,
  ]);
  if (isEmptyFolder(folder)) rmSync(folder, { recursive: true });
}
