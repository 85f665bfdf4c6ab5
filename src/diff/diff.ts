import { OPERATIONS } from '../contract/operations.js';
import { UsageError } from '../errors.js';
import { REPORT_VERSION } from '../result/common.js';
import { type DiffResult, type FailOn, type Gap, SEVERITIES } from '../result/diff.js';
import { count } from '../text.js';
import { Rules } from './accept.js';
import { align } from './align.js';
import { type BodyContext, bodyDifferences } from './bodies.js';
import { changesOf, type Sighting } from './changes.js';
import type { Difference, Pair } from './difference.js';
import { Drift } from './drift.js';
import { explain } from './explain.js';
import { headerDifferences } from './headers.js';
import { compareSchemas } from './schemas.js';
import { type Course, type Side, subjectOf } from './side.js';
import { statusDifference } from './statuses.js';

export interface DiffOptions {
  readonly failOn?: FailOn;
  readonly rules?: Rules;
}

/** A query parameter that the old release ignored and the new one acts on. */
function newQuery({ old, new: now }: Pair): Difference | undefined {
  const { query } = now.route?.operation ?? {};
  const isNew = query && !old.standard.contract.is(query.releases) && now.standard.contract.is(query.releases);
  if (!isNew || !now.request.path.includes('?') || old.status !== now.status) return undefined;
  const message = `now takes the query ${query.names.join(', ')}`;
  return { cause: `${now.operation} ${message}`, severity: 'info', message, aspect: 'effect' };
}

function differencesOf(pair: Pair, title: string, context: BodyContext): Difference[] {
  if (pair.old.status !== pair.new.status) return [statusDifference(pair, title, context.schemas)];
  const [all, query] = [[...headerDifferences(pair), ...bodyDifferences(pair, context)], newQuery(pair)];
  return query ? [query, ...all.filter(({ aspect }) => aspect !== 'value')] : all;
}

function compareCourses(
  scenario: string,
  old: Course,
  now: Course,
  shared: Omit<BodyContext, 'isMentioned'>,
): { sightings: Sighting[]; compared: number; gaps: Gap[] } {
  const sent = now.steps.map((step) => step.sent.text).join();
  const context = { ...shared, isMentioned: (name: string): boolean => sent.includes(`"${name}"`) };
  const pairs = align(old.steps, now.steps);
  const drift = new Drift();
  const sightings: Sighting[] = [];
  let drifted = 0;
  for (const pair of pairs) {
    const differences = differencesOf(pair, now.title, context);
    const own = differences.filter((difference) => !drift.explains(pair, difference));
    if (own.length < differences.length) drifted++;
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
  ];
  return { sightings, compared: pairs.length - drifted, gaps: gaps.filter(({ steps }) => steps > 0) };
}

function operationUsing(root: string): string {
  const using =
    OPERATIONS.find(({ request }) => request === root) ??
    OPERATIONS.find(({ outcomes }) => outcomes.some((outcome) => outcome.root === root));
  return using?.id ?? 'XSD';
}

/** What changed from one side to the other. */
export function diffSides(
  old: Side,
  now: Side,
  { failOn = 'breaking', rules = new Rules() }: DiffOptions = {},
): DiffResult {
  const schemas = compareSchemas(old.standard.schema.model, now.standard.schema.model);
  const hasForeignContent = [old, now].some(({ result }) => result.origin.artifactSha256 === undefined);
  const comparisons = [...new Set([...old.courses.keys(), ...now.courses.keys()])].map((scenario) => {
    const [before, after] = [old.courses.get(scenario), now.courses.get(scenario)];
    if (before && after) return compareCourses(scenario, before, after, { schemas, rules, hasForeignContent });
    const steps = (before ?? after)?.steps.length ?? 0;
    return { sightings: [], compared: 0, gaps: [{ scenario, steps, reason: 'only one side ran the scenario' }] };
  });
  const compared = comparisons.reduce((sum, comparison) => sum + comparison.compared, 0);
  if (compared === 0) {
    throw new UsageError(
      `${old.result.target} and ${now.result.target} have no exchange in common.`,
      'Run both with the same suites.',
    );
  }
  const seen = comparisons.flatMap(({ sightings }) => sightings);
  const causes = new Set(seen.map(({ difference }) => difference.cause));
  // The body of a new operation is no news of its own.
  const isOfOneSide = (operation: string): boolean => causes.has(`${operation} new`) || causes.has(`${operation} gone`);
  const inSchemasOnly = [...new Set(schemas.values())].filter(
    ({ cause, root }) => !causes.has(cause) && !(cause.startsWith(`xsd ${root} `) && isOfOneSide(operationUsing(root))),
  );
  const changes = changesOf(
    [...seen, ...inSchemasOnly.map((difference) => ({ difference, operation: operationUsing(difference.root) }))],
    rules,
    now.url,
  );
  const reasons = SEVERITIES.slice(0, failOn === 'never' ? 0 : SEVERITIES.indexOf(failOn) + 1).flatMap((severity) => {
    const amount = changes.filter((change) => change.severity === severity && change.accepted === undefined).length;
    return amount > 0 ? [count(amount, severity === 'warning' ? severity : `${severity} change`)] : [];
  });
  return {
    formatVersion: REPORT_VERSION,
    command: 'diff',
    passed: reasons.length === 0,
    reasons,
    requests: old.result.requests + now.result.requests,
    release: now.result.release,
    old: subjectOf(old),
    new: subjectOf(now),
    failOn,
    compared,
    changes,
    notComparable: comparisons.flatMap(({ gaps }) => gaps),
    unusedRules: rules.unused,
  };
}
