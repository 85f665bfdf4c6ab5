import type { Judged, JudgedChange, JudgedFinding, JudgedMatrix } from '../../results/format/judged.js';
import type { Change, Finding, MatrixResult, Result } from '../../results/format/result.js';
import { withoutPrivateData } from '../private.js';
import { changeWords } from './of-changes.js';
import { problemWords } from './of-findings.js';
import { toDoList } from './to-do.js';

function wordedFinding({ fault, seen, ...finding }: JudgedFinding): Finding {
  const { id, check, kind, operation } = finding;
  return { ...{ id, check, kind, operation }, ...problemWords(fault), ...finding };
}

function wordedChange(judged: JudgedChange): Change {
  const { id, differences, ...change } = judged;
  return { id, ...change, ...changeWords(judged) };
}

function wordedMatrix({ targets, defects, ...matrix }: JudgedMatrix): MatrixResult {
  return {
    ...matrix,
    targets: targets.map((column) => ({ ...column, breaking: column.breaking.map(wordedChange) })),
    defects: defects.map(({ fault, ...row }) =>
      fault ? { ...row, title: `${row.title}: ${problemWords(fault).message}` } : row,
    ),
  };
}

export type Worded<Given extends Judged> = Extract<Result, Pick<Given, 'command'>>;

/** Puts a result's faults and differences into words. This is the last step before a report, and nothing reads them back. */
export function worded<Given extends Judged>(judged: Given): Worded<Given> {
  if (judged.command === 'matrix') return wordedMatrix(judged) as Worded<Given>;
  const findings = 'findings' in judged && { findings: judged.findings.map(wordedFinding) };
  const changes = 'changes' in judged && { changes: judged.changes.map(wordedChange) };
  const base = 'base' in judged && judged.base && { base: { ...judged.base, diff: worded(judged.base.diff) } };
  const upgrade = judged.command === 'diff' &&
    judged.upgrade && { upgrade: { ...judged.upgrade, toDo: toDoList(judged) } };
  return { ...judged, ...findings, ...changes, ...base, ...upgrade } as unknown as Worded<Given>;
}

/** A result as the command and the library give it out. */
export function published<Given extends Judged>(
  judged: Given,
  { showData }: { readonly showData?: boolean },
): Worded<Given> {
  return showData ? worded(judged) : (withoutPrivateData(worded(judged)) as Worded<Given>);
}
