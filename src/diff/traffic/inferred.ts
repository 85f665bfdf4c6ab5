import type { Step } from '../../contract/checks/step.js';
import { isOwnName } from '../../contract/own-names.js';
import type { Traffic } from '../../proxy/prepare.js';
import type { Limit } from '../../recordings/expectations.js';
import { changesOf, type Sighting } from '../../results/changes/changes.js';
import { type ChangeGate, diffResultOf } from '../../results/changes/diff-result.js';
import {
  type Difference,
  fieldsIn,
  hasEdit,
  isFolded,
  type Pair,
  type SchemaDifferences,
} from '../../results/changes/difference.js';
import type { JudgedDiff } from '../../results/format/judged.js';
import type { Subject } from '../../results/format/result.js';
import { Rules } from '../../results/gate/accept.js';
import { accountOfGaps, summed, uncheckedFor } from '../../results/gate/account.js';
import { causeText } from '../../results/ids/change-ids.js';
import { type Side, subjectOf } from '../../runs/side.js';
import { TRAFFIC } from '../../store/holding.js';
import { headerOf, isRead, mediaTypeOf } from '../../util/http/exchange.js';
import { grouped, unique } from '../../util/lists.js';
import { childOf } from '../../util/xml/tree.js';
import { ruleFor } from '../exchanges/release-notes.js';
import { compareSides } from '../scenarios/compare-sides.js';
import { compareSchemas } from '../schemas/compare-schemas.js';
import { distanceBetween, traitsOf } from './likeness.js';

/** Where the two releases were sent different bodies, the pair says little about either. */
const UNLIKE_PAIR = 100;

function ofSchemas({ sent, received, operation, route }: Step, schemas: SchemaDifferences): Sighting[] {
  const written = new Set(fieldsIn(route?.operation.request ? sent.reading?.root : undefined));
  const read = new Set(fieldsIn(received.reading?.root));
  const isMet = (field: string, difference: Difference): boolean => {
    const [owner = ''] = field.split('/');
    if (hasEdit(difference, 'required', 'new-required')) return written.has(owner) && !written.has(field);
    return hasEdit(difference, 'new') ? read.has(owner) : written.has(field) || read.has(field);
  };
  return [...schemas]
    .filter(([field, difference]) => isMet(field, difference))
    .map(([, difference]) => ({ difference, operation }));
}

/** A client that prefers the very type that it got does not depend on the server's choice. */
function namesItsMediaType({ request, response }: Step): boolean {
  const qualityOf = (range: string): number => Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1);
  const [preferred] = (headerOf(request, 'accept') ?? '')
    .split(',')
    .filter((range) => range.includes('xml'))
    .sort((left, right) => qualityOf(right) - qualityOf(left));
  return preferred !== undefined && preferred.split(';')[0]?.trim().toLowerCase() === mediaTypeOf(response);
}

function exceedsLimit({ sent, request, succeeded }: Step, limit: Limit): boolean {
  if (!succeeded) return false;
  if (limit.unit === 'MB') return request.body.length > limit.value * 1e6;
  const root = sent.reading?.root;
  const [owner, field = ''] = limit.field?.split('/') ?? [];
  return (
    root !== undefined &&
    root.name === owner &&
    (root.attributes[field] ?? childOf(root, field)?.text ?? '').length > limit.value
  );
}

/** The changes between two shipped releases, by the requests that meet them. */
class Evidence {
  private readonly pairs: ReadonlyMap<string, Pair[]>;
  private readonly byPair: ReadonlyMap<Pair | undefined, Sighting[]>;
  private readonly sightings: readonly Sighting[];

  constructor(
    old: Side,
    now: Side,
    private readonly schemas: SchemaDifferences,
    private readonly traffic: Traffic,
    rules: Rules,
  ) {
    const comparisons = compareSides(old, now, schemas, rules);
    this.sightings = comparisons
      .flatMap(({ sightings }) => sightings)
      .filter(({ difference }) => difference.kind !== 'schema');
    const pairs = comparisons.flatMap((comparison) => comparison.pairs);
    this.pairs = grouped(pairs, (pair) => `${pair.old.operation} ${pair.old.status}`);
    this.byPair = grouped(this.sightings, ({ at }) => at?.pair);
  }

  /** Nothing where no recorded request is of its operation and status. */
  metBy(step: Step): Sighting[] | undefined {
    const alike = this.mostAlike(step);
    const byRule = this.sightings.filter((sighting) => this.isMetByRule(step, sighting));
    const all = [
      ...ofSchemas(step, this.schemas),
      ...byRule,
      ...this.sharedBy(alike).filter((each) => this.concerns(step, each)),
    ];
    if (alike.length === 0 && all.length === 0) return undefined;
    const anyPair = alike[0];
    const placeOf = ({ at }: Sighting): Sighting['at'] => {
      const place = at ?? (anyPair && { pair: anyPair, steps: [] });
      return place && { ...place, scenario: TRAFFIC, step: step.number };
    };
    return all.map((sighting) => ({ ...sighting, operation: step.operation, at: placeOf(sighting) }));
  }

  private mostAlike(step: Step): Pair[] {
    const traits = traitsOf(step);
    const candidates = (this.pairs.get(`${step.operation} ${step.status}`) ?? []).map((pair) => ({
      pair,
      distance:
        distanceBetween(traits, traitsOf(pair.old)) +
        (pair.old.request.body.equals(pair.new.request.body) ? 0 : UNLIKE_PAIR),
    }));
    const least = Math.min(...candidates.map(({ distance }) => distance));
    return candidates.filter(({ distance }) => distance === least).map(({ pair }) => pair);
  }

  /** What most of these requests meet. What only a few do comes from their scenario's state. */
  private sharedBy(alike: readonly Pair[]): Sighting[] {
    const shownBy = (pair: Pair): Sighting[] => this.byPair.get(pair) ?? [];
    const byCause = grouped(alike.flatMap(shownBy), ({ difference }) => causeText(difference));
    return [...byCause.values()].flatMap((all) => {
      const showing = unique(all.map(({ at }) => at?.pair));
      return showing.length * 2 > alike.length ? all.filter(({ at }) => at?.pair === showing[0]) : [];
    });
  }

  private concerns(step: Step, { difference, at }: Sighting): boolean {
    const { kind, aspect, place } = difference;
    if (aspect === 'status' && at && ruleFor(at.pair)) return false;
    if (kind === 'media-type' && namesItsMediaType(step)) return false;
    // A value that the scenario's own data gave says nothing about the client's.
    if (!isFolded(difference))
      return !((kind === 'value' || kind === 'text') && aspect === 'value' && isRead(step.request));
    // On someone's server a list shows its data, which an upgrade keeps, and not a release's defaults.
    const isList = Array.isArray(step.received.value) || step.received.name === undefined;
    return isList
      ? this.traffic.wasFresh
      : kind !== 'defaults-renamed' && step.received.name === place?.entry && !isOwnName(place?.entry);
  }

  private isMetByRule(step: Step, { difference: { kind, aspect, place, expected, received }, at }: Sighting): boolean {
    if (kind === 'limit') return exceedsLimit(step, received as Limit);
    if (aspect === 'status' && at) return ruleFor(at.pair)?.(step, this.traffic.steps) ?? false;
    if (kind !== 'defaults-gone' && kind !== 'defaults-renamed') return false;
    const isNamed = step.succeeded && step.route?.parameters.property === (expected ?? place?.entry);
    const collection = place?.subject === 'site' ? '/site/{site}/property' : '/platform/property';
    if (!isNamed || !step.operation.includes(collection)) return false;
    // An upgrade leaves a property that is no default any more where it is, so only what is new lacks it.
    const isOnNewSite = this.traffic.steps.some(
      ({ operation, sent }) => operation === 'POST /site' && sent.name === step.route?.parameters.site,
    );
    return kind === 'defaults-renamed' || this.traffic.wasFresh || isOnNewSite;
  }
}

/** What a client's traffic will meet on the release of `now`. `old` is the recording of the traffic's own release. */
export function inferChanges(
  traffic: Traffic,
  subject: Subject,
  old: Side,
  now: Side,
  { rules = new Rules(), ...gate }: ChangeGate,
): JudgedDiff {
  const { steps } = traffic;
  const schemas = compareSchemas((steps[0] ?? old).standard.schema.model, now.standard.schema.model);
  const evidence = new Evidence(old, now, schemas, traffic, rules);
  const met = steps.map((step) => ({ step, sightings: evidence.metBy(step) }));
  const unknown = met.filter(({ sightings }) => !sightings).map(({ step }) => step);
  const gaps = unknown.map(({ operation, status, succeeded, request }) => ({
    scenario: TRAFFIC,
    steps: 1,
    reason: `no recording has ${operation} with ${status}`,
    remedy: 'Compare with a jvm: target.',
    required: succeeded && !/^(HEAD|OPTIONS)$/.test(request.method),
  }));
  const account = accountOfGaps(steps.length - unknown.length, gaps);
  const [from, to] = [old.result.release, now.result.release];
  const notes = [
    `No request was sent: this is inferred from the recordings of ${from} and ${to}. A jvm: target gives the server's own answer.`,
    ...(from === subject.release ? [] : [`${subject.release} has no recording, so ${from} stands for it.`]),
  ];
  const sightings = met.flatMap((each) => each.sightings ?? []);
  const changes = changesOf(sightings, rules, undefined);
  const about = { old: subject, new: subjectOf(now), requests: steps.length, inferred: true };
  return diffResultOf(
    {
      ...about,
      account: { ...account, unchecked: summed([...account.unchecked, ...uncheckedFor(traffic.lack)]), notes },
      changes,
      notComparable: gaps,
    },
    { ...gate, rules },
  );
}
