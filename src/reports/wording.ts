import { defectNamed } from '../contract/defects/all.js';
import { DEFECT_SEVERITIES } from '../contract/defects/defect.js';
import { percentOf } from '../results/coverage.js';
import type { Finding, Occurrence } from '../results/format/common.js';
import { type Change, type DiffResult, SEVERITIES } from '../results/format/diff.js';
import type { MatrixResult } from '../results/format/matrix.js';
import type {
  Account,
  Cell,
  Column,
  DefectSummary,
  FuzzResult,
  Outcome,
  Result,
  Subject,
  VerifyResult,
} from '../results/format/result.js';
import type { Coverage } from '../results/format/verify.js';
import type { Accounted } from '../results/gate/account.js';
import { BASELINE } from '../results/gate/baseline.js';
import { grouped, unique } from '../util/lists.js';
import { count } from '../util/text.js';
import { type Fact, listed, newsTally, shortJava } from './words/of-news.js';

// What every format says alike.

export const OUTCOMES: Readonly<Record<Outcome, string>> = {
  passed: 'passed',
  known: 'with known defects',
  failed: 'failed',
  skipped: 'skipped',
  'not-recorded': 'not recorded',
};

/** Each has a sign of its own, so that no one need tell colours apart. */
export const CELLS: Readonly<Record<Cell, { readonly sign: string; readonly meaning: string }>> = {
  sound: { sign: '✓', meaning: 'sound' },
  defect: { sign: '!', meaning: 'known defect' },
  failing: { sign: '✗', meaning: 'new finding' },
  absent: { sign: '–', meaning: 'not in this release' },
  untested: { sign: '?', meaning: 'not tested' },
};

export const signOf = (cell: Cell): string => CELLS[cell].sign;

export const LEGEND: string = Object.values(CELLS)
  .map(({ sign, meaning }) => `${sign} ${meaning}`)
  .join('   ');

export function nameOf({ target, release, origin }: Subject): string {
  return target === release ? release : `${release} (${target}${origin.build ? `, build ${origin.build}` : ''})`;
}

/** The release, unless two columns have the same. */
export function headingsOf(columns: readonly Column[]): string[] {
  return columns.map((column) =>
    columns.filter(({ release }) => release === column.release).length > 1 ? nameOf(column) : column.release,
  );
}

export function titleOf(result: Result): string {
  if (result.command === 'diff')
    return `appNG ${nameOf(result.old)} → ${nameOf(result.new)}${result.inferred ? ', inferred,' : ''}`;
  if (result.command === 'matrix') return `The matrix of ${count(result.targets.length, 'target')}`;
  const shard =
    result.command === 'fuzz' ? 'fuzzed' : result.shard && `shard ${result.shard.index}/${result.shard.total}`;
  const target = result.target === result.release ? 'recorded' : result.target;
  return `appNG ${result.release} (${[target, result.origin.build && `build ${result.origin.build}`, result.origin.database, shard].filter(Boolean).join(', ')})`;
}

export function verdictLine(result: Result): string {
  const news = result.command === 'verify' && newsTally(result);
  const more = news ? `; it has ${news}` : '';
  if (!result.passed) return `${titleOf(result)} failed: ${result.reasons.join(', ')}${more}`;
  const { account } = result;
  const partly = result.command === 'verify' && (result.passedBefore || result.unchanged) ? ' a partial run' : '';
  return `${titleOf(result)} passed${partly}${account && account.checked < account.planned ? `, with ${shareOf(account)} checked` : ''}${more}`;
}

/** The findings of each cause, with the one to show first. The worst defect that is back leads. */
export function byCause(findings: readonly Finding[]): [Finding, ...Finding[]][] {
  const leadersFirst = findings.toSorted(
    (left, right) => Number(Boolean(left.sameCauseAs)) - Number(Boolean(right.sameCauseAs)),
  );
  const rank = ({ known, back, severity = 'minor' }: Finding): number =>
    back ? DEFECT_SEVERITIES.indexOf(severity) : known ? 4 : 3;
  return [...grouped(leadersFirst, ({ id, sameCauseAs }) => sameCauseAs ?? id).values()].sort(
    ([left], [right]) => rank(left) - rank(right),
  );
}

const frameWords = ({ method, file, line }: NonNullable<Finding['changedAt']>): string => `${method}(${file}:${line})`;

/** Where to look in the Java. */
export function pointersOf(
  { back, defect, severity, frames, changedCode, changedAt }: Finding,
  isWhole?: boolean,
): Fact[] {
  const named = (name: string): string => (name === changedAt?.method ? frameWords(changedAt) : shortJava(name));
  const isThrownThere = frames?.some(({ method }) => changedCode?.some((name) => `${method}.`.startsWith(`${name}.`)));
  return [
    ...[back ?? defect ?? []]
      .flat()
      .map(({ id, title }) => ['defect', `${id}${severity ? ` (${severity})` : ''}: ${title}`] as const),
    ...(frames ?? []).map((frame) => ['at', frameWords(frame)] as const),
    ...(changedCode && !isThrownThere
      ? [['ran', `the changed ${listed(changedCode.map(named), isWhole, 4)}`] as const]
      : []),
  ];
}

export const shareOf = ({ checked, planned, unit }: Account): string => `${checked} of ${count(planned, unit)}`;

/** Why the rest was not checked. `fails` is set on what fails the gate. */
export function uncheckedLines({ account, allowUnchecked }: Accounted): { text: string; fails: boolean }[] {
  const lines = (account?.unchecked ?? []).map(({ amount, unit, reason, remedy, required }) => {
    const allowed = required && allowUnchecked ? ' (allowed by --allow-unchecked)' : '';
    const text = `${unit ? count(amount, unit) : amount} ${reason}${allowed}${remedy ? `. ${remedy}` : ''}`;
    return { text, fails: required && !allowUnchecked };
  });
  return [...lines, ...(account?.notes ?? []).map((text) => ({ text, fails: false }))];
}

/** Each with its advice. */
export function graveDefectsOf(result: Result): DefectSummary[] {
  // Against a base the reader is a maintainer, and asks only what is worse.
  return result.command === 'diff' || (result.command === 'verify' && result.base)
    ? []
    : result.defects.filter(({ severity }) => severity === 'grave');
}

/** Such as `3 passed, 1 failed`, from labels and their amounts. */
function tally(amounts: readonly (readonly [string, number])[]): string {
  return amounts.flatMap(([label, amount]) => (amount > 0 ? [`${amount} ${label}`] : [])).join(', ');
}

export function scenarioTally({ scenarios }: VerifyResult): string {
  if (scenarios.length === 0) return 'none';
  return tally(
    Object.entries(OUTCOMES).map(([key, label]) => [label, scenarios.filter(({ outcome }) => outcome === key).length]),
  );
}

export const kindOf = ({ accepted, severity }: Change): string => (accepted === undefined ? severity : 'accepted');

export function fuzzFacts(result: FuzzResult): (readonly [label: string, value: string])[] {
  const { cases, validWrites, causes, repairs, restarts, against, unsupported } = result;
  const mishaps = tally([
    ['repaired', repairs],
    ['restarted', restarts],
  ]);
  const facts = {
    Cases: `${tally(Object.entries(cases)) || 'none'}; ${count(result.requests, 'request')}, seed ${result.seed}`,
    Accepted: validWrites.total > 0 && `${validWrites.hit}/${validWrites.total} valid writes`,
    '500s': count(causes.length, 'distinct cause'),
    Mishaps: mishaps,
    Against: against && `${nameOf(against)}: ${changeTally(result)}`,
    XSD: result.schema,
    Unknown: unsupported.length > 0 && `to the generators: ${unsupported.join(', ')}`,
  };
  return Object.entries(facts).flatMap(([label, value]) => (value ? [[label, value] as const] : []));
}

export function changeTally({ changes }: Pick<DiffResult, 'changes'>): string {
  return (
    tally(
      [...SEVERITIES, 'accepted'].map((kind) => [kind, changes.filter((change) => kindOf(change) === kind).length]),
    ) || 'none'
  );
}

export function operationsOf({ operation, operations }: Change): string {
  return operations.length > 1 ? `${operation} and ${operations.length - 1} more` : operation;
}

/** The matrix in figures: a label, and a cell for each target. */
export function totalsOf({ targets }: MatrixResult): (readonly [label: string, cells: string[]])[] {
  const figures: Record<string, (target: Column, column: number) => number | ''> = {
    '% of statuses covered': ({ statuses }) => percentOf(statuses),
    'known defects': ({ defects }) => defects,
    'new findings': ({ newFindings }) => newFindings,
    'breaking changes': ({ breaking }, column) => (column > 0 ? breaking.length : ''),
  };
  return Object.entries(figures).map(([label, figure]) => [label, targets.map(figure).map(String)]);
}

/** Each step from one target to the next that breaks something. */
export function breakingSteps({ targets }: MatrixResult): (readonly [title: string, changes: Change[]])[] {
  const headings = headingsOf(targets);
  return targets.flatMap(({ breaking }, column) =>
    breaking.length > 0 ? [[`${headings[column - 1]} → ${headings[column]}`, breaking] as const] : [],
  );
}

export const coverageTally = ({ operations, statuses }: Coverage): string =>
  `${operations.hit}/${operations.total} operations, ${statuses.hit}/${statuses.total} statuses (${percentOf(statuses)} %)`;

export const placeWords = ({ scenario, step, location, shows }: Occurrence): string =>
  [scenario, step && `step ${step}`, location].filter(Boolean).join(', ') + (shows ? `: ${shows}` : '');

/** For a change that no exchange shows. */
export const unsentWords = (kind: Change['kind']): string =>
  /^(operation|query)-/.test(kind ?? '') ? 'read from the build' : 'only in the XSD';

const ATTEMPT_VERBS: Readonly<Record<string, string>> = { connect: 'connect to', listen: 'listen on' };

/** What the guard of a rehearsal has refused, and what the operator must do. */
export function closingLists(result: Result): (readonly [title: string, lines: string[]])[] {
  const { attempts = [], toDo = [] } = (result.command === 'diff' && result.upgrade) || {};
  const lists = [
    ['Refused', attempts.map(({ kind, target }) => `The server tried to ${ATTEMPT_VERBS[kind] ?? kind} ${target}`)],
    ['To do', toDo.map(({ text }, index) => `${index + 1}. ${text}`)],
  ] as const;
  return lists.filter(([, lines]) => lines.length > 0);
}

/** What a finding that is not known is called. */
export const newsWord = (result: Pick<VerifyResult, 'base'>, back?: Finding['back']): string =>
  result.base ? 'worse' : back ? 'back' : 'new';

export function inBaseTally({ findings }: Pick<VerifyResult, 'findings'>): string {
  const old = findings.filter(({ known, knownAs }) => known && knownAs !== BASELINE);
  const defects = unique(old.flatMap(({ knownAs }) => defectNamed(knownAs)?.id ?? []));
  return `${count(old.length, 'finding')} already in the base, with ${count(defects.length, 'known defect')}`;
}
