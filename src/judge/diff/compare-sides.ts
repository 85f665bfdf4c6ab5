import { UsageError } from '../../base/errors.js';
import { count } from '../../base/text.js';
import { OPERATIONS } from '../../contract/table.js';
import { TRAFFIC } from '../../drive/traffic/scenario.js';
import { type Account, REPORT_VERSION } from '../result/common.js';
import { type Change, type DiffResult, type FailOn, SEVERITIES } from '../result/diff.js';
import { reasonsOfAccount } from '../verify/account.js';
import { Rules } from './accept.js';
import { accountOfDiff, gapOfOneSide } from './account.js';
import { changesOf } from './changes.js';
import { type Comparison, compareTranscripts } from './compare-scenario.js';
import type { SchemaDifferences } from './difference.js';
import type { IsLatent } from './explain.js';
import { compareSchemas } from './in-schema.js';
import { isLatentIn } from './latent.js';
import { type Side, subjectOf } from './side.js';

export interface DiffOptions {
  readonly failOn?: FailOn;
  readonly rules?: Rules;
  readonly allowUnchecked?: boolean;
}

function operationUsing(root: string): string {
  const using =
    OPERATIONS.find(({ request }) => request === root) ??
    OPERATIONS.find(({ outcomes }) => outcomes.some((outcome) => outcome.root === root));
  return using?.id ?? 'XSD';
}

/** Why these changes fail the gate. */
export function reasonsAmong(changes: readonly Change[], failOn: FailOn): string[] {
  return SEVERITIES.slice(0, failOn === 'never' ? 0 : SEVERITIES.indexOf(failOn) + 1).flatMap((severity) => {
    const amount = changes.filter((change) => change.severity === severity && change.accepted === undefined).length;
    return amount > 0 ? [count(amount, severity === 'warning' ? severity : `${severity} change`)] : [];
  });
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

type Compared = Pick<DiffResult, 'old' | 'new' | 'requests' | 'changes' | 'notComparable' | 'inferred' | 'upgrade'> & {
  readonly account: Account;
  readonly compared: number;
};

/** The verdict on what was compared, of whatever kind. */
export function diffResultOf(
  compared: Compared,
  { failOn = 'breaking', rules, allowUnchecked }: DiffOptions,
): DiffResult {
  const { account, changes } = compared;
  const reasons = [...reasonsAmong(changes, failOn), ...reasonsOfAccount({ account, allowUnchecked })];
  return {
    formatVersion: REPORT_VERSION,
    command: 'diff',
    passed: reasons.length === 0,
    reasons,
    allowUnchecked,
    release: compared.new.release,
    failOn,
    ...compared,
    unusedRules: rules?.unused ?? [],
  };
}

/** What changed from one side to the other. */
export function diffSides(old: Side, now: Side, { rules = new Rules(), ...gate }: DiffOptions = {}): DiffResult {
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
  const causes = new Set(seen.map(({ difference }) => difference.cause));
  // The body of a new operation is no news of its own.
  const isOfOneSide = (operation: string): boolean => causes.has(`${operation} new`) || causes.has(`${operation} gone`);
  // A client is not broken by a change to what it never uses.
  const inSchemasOnly = [...new Set(old.transcripts.has(TRAFFIC) ? [] : schemas.values())].filter(
    ({ cause, root }) => !causes.has(cause) && !(cause.startsWith(`xsd ${root} `) && isOfOneSide(operationUsing(root))),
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
