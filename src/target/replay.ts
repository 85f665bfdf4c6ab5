import { readCassette } from '../cassette/cassette.js';
import { type Expectations, makingOf, readExpectations } from '../cassette/expectations.js';
import { Player } from '../cassette/player.js';
import { cassetteFile, readRecording, type Take } from '../cassette/recording.js';
import { UsageError } from '../errors.js';
import type { Exchange } from '../http/exchange.js';
import { Masker } from '../mask/masker.js';
import type { Scenario } from '../scenario/scenario.js';
import type { Stage } from '../scenario/stage.js';
import type { Schema } from '../xml/schema.js';
import { standardOfTake } from './standard.js';
import type { Target } from './target.js';

export function replayStage(exchanges: readonly Exchange[], database?: string): Stage {
  const player = new Player(exchanges);
  const masker = new Masker();
  const nothing = async (): Promise<void> => {};
  return {
    database,
    recorded: exchanges,
    hasRepositoryFolder: true,
    isDisposable: true,
    async exchange(original) {
      const request = masker.maskRequest(original);
      return { request, response: await player.send(request) };
    },
    maskValue: (value) => masker.maskValue(value),
    setDatabaseCut: nothing,
    awaitRestart: nothing,
    pause: nothing,
    owe: (): void => {},
    finish: () => player.finish(),
  };
}

/** With `database`, only the take on that database is replayed. */
export function openRecording(
  label: string,
  folder: string,
  database: string | undefined,
  schema: Schema | undefined,
): Target {
  const all = readRecording(folder);
  const takes = all.filter(({ origin }) => database === undefined || origin.database === database);
  const [first] = takes;
  if (!first) {
    const known = all.map(({ origin }) => origin.database ?? 'an unknown one').join(', ');
    throw new UsageError(
      `${label} was not recorded on that database, but on: ${known}.`,
      'Leave out --database, or give one of those.',
    );
  }
  const other = takes.find(({ origin }) => origin.release !== first.origin.release);
  if (other)
    throw new UsageError(
      `${other.folder} is of ${other.origin.release}, not ${first.origin.release}.`,
      'Record it again, or remove it.',
    );
  const takeOf = ({ id }: Pick<Scenario, 'id'>): Take | undefined =>
    takes.find(({ scenarios }) => scenarios.includes(id));
  const expectations = new Map<Take, Expectations>();
  return {
    label,
    origin: first.origin,
    standard: standardOfTake(first, schema),
    omit: (scenario) =>
      takeOf(scenario) ? undefined : { outcome: 'not-recorded', reason: 'the recording has no cassette for it' },
    stage(scenario) {
      const take = takeOf(scenario) ?? first;
      return replayStage(readCassette(cassetteFile(take.folder, scenario.id)), take.origin.database);
    },
    makingOf(scenario, exchanges) {
      const take = takeOf(scenario) ?? first;
      const own = expectations.get(take) ?? readExpectations(take.folder);
      expectations.set(take, own);
      return makingOf(own, scenario.id, take.origin.release, exchanges);
    },
    close: async (): Promise<void> => {},
  };
}
