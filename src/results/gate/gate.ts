import { DEFECT_SEVERITIES } from '../../contract/defects/defect.js';
import { grouped, sum } from '../../util/lists.js';
import { count } from '../../util/text.js';
import { percentOf } from '../coverage.js';
import type { Account } from '../format/common.js';
import type { Change, FailOn } from '../format/diff.js';
import { SEVERITIES } from '../format/diff.js';
import type { Finding, ScenarioResult, Strictness, VerifyResult } from '../format/result.js';
import type { Coverage } from '../format/verify.js';
import { BASELINE } from './baseline.js';

/** What a user can set about the gate. */
export interface Gate extends Partial<Strictness> {
  readonly allowUnchecked?: boolean;
  readonly failOn?: FailOn;
  readonly minCoverage?: number;
}

type RatedFinding = Pick<Finding, 'known' | 'severity' | 'knownAs' | 'inBaseline'>;
type RatedChange = Pick<Change, 'severity' | 'accepted'>;

/** So many items were checked and are wrong, such as two of `invalid file`. */
export type Failure = readonly [amount: number, noun: string];

/** All that a command was to check, and what became of each item. A result is one. */
export interface Checklist extends Gate {
  /** What was planned, what was checked, and why the rest was not. */
  readonly account?: Account;
  readonly findings?: readonly RatedFinding[];
  readonly changes?: readonly RatedChange[];
  readonly failures?: readonly Failure[];
  readonly coverage?: Pick<Coverage, 'statuses'>;
  /** One of several has too few scenarios to judge the coverage. */
  readonly shard?: { readonly total: number };
  readonly base?: { readonly diff: Checklist };
  /** Each has a gate of its own. `where` says which it is, as in `in 1.22.1`. */
  readonly parts?: readonly (Checklist & { readonly where: string })[];
  /** Why the run ended before it had done all. */
  readonly stoppedBy?: string;
}

export type Verdict = Pick<VerifyResult, 'passed' | 'reasons'>;

export function isFailing(
  { known, severity, knownAs, inBaseline }: RatedFinding,
  { strict, failOnKnown }: Gate,
): boolean {
  if (!known || (strict && !inBaseline && knownAs !== BASELINE)) return true;
  return Boolean(
    severity && failOnKnown && DEFECT_SEVERITIES.indexOf(severity) <= DEFECT_SEVERITIES.indexOf(failOnKnown),
  );
}

export function failsGate({ severity, accepted }: RatedChange, { failOn = 'breaking' }: Gate): boolean {
  return accepted === undefined && failOn !== 'never' && SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(failOn);
}

export function outcomeBy(findings: readonly RatedFinding[], gate: Gate): ScenarioResult['outcome'] {
  if (findings.some((finding) => isFailing(finding, gate))) return 'failed';
  return findings.length > 0 ? 'known' : 'passed';
}

const counted = (failures: readonly Failure[], ending: string = ''): string[] =>
  failures.filter(([amount]) => amount > 0).map(([amount, noun]) => count(amount, noun) + ending);

function ofFindings({ findings = [], base, ...gate }: Checklist): string[] {
  const fresh = findings.filter(({ known }) => !known).length;
  const known = findings.filter((finding) => isFailing(finding, gate)).length - fresh;
  const flag = gate.strict ? '--strict' : `--fail-on-known ${gate.failOnKnown}`;
  return [
    ...counted([[fresh, base ? 'finding' : 'new finding']], base ? ' that the base does not have' : ''),
    ...counted([[known, 'known finding']], ` under ${flag}`),
  ];
}

function ofChanges({ changes = [], ...gate }: Checklist): string[] {
  const failing = changes.filter((change) => failsGate(change, gate));
  return counted(
    SEVERITIES.map((severity) => [
      failing.filter((change) => change.severity === severity).length,
      severity === 'warning' ? severity : `${severity} change`,
    ]),
  );
}

/** An item for which no reason is given was not checked either, so a command cannot pass by forgetting one. */
function ofAccount({ account, allowUnchecked }: Checklist): string[] {
  if (!account || allowUnchecked) return [];
  const items = account.unchecked.map(({ unit = account.unit, ...rest }) => ({ ...rest, unit }));
  const explained = sum(items, ({ unit, amount }) => (unit === account.unit ? amount : 0));
  const unexplained = { unit: account.unit, amount: Math.max(0, account.planned - account.checked - explained) };
  const byUnit = grouped([...items.filter(({ required }) => required), unexplained], ({ unit }) => unit);
  return counted(
    [...byUnit].map(([unit, all]) => [sum(all, ({ amount }) => amount), unit]),
    ' not checked',
  );
}

function ofCoverage({ coverage, minCoverage = 0, shard }: Checklist): string[] {
  const share = coverage && (shard?.total ?? 1) === 1 ? percentOf(coverage.statuses) : minCoverage;
  return share < minCoverage ? [`coverage of ${share} % is below ${minCoverage} %`] : [];
}

/** The one place that decides whether a run passes. */
export function verdictOf(checklist: Checklist): Verdict {
  const { base, parts = [], failures = [], stoppedBy } = checklist;
  const reasons = [
    ...ofFindings(checklist),
    ...ofChanges(checklist),
    ...counted(failures),
    ...ofAccount(checklist),
    ...[...(base ? [{ ...base.diff, where: 'since the base' }] : []), ...parts].flatMap((part) =>
      verdictOf(part).reasons.map((reason) => `${reason} ${part.where}`),
    ),
    ...ofCoverage(checklist),
    ...(stoppedBy === undefined ? [] : [`stopped by ${stoppedBy}`]),
  ];
  return { passed: reasons.length === 0, reasons };
}
