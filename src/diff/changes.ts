import type { Step } from '../checks/step.js';
import { KNOWN_DEFECTS } from '../contract/defects/all.js';
import { type Change, SEVERITIES } from '../result/diff.js';
import { curlOf } from '../run/curl.js';
import { requestsLeadingTo } from '../run/repetition.js';
import { shown } from '../run/shown.js';
import { sha256 } from '../text.js';
import type { Rules } from './accept.js';
import type { Pair } from './difference.js';
import type { Explained } from './explain.js';

export interface Sighting {
  readonly difference: Explained;
  readonly operation: string;
  /** Absent for a difference of the XSDs. */
  readonly at?: { readonly scenario: string; readonly pair: Pair; readonly steps: readonly Step[] };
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

function changeOf(
  [first, ...others]: readonly [Sighting, ...Sighting[]],
  rules: Rules,
  url: string | undefined,
): Change {
  const all = [first, ...others];
  const { difference, operation, at } = first;
  const { cause, severity, defect } = difference;
  const items = [...new Set(all.flatMap((sighting) => sighting.difference.item ?? []))].sort();
  // Accepting that some properties are gone must not accept the next one.
  const id = `C-${sha256([cause, ...(severity === 'info' ? [] : items)].join('\n')).slice(0, 8)}`;
  const places = new Map(all.flatMap(({ at: place }) => (place ? [[place.pair, place.scenario] as const] : [])));
  return {
    id,
    severity,
    operation,
    operations: [...new Set(all.map((sighting) => sighting.operation))],
    message: difference.message + (items.length > 0 ? `: ${items.join(', ')}` : ''),
    defect,
    accepted: rules.reasonFor(id),
    old: at && shown(at.pair.old),
    new: at && shown(at.pair.new),
    curl: at && curlOf(requestsLeadingTo(at.pair.new, at.steps), url),
    occurrences: [...places].map(([pair, scenario]) => ({ scenario, step: pair.new.number })),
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
    .map((group) => changeOf(group, rules, url));
}
