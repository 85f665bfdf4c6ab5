import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '../errors.js';
import { EXPECTATIONS_FILE, type Expectations, formatExpectations, readExpectations } from './expectations.js';
import { toYaml } from './file.js';
import { cassetteFile, MANIFEST, type Origin, OWN_XSD, readTake, SERVER_DATABASES, takeFolder } from './recording.js';

export interface NewTake {
  readonly origin: Origin;
  readonly ownSchema?: Buffer;
  /** The text of each cassette, by scenario id. */
  readonly cassettes: ReadonlyMap<string, string>;
  readonly expectations?: Expectations;
  /** Only some scenarios ran, so the cassettes of the others stay. */
  readonly partial: boolean;
  /** Further files of the take, by name. */
  readonly files?: Readonly<Record<string, string>>;
}

const sibling = (folder: string, suffix: string): string =>
  join(dirname(resolve(folder)), `.${basename(resolve(folder))}.${suffix}`);

/** A folder cannot be replaced in one step. This puts the old one back after a kill between the two. */
export function recoverRecording(folder: string): void {
  if (!existsSync(folder) && existsSync(sibling(folder, 'old'))) renameSync(sibling(folder, 'old'), folder);
}

/** Refuses a place where saving would overwrite anything but a recording; with `mark`, one that has that file. */
export function checkDestination(folder: string, mark: string = MANIFEST): void {
  recoverRecording(folder);
  if (!existsSync(folder)) return;
  const isRecording = [undefined, ...SERVER_DATABASES].some((database) =>
    existsSync(join(takeFolder(folder, database), mark)),
  );
  if (!statSync(folder).isDirectory() || (!isRecording && readdirSync(folder).length > 0)) {
    throw new UsageError(
      `${folder} exists and is no recording${mark === MANIFEST ? '' : ' of this kind'}.`,
      'Give --out a new or empty folder.',
    );
  }
}

function writeExpectations(folder: string, { expectations, cassettes }: NewTake, kept: readonly string[]): void {
  const file = join(folder, EXPECTATIONS_FILE);
  if (!expectations) return;
  const old = kept.length > 0 ? readExpectations(folder) : { fixtures: {}, cassettes: [] };
  const staying = old.cassettes.filter(({ scenario }) => kept.includes(scenario) && !cassettes.has(scenario));
  const fixtures = { ...old.fixtures, ...expectations.fixtures };
  writeFileSync(file, formatExpectations({ fixtures, cassettes: [...staying, ...expectations.cassettes] }));
}

function writeTake(folder: string, take: NewTake, shownAs: string): void {
  const old = readTake(folder);
  const kept = take.partial ? (old?.scenarios ?? []) : [];
  const sameServer = isDeepStrictEqual(old?.origin, JSON.parse(JSON.stringify(take.origin)));
  if (!sameServer && kept.some((id) => !take.cassettes.has(id))) {
    throw new UsageError(
      `${shownAs} was recorded from another server.`,
      'Record all scenarios, or give another --out.',
    );
  }
  for (const id of old?.scenarios ?? []) {
    if (kept.includes(id)) continue;
    const file = cassetteFile(folder, id);
    rmSync(file, { force: true });
    if (existsSync(dirname(file)) && readdirSync(dirname(file)).length === 0)
      rmSync(dirname(file), { recursive: true });
  }
  for (const [id, text] of take.cassettes) {
    mkdirSync(dirname(cassetteFile(folder, id)), { recursive: true });
    writeFileSync(cassetteFile(folder, id), text);
  }
  if (take.ownSchema) writeFileSync(join(folder, OWN_XSD), take.ownSchema);
  else if (old?.ownSchema) rmSync(join(folder, OWN_XSD), { force: true });
  for (const [name, text] of Object.entries(take.files ?? {})) writeFileSync(join(folder, name), text);
  writeExpectations(folder, take, kept);
  const scenarios = [...new Set([...kept, ...take.cassettes.keys()])].sort();
  writeFileSync(join(folder, MANIFEST), toYaml({ origin: take.origin, ownSchema: take.ownSchema && true, scenarios }));
}

/** Builds the new recording beside the old one and then swaps them. Other takes and the user's own files are kept. */
export function saveTake(recording: string, take: NewTake): string {
  const [draft, old] = [sibling(recording, 'new'), sibling(recording, 'old')];
  const destination = takeFolder(recording, take.origin.database);
  checkDestination(recording);
  try {
    for (const leftover of [draft, old]) rmSync(leftover, { recursive: true, force: true });
    if (existsSync(recording)) cpSync(recording, draft, { recursive: true, dereference: true });
    const folder = join(draft, relative(recording, destination));
    mkdirSync(folder, { recursive: true });
    writeTake(folder, take, destination);
    if (existsSync(recording)) renameSync(recording, old);
    renameSync(draft, recording);
    rmSync(old, { recursive: true, force: true });
  } finally {
    rmSync(draft, { recursive: true, force: true });
    recoverRecording(recording);
  }
  return destination;
}
