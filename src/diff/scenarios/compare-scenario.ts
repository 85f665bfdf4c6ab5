import type { Step } from '../../contract/checks/step.js';
import { KNOWN_DEFECTS } from '../../contract/defects/all.js';
import { isOwnName } from '../../contract/own-names.js';
import type { Sighting } from '../../results/changes/changes.js';
import type { Difference, Pair } from '../../results/changes/difference.js';
import type { Gap } from '../../results/format/result.js';
import type { Transcript } from '../../runs/side.js';
import { TRAFFIC } from '../../store/holding.js';
import { type BodyContext, bodyDifferences } from '../exchanges/in-body.js';
import { headerDifferences } from '../exchanges/in-headers.js';
import { furtherRefusals, statusDifference } from '../exchanges/in-status.js';
import { align } from './align.js';
import { Drift, OtherSuites } from './drift.js';
import { explain, type IsLatent, isListedFor } from './explain.js';
import { movedLimits } from './moved-limits.js';

/** A query parameter that the old release ignored and the new one acts on. */
function newQuery({ old, new: now }: Pair): Difference | undefined {
  const { query } = now.route?.operation ?? {};
  const isNew = query && !old.standard.contract.is(query.releases) && now.standard.contract.is(query.releases);
  if (!isNew || !now.request.path.includes('?') || old.status !== now.status) return undefined;
  const place = { operation: now.operation };
  return { kind: 'query-new', aspect: 'effect', severity: 'info', place, received: query.names };
}

/** One side has a resource that no request made, and the other has not. For an unknown one appNG may answer 500. */
function lacksContent({ old, new: now }: Pair, { isOnBoth }: BodyContext): boolean {
  const failed = [old, now].filter(({ succeeded }) => !succeeded);
  const isUnknown = ({ status, operation }: Step): boolean =>
    status === 404 || (status === 500 && /\/group\/|^GET \S+\/application$/.test(operation));
  const { site, app, group, subject, repository } = now.route?.parameters ?? {};
  const isForeign = [site, app, group, subject, repository].some(
    (name) => name !== undefined && !isOwnName(name) && !isOnBoth(name),
  );
  return Boolean(old.route) && isForeign && failed.length === 1 && failed.every(isUnknown);
}

function differencesOf(pair: Pair, context: BodyContext): Difference[] {
  if (pair.old.status !== pair.new.status)
    return [statusDifference(pair, context.schemas), ...furtherRefusals(pair, context.schemas)];
  const [all, query] = [[...headerDifferences(pair), ...bodyDifferences(pair, context)], newQuery(pair)];
  return query ? [query, ...all.filter(({ aspect }) => aspect !== 'value')] : all;
}

export interface Comparing extends Omit<BodyContext, 'isMentioned' | 'isOnBoth' | 'isTroubled' | 'wasSentSo'> {
  readonly isLatent: IsLatent;
}

/** The new side went wrong at one of these steps, in a way that the old release is not known for. */
function holdsNews(steps: readonly Step[], old: Transcript, now: Transcript): boolean {
  const isNews = (id: string): boolean => !KNOWN_DEFECTS.some((defect) => defect.id === id && isListedFor(defect, old));
  return steps.some(
    (step) => now.troubled.has(step) || now.defects.some((each) => each.step === step && isNews(each.defect)),
  );
}

export interface Comparison {
  readonly sightings: readonly Sighting[];
  readonly pairs: readonly Pair[];
  readonly compared: number;
  readonly gaps: readonly Gap[];
}

/** Compares how one scenario went on both sides. */
export function compareTranscripts(scenario: string, old: Transcript, now: Transcript, shared: Comparing): Comparison {
  // In a client's traffic, only what it creates is there on any server.
  const sent = now.steps
    .filter(({ request }) => scenario !== TRAFFIC || request.method === 'POST' || request.path.includes('/install'))
    .map((step) => step.sent.text)
    .join();
  const suites = (old.misfit ?? now.misfit) && new OtherSuites();
  const prepared = now.prepared ?? old.prepared;
  const isSent = (name: string): boolean => sent.includes(`"${name}"`);
  const context: BodyContext = {
    ...shared,
    isMentioned: (name) => isSent(name) || Boolean(prepared?.faithful.has(name)),
    isOnBoth: (name) => isSent(name) || Boolean(prepared?.names.has(name)),
    isTroubled: (step) => now.troubled.has(step),
    wasSentSo: (difference) => suites?.explains(difference) ?? false,
  };
  const { pairs, displaced } = align(old.steps, now.steps, scenario === TRAFFIC);
  const drift = new Drift();
  const sightings = movedLimits(scenario, old.limits, now.limits);
  // A client that was recorded twice has met both answers, whatever made the servers differ.
  const mayLack = shared.hasForeignContent && !(scenario === TRAFFIC && old.isRecorded && now.isRecorded);
  let [drifted, foreign, otherwise] = [0, 0, 0];
  for (const pair of pairs) {
    suites?.note(pair);
    const differences = differencesOf(pair, context);
    const isLacking = mayLack && lacksContent(pair, context);
    const isOtherwise = suites?.asksOtherwise(pair) ?? false;
    const own = differences.filter((difference) => !isLacking && !isOtherwise && !drift.explains(pair, difference));
    if (isLacking) foreign++;
    else if (isOtherwise) otherwise++;
    else if (own.length < differences.length) drifted++;
    for (const difference of own) {
      sightings.push({
        difference: explain(difference, pair, old, now, shared.isLatent),
        operation: pair.new.operation,
        at: { scenario, pair, steps: now.steps },
      });
    }
    drift.note(pair, differences);
  }

  const paired = new Set(pairs.map((pair) => pair.new));
  const unpaired = old.steps.length + now.steps.length - 2 * pairs.length - displaced;
  // A known defect may stop a scenario. Whatever else does so has hidden the rest of it, accepted or not.
  const isHidden = old.completed && !now.completed && now.troubled.size > 0;
  const lone = now.steps.filter((step) => !paired.has(step));
  const ofSuites = { reason: 'the two sides were recorded by different suites', remedy: 'Record the older one again.' };
  const gaps: Gap[] = [
    suites
      ? { scenario, steps: unpaired + otherwise, ...ofSuites, required: isHidden || holdsNews(lone, old, now) }
      : { scenario, steps: unpaired, reason: 'only one side reached them', required: isHidden },
    { scenario, steps: displaced, reason: 'the two sides sent them after different writes', required: true },
    { scenario, steps: drifted, reason: 'they follow from an earlier change' },
    {
      scenario,
      steps: foreign,
      reason: 'they name something that only one server holds',
      remedy:
        scenario === TRAFFIC ? 'Give a jvm: or docker: target and --snapshot, so that it is made first.' : undefined,
      required: scenario === TRAFFIC,
    },
  ];
  const limits = now.limits.filter(({ what }) => old.limits.some((other) => other.what === what)).length;
  const compared = pairs.length - drifted - foreign - otherwise + limits;
  return { pairs, sightings, compared, gaps: gaps.filter(({ steps }) => steps > 0) };
}
