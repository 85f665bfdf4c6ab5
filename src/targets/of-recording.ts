import { isUtf8 } from 'node:buffer';
import { holdsSummary, withoutRealArchives } from '../mask/binary.js';
import { Masker } from '../mask/masker.js';
import { bindingsOfAll, piecesOf } from '../mask/template.js';
import { readCassette } from '../recordings/cassette.js';
import { type Expectations, makingIn, readExpectations } from '../recordings/expectations.js';
import { lackOf, readRecording, type Take } from '../recordings/recording.js';
import { Replayer } from '../recordings/replayer.js';
import type { Scenario } from '../scenarios/scenario.js';
import type { Stage } from '../scenarios/stage.js';
import { WITHOUT_SERVER } from '../scenarios/stage.js';
import { cassetteFile } from '../store/holding.js';
import { UsageError } from '../util/errors.js';
import { type Exchange, type HttpRequest, headerOf } from '../util/http/exchange.js';
import { withFixedBoundary } from '../util/http/multipart.js';
import type { Schema } from '../util/xml/schema.js';
import { shippedReleases } from './spec.js';
import { standardOfTake, type Target } from './target.js';

function textsOf(request: HttpRequest): string[] {
  const { method, path, headers, body } = withFixedBoundary(request);
  const lines = Object.keys(headers)
    .sort()
    .flatMap((name) => [name, headerOf({ headers }, name) ?? '']);
  return [method, path, ...lines, ...piecesOf(body.toString(isUtf8(body) ? 'utf8' : 'latin1'))];
}

export function replayStage(exchanges: readonly Exchange[], database?: string): Stage {
  const replayer = new Replayer(exchanges);
  const masker = new Masker();
  const maskedOtherwise = new Map<string, string>();
  // Other rules, or a user's --mask, may have masked the recording.
  function asRecorded(original: HttpRequest): HttpRequest | undefined {
    const recorded = replayer.upcoming;
    if (!recorded) return undefined;
    const [templates, texts] = [textsOf(recorded), textsOf(original)];
    const bindings = bindingsOfAll(templates, texts);
    if (!bindings) return undefined;
    for (const [placeholder, value] of bindings) maskedOtherwise.set(value, placeholder);
    for (const [place, text] of texts.entries())
      if (text !== templates[place]) maskedOtherwise.set(text, templates[place] ?? text);
    return recorded;
  }
  // A request that is as recorded holds no secret. The masker needs to hear of it only before one that does.
  const unheard: HttpRequest[] = [];
  function asMasked(original: HttpRequest): HttpRequest {
    if (replayer.expects(original)) {
      unheard.push(original);
      return original;
    }
    for (const earlier of unheard.splice(0)) masker.maskRequest(earlier);
    const masked = masker.maskRequest(original);
    return replayer.expects(masked) ? masked : (asRecorded(original) ?? masked);
  }
  return {
    ...WITHOUT_SERVER,
    database,
    recorded: exchanges,
    async exchange(original) {
      const isSummarised = replayer.upcoming && holdsSummary(replayer.upcoming);
      const request = asMasked(isSummarised ? withoutRealArchives(original) : original);
      return { request, response: await replayer.send(request) };
    },
    maskValue: (value) => maskedOtherwise.get(value) ?? masker.maskValue(value),
    finish: () => replayer.finish(),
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
    lack: lackOf(first),
    isShipped: schema === undefined && shippedReleases().includes(label),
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
      return makingIn(own, scenario.id, exchanges);
    },
    close: async (): Promise<void> => {},
  };
}
