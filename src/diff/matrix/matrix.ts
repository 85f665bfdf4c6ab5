import { Contract } from '../../contract/contract.js';
import { KNOWN_DEFECTS } from '../../contract/defects/all.js';
import { OPERATIONS } from '../../contract/table.js';
import { type Account, REPORT_VERSION, type Unchecked } from '../../results/format/common.js';
import type { JudgedMatrix, JudgedVerify } from '../../results/format/judged.js';
import type { Cell } from '../../results/format/result.js';
import { misfitNotes, summed } from '../../results/gate/account.js';
import type { Gate } from '../../results/gate/gate.js';
import { verdictOf } from '../../results/gate/gate.js';
import { type Side, subjectOf } from '../../runs/side.js';
import { diffSides } from '../scenarios/compare-sides.js';

/** What the matrix keeps of a side, so that its exchanges can be let go. */
interface Digest {
  readonly result: JudgedVerify;
  readonly column: JudgedMatrix['targets'][number];
  readonly completed: ReadonlySet<string>;
  /** What its comparison with the side before it should have compared, and did not. */
  readonly uncompared: readonly Unchecked[];
}

function digestOf(side: Side, previous: Side | undefined): Digest {
  const { result, transcripts } = side;
  const diff = previous && diffSides(previous, side);
  const breaking = diff?.changes.filter(({ severity }) => severity === 'breaking') ?? [];
  const { passed, reasons, coverage, defects, findings } = result;
  const newFindings = findings.filter(({ known }) => !known).length;
  const figures = { statuses: coverage.statuses, defects: defects.length, newFindings };
  return {
    result,
    column: { ...subjectOf(side), passed, reasons, ...figures, breaking },
    uncompared: (diff?.account?.unchecked ?? []).flatMap((each) =>
      each.required ? [{ ...each, unit: 'exchange' }] : [],
    ),
    completed: new Set([...transcripts].flatMap(([id, { completed }]) => (completed ? [id] : []))),
  };
}

function operationCell({ release, findings, coverage }: JudgedVerify, operation: string): Cell {
  if (!new Contract(release).has(operation)) return 'absent';
  const own = findings.filter((finding) => finding.operation === operation);
  if (own.length > 0) return own.every(({ known }) => known) ? 'defect' : 'failing';
  return coverage.byOperation.find((entry) => entry.operation === operation)?.hit.length ? 'sound' : 'untested';
}

function defectRows(digests: readonly Digest[]): JudgedMatrix['defects'] {
  const results = digests.map(({ result }) => result);
  const known = KNOWN_DEFECTS.map(({ id, title, shownBy = '' }) => ({
    id,
    title,
    scenario: shownBy,
    shown: 'defect' as Cell,
  }));
  const fresh = digests
    .flatMap(({ result }) => result.findings.filter((finding) => !finding.known))
    .map(({ id, operation, fault, occurrences }) => ({
      id,
      title: operation,
      fault,
      scenario: occurrences[0]?.scenario ?? '',
      shown: 'failing' as Cell,
    }));
  return [...new Map([...fresh, ...known].map((row) => [row.id, row])).values()]
    .map(({ id, scenario, shown, ...about }) => ({
      id,
      ...about,
      ...results.flatMap(({ defects }) => defects).find((defect) => defect.id === id),
      cells: digests.map(({ result, completed }): Cell => {
        if (result.findings.some((finding) => (finding.knownAs ?? finding.id) === id)) return shown;
        if (completed.has(scenario)) return 'sound';
        return result.scenarios.some((planned) => planned.id === scenario) ? 'untested' : 'absent';
      }),
    }))
    .filter(({ cells }) => cells.some((cell) => cell === 'defect' || cell === 'failing'));
}

function accountOf(digests: readonly Digest[]): Account {
  const accounts = digests.flatMap(({ result }) => result.account ?? []);
  const inTarget = ({ result, uncompared }: Digest): Unchecked[] =>
    [...(result.account?.unchecked ?? []), ...uncompared].map((each) =>
      each.required ? { ...each, reason: `in ${result.target} ${each.reason}` } : each,
    );
  return {
    unit: 'scenario run',
    planned: accounts.reduce((sum, { planned }) => sum + planned, 0),
    checked: accounts.reduce((sum, { checked }) => sum + checked, 0),
    unchecked: summed(digests.flatMap(inTarget)),
    notes: misfitNotes(digests.flatMap(({ result }) => result.scenarios)),
  };
}

/** `sides` come in the order of the columns. */
export async function matrixOf(
  sides: AsyncIterable<Side>,
  { allowUnchecked, failOnKnown }: Gate,
): Promise<JudgedMatrix> {
  const digests: Digest[] = [];
  let previous: Side | undefined;
  for await (const side of sides) {
    digests.push(digestOf(side, previous));
    previous = side;
  }
  const results = digests.map(({ result }) => result);
  const parts = digests.map(({ result, uncompared }) => ({
    ...result,
    account: result.account && { ...result.account, unchecked: [...result.account.unchecked, ...uncompared] },
    where: `in ${result.target}`,
  }));
  return {
    formatVersion: REPORT_VERSION,
    command: 'matrix',
    ...verdictOf({ parts }),
    failOnKnown,
    requests: results.reduce((sum, { requests }) => sum + requests, 0),
    account: accountOf(digests),
    allowUnchecked,
    targets: digests.map(({ column }) => column),
    operations: OPERATIONS.map(({ id }) => ({
      operation: id,
      cells: results.map((result) => operationCell(result, id)),
    })),
    defects: defectRows(digests),
  };
}
