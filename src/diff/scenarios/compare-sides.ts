import { OPERATIONS } from '../../contract/table.js';
import type { Sighting } from '../../results/changes/changes.js';
import { changesOf } from '../../results/changes/changes.js';
import { type ChangeGate, diffResultOf } from '../../results/changes/diff-result.js';
import type { Difference, SchemaDifferences } from '../../results/changes/difference.js';
import type { JudgedDiff } from '../../results/format/judged.js';
import type { Account, Gap } from '../../results/format/result.js';
import { Rules } from '../../results/gate/accept.js';
import { accountOfGaps, besides, leftOut, misfitNotes, summed } from '../../results/gate/account.js';
import { causeText } from '../../results/ids/change-ids.js';
import { isLackedBy, type Side, subjectOf } from '../../runs/side.js';
import { PROBES } from '../../scenarios/scenario.js';
import { TRAFFIC } from '../../store/holding.js';
import { UsageError } from '../../util/errors.js';
import { unique } from '../../util/lists.js';
import { count } from '../../util/text.js';
import { compareSchemas } from '../schemas/compare-schemas.js';
import { type Comparison, compareTranscripts } from './compare-scenario.js';
import { type IsLatent, isLatentIn } from './explain.js';
import { operationSightings } from './in-operations.js';

function operationUsing(root: string): string {
  const using =
    OPERATIONS.find(({ request }) => request === root) ??
    OPERATIONS.find(({ outcomes }) => outcomes.some((outcome) => outcome.root === root));
  return using?.id ?? 'XSD';
}

/** One for each scenario of either side. */
function compareSides(old: Side, now: Side, schemas: SchemaDifferences, rules: Rules): Comparison[] {
  const hasForeignContent = [old, now].some(({ result }) => result.origin.artifactSha256 === undefined);
  // What a build adds is named from the build itself. Its probes and scenarios ask nothing of the other side.
  const ids = unique([...old.transcripts.keys(), ...now.transcripts.keys()]).filter(
    (id) => !id.startsWith(`${PROBES}/`) && !now.transcripts.get(id)?.steps.some((step) => isLackedBy(old, step)),
  );
  return ids.map((scenario) => {
    const [before, after] = [old.transcripts.get(scenario), now.transcripts.get(scenario)];
    const isLatent: IsLatent = (defect, transcript) =>
      isLatentIn(transcript === before ? old : now, defect, transcript);
    if (before && after)
      return compareTranscripts(scenario, before, after, { schemas, rules, hasForeignContent, isLatent });
    const steps = (before ?? after)?.steps.length ?? 0;
    return { sightings: [], pairs: [], compared: 0, gaps: [gapOfOneSide(scenario, steps, before ? now : old)] };
  });
}

interface Circumstances {
  readonly mayBeEmpty?: boolean;
  /** Exchanges that were taken out of both sides. */
  readonly unasked?: readonly Gap[];
  /** What is told already as a finding or a fix is left out. */
  isTold?(sighting: Sighting): boolean;
}

/** What changed from one side to the other. */
export function diffSides(
  old: Side,
  now: Side,
  { rules = new Rules(), ...gate }: ChangeGate = {},
  { mayBeEmpty = false, isTold, unasked = [] }: Circumstances = {},
): JudgedDiff {
  const schemas = compareSchemas(old.standard.schema.model, now.standard.schema.model);
  const comparisons = compareSides(old, now, schemas, rules);
  const compared = comparisons.reduce((sum, comparison) => sum + comparison.compared, 0);
  if (compared === 0 && !mayBeEmpty) {
    throw new UsageError(
      `${old.result.target} and ${now.result.target} have no exchange in common.`,
      'Run both with the same suites.',
    );
  }
  const seen = [
    ...comparisons.flatMap(({ sightings }) => sightings),
    ...operationSightings(old.standard.contract, now.standard.contract),
  ];
  const causes = new Set(seen.map(({ difference }) => causeText(difference)));
  const ofOneSide = seen.filter(({ difference: { kind } }) => kind === 'operation-new' || kind === 'operation-gone');
  // The body of a new operation is no news of its own.
  const isBodyOfOneSide = ({ place, root }: Difference & { root: string }): boolean =>
    place?.path?.join() === root && ofOneSide.some(({ operation }) => operation === operationUsing(root));
  // A client is not broken by a change to what it never uses.
  const inSchemasOnly = unique(old.transcripts.has(TRAFFIC) ? [] : schemas.values()).filter(
    (difference) => !causes.has(causeText(difference)) && !isBodyOfOneSide(difference),
  );
  const changes = changesOf(
    [
      ...seen.filter((sighting) => !isTold?.(sighting)),
      ...inSchemasOnly.map((difference) => ({ difference, operation: operationUsing(difference.root) })),
    ],
    rules,
    now.url,
  );
  const gaps = [...unasked, ...comparisons.flatMap((comparison) => comparison.gaps)];
  const account = accountOfDiff(old, now, compared, gaps, rules);
  const requests = old.result.requests + now.result.requests;
  const subjects = { old: subjectOf(old), new: subjectOf(now) };
  return diffResultOf({ ...subjects, requests, account, compared, changes, notComparable: gaps }, { ...gate, rules });
}

/** For a scenario that only the other side ran. */
export function gapOfOneSide(scenario: string, steps: number, { result }: Side): Gap {
  const absent = result.scenarios.find(({ id }) => id === scenario);
  const why = absent?.outcome === 'not-recorded' ? 'has no cassette for it' : absent?.reason;
  const remedy = why ? `${result.target} ${why}.` : `It does not apply to ${result.target}.`;
  return { scenario, steps, reason: 'only one side ran the scenario', remedy };
}

export function accountOfDiff(
  old: Side,
  now: Side,
  compared: number,
  gaps: readonly Gap[],
  { answers }: Rules,
): Account {
  const scenarios = [...old.result.scenarios, ...now.result.scenarios];
  const onNeither = new Set(
    scenarios.flatMap(({ id }) => (old.transcripts.has(id) || now.transcripts.has(id) ? [] : [id])),
  );
  const filtered = Math.max(old.result.filtered ?? 0, now.result.filtered ?? 0);
  // Each pair has two answers. A file that blinds the comparison to most of them is no accept file.
  const blinded = answers.emptied * 2 > answers.seen ? Math.min(compared, Math.ceil(answers.emptied / 2)) : 0;
  const ignored = { reason: 'the accept file ignores all their values', remedy: 'Narrow its XPaths.', required: true };
  const account = accountOfGaps(compared - blinded, [...gaps, { scenario: '', steps: blinded, ...ignored }]);
  return {
    ...account,
    unchecked: summed([
      ...account.unchecked,
      ...[old, now].flatMap(({ result }) => besides(result.account).filter(({ required }) => required)),
      leftOut(filtered, 'left out by --grep or --exclude', { unit: 'scenario' }),
      leftOut(onNeither.size, 'ran on neither side', { unit: 'scenario' }),
    ]),
    notes: [
      ...misfitNotes(scenarios),
      ...old.notes,
      ...now.notes,
      ...(answers.touched > 0
        ? [`The accept file's XPaths took values out of ${count(answers.touched, 'answer')}.`]
        : []),
    ],
  };
}
