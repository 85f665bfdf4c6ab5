import { sha256 } from '../../base/text.js';
import type { Limit } from '../../connect/cassette/expectations.js';
import type { Step } from '../../contract/checks/step.js';
import { KNOWN_DEFECTS } from '../../contract/defects/all.js';
import { type Change, SEVERITIES } from '../result/diff.js';
import { curlOf } from '../verify/curl.js';
import { requestsLeadingTo } from '../verify/repetition.js';
import { shown } from '../verify/shown.js';
import type { Rules } from './accept.js';
import type { Difference, Pair } from './difference.js';
import type { Explained } from './explain.js';

export interface Sighting {
  readonly difference: Explained;
  readonly operation: string;
  /** The old and the new one, where a limit has moved. */
  readonly limits?: readonly [Limit, Limit];
  /** Absent for a difference of the XSDs. */
  readonly at?: {
    readonly scenario: string;
    readonly pair: Pair;
    readonly steps: readonly Step[] /** Where it is not the pair's own. */;
    readonly step?: number;
  };
}

/** Lower is worse: by severity, and within one a success that crashes, then one that is refused. */
function rankOf({ difference, at }: Sighting): number {
  const { old, new: now } = at?.pair ?? {};
  const harm = !old?.succeeded || !now || now.succeeded ? 2 : now.status >= 500 ? 0 : 1;
  return SEVERITIES.indexOf(difference.severity) * 3 + harm;
}

/** Among equally bad sightings, an exchange says more than an XSD, and a defect's own scenario most. */
function clarityOf({ difference, at }: Sighting): number {
  const shownBy = KNOWN_DEFECTS.find(({ id }) => id === difference.defect)?.shownBy;
  return !at ? 0 : at.scenario === shownBy ? 3 : at.scenario.startsWith('status/') ? 1 : 2;
}

export function idOf(cause: string, items: readonly string[] = []): string {
  return `C-${sha256([cause, ...items].join('\n')).slice(0, 8)}`;
}

const itemsOf = (differences: readonly Pick<Difference, 'item'>[]): string[] =>
  [...new Set(differences.flatMap(({ item }) => item ?? []))].sort();

/** Accepting that some properties are gone must not accept the next one. The items of a former cause keep its id as it was. */
function idAmong({ cause, severity }: Pick<Difference, 'cause' | 'severity'>, sightings: readonly Sighting[]): string {
  const sharing = sightings
    .map(({ difference }) => difference.formerly ?? difference)
    .filter((each) => each.cause === cause);
  return idOf(cause, severity === 'info' ? [] : itemsOf(sharing));
}

function changeOf(
  [first, ...others]: readonly [Sighting, ...Sighting[]],
  everything: readonly Sighting[],
  rules: Rules,
  url: string | undefined,
): Change {
  const all = [first, ...others];
  const { difference, operation, at } = first;
  const { severity, defect, remedy, formerly } = difference;
  const items = itemsOf(all.map((sighting) => sighting.difference));
  const id = formerly ? idOf(difference.cause, items) : idAmong(difference, everything);
  const places = all.flatMap(({ at: place }) =>
    place ? [{ scenario: place.scenario, step: place.step ?? place.pair.new.number }] : [],
  );
  return {
    id,
    severity,
    operation,
    operations: [...new Set(all.map((sighting) => sighting.operation))],
    message: difference.message + (items.length > 0 ? `: ${items.join(', ')}` : ''),
    remedy,
    defect,
    accepted: rules.reasonFor(id) ?? (formerly && rules.reasonFor(idAmong(formerly, everything))),
    old: at && shown(at.pair.old),
    new: at && shown(at.pair.new),
    curl: at && curlOf(requestsLeadingTo(at.pair.new, at.steps), url),
    occurrences: [...new Map(places.map((place) => [`${place.scenario} ${place.step}`, place])).values()],
  };
}

/** One change for each cause, worst first. */
export function changesOf(sightings: readonly Sighting[], rules: Rules, url: string | undefined): Change[] {
  const byCause = new Map<string, [Sighting, ...Sighting[]]>();
  for (const sighting of sightings.toSorted(
    (left, right) =>
      rankOf(left) - rankOf(right) ||
      clarityOf(right) - clarityOf(left) ||
      left.operation.length - right.operation.length,
  )) {
    const group = byCause.get(sighting.difference.cause);
    if (group) group.push(sighting);
    else byCause.set(sighting.difference.cause, [sighting]);
  }
  return [...byCause.values()]
    .sort((left, right) => rankOf(left[0]) - rankOf(right[0]) || right.length - left.length)
    .map((group) => changeOf(group, sightings, rules, url));
}
