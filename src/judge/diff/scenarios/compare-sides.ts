import { UsageError } from '../../../base/errors.js';
import { unique } from '../../../base/lists.js';
import { OPERATIONS } from '../../../contract/table.js';
import { TRAFFIC } from '../../../drive/traffic/scenario.js';
import { releasedCause } from '../../legacy/legacy.js';
import type { JudgedDiff } from '../../result/judged.js';
import { Rules } from '../accept.js';
import { changesOf } from '../changes.js';
import type { Difference, SchemaDifferences } from '../difference.js';
import { compareSchemas } from '../schemas/compare-schemas.js';
import type { ChangeGate } from '../verdict.js';
import { diffResultOf } from '../verdict.js';
import { accountOfDiff, gapOfOneSide } from './account.js';
import { type Comparison, compareTranscripts } from './compare-scenario.js';
import type { IsLatent } from './explain.js';
import { isLatentIn } from './explain.js';
import { type Side, subjectOf } from './side.js';

function operationUsing(root: string): string {
  const using =
    OPERATIONS.find(({ request }) => request === root) ??
    OPERATIONS.find(({ outcomes }) => outcomes.some((outcome) => outcome.root === root));
  return using?.id ?? 'XSD';
}

/** One for each scenario of either side. */
export function compareSides(old: Side, now: Side, schemas: SchemaDifferences, rules: Rules): Comparison[] {
  const hasForeignContent = [old, now].some(({ result }) => result.origin.artifactSha256 === undefined);
  return [...new Set([...old.transcripts.keys(), ...now.transcripts.keys()])].map((scenario) => {
    const [before, after] = [old.transcripts.get(scenario), now.transcripts.get(scenario)];
    const isLatent: IsLatent = (defect, transcript) =>
      isLatentIn(transcript === before ? old : now, defect, transcript);
    if (before && after)
      return compareTranscripts(scenario, before, after, { schemas, rules, hasForeignContent, isLatent });
    const steps = (before ?? after)?.steps.length ?? 0;
    return { sightings: [], pairs: [], compared: 0, gaps: [gapOfOneSide(scenario, steps, before ? now : old)] };
  });
}

/** What changed from one side to the other. */
export function diffSides(old: Side, now: Side, { rules = new Rules(), ...gate }: ChangeGate = {}): JudgedDiff {
  const schemas = compareSchemas(old.standard.schema.model, now.standard.schema.model);
  const comparisons = compareSides(old, now, schemas, rules);
  const compared = comparisons.reduce((sum, comparison) => sum + comparison.compared, 0);
  if (compared === 0) {
    throw new UsageError(
      `${old.result.target} and ${now.result.target} have no exchange in common.`,
      'Run both with the same suites.',
    );
  }
  const seen = comparisons.flatMap(({ sightings }) => sightings);
  const causes = new Set(seen.map(({ difference }) => releasedCause(difference)));
  const ofOneSide = seen.filter(({ difference: { kind } }) => kind === 'operation-new' || kind === 'operation-gone');
  // The body of a new operation is no news of its own.
  const isBodyOfOneSide = ({ place, root }: Difference & { root: string }): boolean =>
    place?.path?.join() === root && ofOneSide.some(({ operation }) => operation === operationUsing(root));
  // A client is not broken by a change to what it never uses.
  const inSchemasOnly = unique(old.transcripts.has(TRAFFIC) ? [] : schemas.values()).filter(
    (difference) => !causes.has(releasedCause(difference)) && !isBodyOfOneSide(difference),
  );
  const changes = changesOf(
    [...seen, ...inSchemasOnly.map((difference) => ({ difference, operation: operationUsing(difference.root) }))],
    rules,
    now.url,
  );
  const gaps = comparisons.flatMap((comparison) => comparison.gaps);
  const account = accountOfDiff(old, now, compared, gaps, rules);
  const requests = old.result.requests + now.result.requests;
  const subjects = { old: subjectOf(old), new: subjectOf(now) };
  return diffResultOf({ ...subjects, requests, account, compared, changes, notComparable: gaps }, { ...gate, rules });
}
