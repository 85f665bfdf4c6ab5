import { closest } from 'fastest-levenshtein';
import type { Standard } from '../contract/checks/step.js';
import { readCassette } from '../recordings/cassette.js';
import type { Lack } from '../recordings/recording.js';
import { lackOf, readRecording } from '../recordings/recording.js';
import { cassetteFile, TRAFFIC } from '../store/holding.js';
import { recordingFolder } from '../targets/spec.js';
import { standardOfTake } from '../targets/target.js';
import { UsageError } from '../util/errors.js';
import { type Exchange, isHome } from '../util/http/exchange.js';
import { isProbe } from '../util/http/probe.js';
import { Entries } from './entries.js';

/** A recording as the stub sees it. */
export interface Source {
  readonly standard: Standard;
  /** Whether a client's traffic was recorded on a throw-away server, whose folder and secret the proxy printed. */
  readonly hadOwnServer: boolean;
  readonly lack: Lack;
  /** Those of one scenario; by default all. */
  entriesOf(scenario?: string): Entries;
  /** The recorded logins and reads of `/`. */
  greetings(): Exchange[];
}

/** Logins and refusals for credentials depend on the client, so the stub decides them itself. */
const isOfTheApi = ({ request, response }: Exchange): boolean =>
  !isHome(request) && !isProbe(request) && !(response.status === 403 && response.body.length > 0);

/** The session's cookie is the stub's own; any other is the server's. */
function withoutSession({ request, response }: Exchange): Exchange {
  const { 'set-cookie': all = [], ...headers } = response.headers;
  const cookies = [all].flat().filter((line) => !line.startsWith('JSESSIONID='));
  return {
    request,
    response: { ...response, headers: cookies.length > 0 ? { ...headers, 'set-cookie': cookies } : headers },
  };
}

export function openSource(recording: string): Source {
  const takes = readRecording(recordingFolder(recording));
  const files = new Map(
    takes
      .toReversed()
      .flatMap(({ folder, scenarios }) => scenarios.map((id) => [id, cassetteFile(folder, id)] as const)),
  );
  const ids = [...files.keys()].sort();
  const exchangesOf = (wanted: string): Exchange[] => {
    const file = files.get(wanted);
    if (!file)
      throw new UsageError(
        `${recording} has no scenario ${wanted}.`,
        `The nearest is ${ids.find((id) => id.includes(wanted)) ?? closest(wanted, ids)}. Its recording.yaml lists all.`,
      );
    return readCassette(file);
  };
  const standard = standardOfTake(takes[0]);
  const opened = new Map<string | undefined, Entries>();
  return {
    standard,
    lack: lackOf(takes[0]),
    hadOwnServer: files.has(TRAFFIC) && takes[0].origin.artifactSha256 !== undefined,
    entriesOf(scenario) {
      const cassettes = (): Exchange[][] =>
        (scenario === undefined ? ids : [scenario]).map((id) => exchangesOf(id).filter(isOfTheApi).map(withoutSession));
      const entries = opened.get(scenario) ?? new Entries(cassettes(), standard);
      opened.set(scenario, entries);
      return entries;
    },
    greetings: () =>
      ids
        .filter((id) => /^(home|login|traffic)\//.test(id))
        .flatMap((id) => exchangesOf(id))
        .filter(({ request }) => isHome(request)),
  };
}
