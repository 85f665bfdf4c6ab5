import type { Step } from '../../contract/checks/step.js';
import { defectNamed } from '../../contract/defects/all.js';
import { grouped, unique } from '../../util/lists.js';
import { sha256 } from '../../util/text.js';
import { curlOf } from '../findings/curl.js';
import { requestsLeadingTo } from '../findings/repetition.js';
import { shown } from '../findings/shown.js';
import { SEVERITIES } from '../format/diff.js';
import type { JudgedChange } from '../format/judged.js';
import type { Rules } from '../gate/accept.js';
import { causeText, changeIds, idOmitsValues } from '../ids/change-ids.js';
import { type Difference, isFolded, type Pair } from './difference.js';

export interface Sighting {
  readonly difference: Difference;
  readonly operation: string;
  /** Absent for a difference of the XSDs. */
  readonly at?: {
    readonly scenario: string;
    readonly pair: Pair;
    readonly steps: readonly Step[];
    /** Where it is not the pair's own. */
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
  const shownBy = defectNamed(difference.defect)?.shownBy;
  return !at ? 0 : at.scenario === shownBy ? 3 : at.scenario.startsWith('status/') ? 1 : 2;
}

/** Their cause tells only the place. */
const OF_A_REHEARSAL: readonly Difference['kind'][] = ['site-down', 'no-sign-in', 'misread-setting', 'rollback'];

/** Secrets are numbered in turn, so their numbers are left out. */
function hashOfValues(differences: readonly Difference[], withSeals: boolean): string {
  const values = differences.map(({ kind, place, expected, received, fields, status, of }) => {
    const more = OF_A_REHEARSAL.includes(kind) ? [status, of && { ...of, detail: undefined }] : [];
    const all = [place?.entry, expected, received, fields?.length ? fields : undefined, ...more];
    return JSON.stringify(all, (key, value) => (key === 'seal' && !withSeals ? undefined : value)).replace(
      /-\d+\}\}/g,
      '}}',
    );
  });
  return sha256(unique(values).sort().join()).slice(0, 6);
}

/** The change of differences with one cause. `operations` may also be the paths of resources. `all` are the whole comparison's. */
export function changeFrom(
  differences: JudgedChange['differences'],
  operations: readonly string[],
  rules: Rules,
  all: readonly Difference[] = differences,
): JudgedChange {
  const [first] = differences;
  const { kind, severity, fate, defect } = first;
  const ofCause = changeIds(first, all);
  const bringsRights = kind === 'added' && severity === 'breaking';
  const needsValues =
    bringsRights || OF_A_REHEARSAL.includes(kind) || first.fields?.some(({ seal }) => seal) || idOmitsValues(first);
  const withValues = (withSeals: boolean): string => `${ofCause[0]}.${hashOfValues(differences, withSeals)}`;
  const id = needsValues ? withValues(true) : ofCause[0];
  const accepted = needsValues ? rules.reasonFor([id], [...ofCause, withValues(false)]) : rules.reasonFor(ofCause);
  const where = { operation: operations[0] ?? '', operations: unique(operations), occurrences: [] };
  return { id, kind, severity, ...where, differences, fate, defect, accepted };
}

/** One change for each cause, worst first. */
export function changesOf(sightings: readonly Sighting[], rules: Rules, url: string | undefined): JudgedChange[] {
  const folded = sightings.map(({ difference }) => difference).filter(isFolded);
  const sorted = sightings.toSorted(
    (left, right) =>
      rankOf(left) - rankOf(right) ||
      clarityOf(right) - clarityOf(left) ||
      left.operation.length - right.operation.length,
  );
  const groups = [...grouped(sorted, ({ difference }) => causeText(difference)).values()];
  groups.sort((left, right) => rankOf(left[0]) - rankOf(right[0]) || right.length - left.length);
  return groups.map((group) => {
    const [{ difference, at }, ...others] = group;
    const operations = group.map(({ operation }) => operation);
    const places = group.flatMap(({ at: place, difference: own }) =>
      place ? [{ scenario: place.scenario, step: place.step ?? place.pair.new.number, difference: own }] : [],
    );
    return {
      ...changeFrom([difference, ...others.map((each) => each.difference)], operations, rules, folded),
      old: at && shown(at.pair.old),
      new: at && shown(at.pair.new),
      curl: at && curlOf(requestsLeadingTo(at.pair.new, at.steps), url),
      occurrences: [...new Map(places.map((place) => [`${place.scenario} ${place.step}`, place])).values()],
    };
  });
}
