import type { Step } from '../checks/step.js';
import { isOwnName } from '../contract/names.js';
import type { Gap } from '../result/diff.js';
import { TRAFFIC } from '../traffic/scenario.js';
import { align } from './align.js';
import { type BodyContext, bodyDifferences } from './bodies.js';
import type { Sighting } from './changes.js';
import type { Difference, Pair } from './difference.js';
import { Drift } from './drift.js';
import { explain } from './explain.js';
import { headerDifferences } from './headers.js';
import type { Course } from './side.js';
import { statusDifference } from './statuses.js';

/** A query parameter that the old release ignored and the new one acts on. */
function newQuery({ old, new: now }: Pair): Difference | undefined {
  const { query } = now.route?.operation ?? {};
  const isNew = query && !old.standard.contract.is(query.releases) && now.standard.contract.is(query.releases);
  if (!isNew || !now.request.path.includes('?') || old.status !== now.status) return undefined;
  const message = `now takes the query ${query.names.join(', ')}`;
  return { cause: `${now.operation} ${message}`, severity: 'info', message, aspect: 'effect' };
}

/** One side has a resource that no request made, and the other has not. For an unknown one appNG may answer 500. */
function lacksContent({ old, new: now }: Pair, { isMentioned }: BodyContext): boolean {
  const failed = [old, now].filter(({ succeeded }) => !succeeded);
  const isUnknown = ({ status, operation }: Step): boolean =>
    status === 404 || (status === 500 && /\/group\/|^GET \S+\/application$/.test(operation));
  const { site, app, group, subject, repository } = now.route?.parameters ?? {};
  const isForeign = [site, app, group, subject, repository].some(
    (name) => name !== undefined && !isOwnName(name) && !isMentioned(name),
  );
  return Boolean(old.route) && isForeign && failed.length === 1 && failed.every(isUnknown);
}

function differencesOf(pair: Pair, title: string, context: BodyContext): Difference[] {
  if (pair.old.status !== pair.new.status) return [statusDifference(pair, title, context.schemas)];
  const [all, query] = [[...headerDifferences(pair), ...bodyDifferences(pair, context)], newQuery(pair)];
  return query ? [query, ...all.filter(({ aspect }) => aspect !== 'value')] : all;
}

/** Compares how one scenario went on both sides. */
export function compareCourses(
  scenario: string,
  old: Course,
  now: Course,
  shared: Omit<BodyContext, 'isMentioned'>,
): { sightings: Sighting[]; compared: number; gaps: Gap[] } {
  // In a client's traffic, only what it creates is there on any server.
  const sent = now.steps
    .filter(({ request }) => scenario !== TRAFFIC || request.method === 'POST' || request.path.includes('/install'))
    .map((step) => step.sent.text)
    .join();
  const context = { ...shared, isMentioned: (name: string): boolean => sent.includes(`"${name}"`) };
  const pairs = align(old.steps, now.steps);
  const drift = new Drift();
  const sightings: Sighting[] = [];
  let [drifted, foreign] = [0, 0];
  for (const pair of pairs) {
    const differences = differencesOf(pair, now.title, context);
    const isLacking = shared.hasForeignContent && lacksContent(pair, context);
    const own = differences.filter((difference) => !isLacking && !drift.explains(pair, difference));
    if (isLacking) foreign++;
    else if (own.length < differences.length) drifted++;
    for (const difference of own) {
      sightings.push({
        difference: explain(difference, pair, old, now),
        operation: pair.new.operation,
        at: { scenario, pair },
      });
    }
    drift.note(pair, differences);
  }
  const unpaired = old.steps.length + now.steps.length - 2 * pairs.length;
  const gaps = [
    {
      scenario,
      steps: unpaired,
      reason: old.isStale || now.isStale ? 'a cassette no longer fits its scenario' : 'only one side reached them',
    },
    { scenario, steps: drifted, reason: 'they follow from an earlier change' },
    { scenario, steps: foreign, reason: 'they name something that only one server holds' },
  ];
  return { sightings, compared: pairs.length - drifted - foreign, gaps: gaps.filter(({ steps }) => steps > 0) };
}
