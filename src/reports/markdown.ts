import type { Finding } from '../results/format/common.js';
import type { Change, DiffResult, FuzzResult, MatrixResult, Result, VerifyResult } from '../results/format/result.js';
import { isFailing } from '../results/gate/gate.js';
import { count, printable, shorten } from '../util/text.js';
import {
  breakingSteps,
  byCause,
  changeTally,
  closingLists,
  coverageTally,
  fuzzFacts,
  graveDefectsOf,
  headingsOf,
  inBaseTally,
  kindOf,
  LEGEND,
  nameOf,
  operationsOf,
  pointersOf,
  scenarioTally,
  shareOf,
  signOf,
  totalsOf,
  uncheckedLines,
  verdictLine,
} from './wording.js';
import { newsFacts } from './words/of-news.js';
import { SUGGESTION_INTRO, suggestionOf } from './words/offered-suite.js';

/** With these a summary stays well below GitHub's limit of 1 MiB. */
const MOST_ROWS = 100;
const CELL_CHARACTERS = 400;

/** A zero-width space keeps GitHub and GitLab from making a link, a mention or a reference of it. */
function text(raw: string): string {
  return shorten(printable(raw).replaceAll('\n', ' '), CELL_CHARACTERS)
    .replace(/[@#!]|:(?=\/\/)|(?<=www)(?=\.)/g, '$&\u200b')
    .replace(/[\\`*_[\]<>&|~$]/g, '\\$&');
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string[] {
  if (rows.length === 0) return [];
  const line = (cells: readonly string[]): string => `| ${cells.map(text).join(' | ')} |`;
  const more = rows.length > MOST_ROWS ? [`${rows.length - MOST_ROWS} more are in report.html.`] : [];
  return [
    [line(header), `|${'---|'.repeat(header.length)}`, ...rows.slice(0, MOST_ROWS).map(line)].join('\n'),
    ...more,
  ];
}

const list = (items: readonly string[]): string =>
  items
    .slice(0, MOST_ROWS)
    .map((item) => `- ${text(item)}`)
    .join('\n');

function folded(title: string, blocks: readonly string[]): string[] {
  return blocks.length === 0 ? [] : [`<details><summary>${title}</summary>`, ...blocks, '</details>'];
}

function verifyBlocks(result: VerifyResult): string[] {
  const { coverage, schema, base } = result;
  const news = newsFacts(result).map((fact) => fact.join(': '));
  const suggestion = suggestionOf(result);
  // An indented block cannot be ended by anything in it.
  const code = suggestion ? [text(SUGGESTION_INTRO), printable(suggestion).replace(/^/gm, '    ')] : [];
  const since = base
    ? [
        `### Since appNG ${text(nameOf(base.diff.old))}`,
        ...diffBlocks(base.diff),
        ...checkedBlocks(base.diff),
        '### The run',
      ]
    : [];
  return [
    ...(news.length > 0 ? [list(news)] : []),
    ...failingTable(result),
    ...(base && result.fixed.length > 0 ? [list(result.fixed.map(({ id, title }) => `Fixed: ${id}: ${title}`))] : []),
    ...folded('A suite for what is new', code),
    ...since,
    ...knownBlocks(base ? { ...result, fixed: [] } : result, [
      ...(base ? [inBaseTally(result)] : []),
      `Scenarios: ${scenarioTally(result)}`,
      `Coverage: ${coverageTally(coverage)}`,
      `XSD: ${schema}`,
    ]),
  ];
}

function fuzzBlocks(result: FuzzResult): string[] {
  const facts = fuzzFacts(result).map((fact) => fact.join(': '));
  return [...failingTable(result), ...changeTable(result.changes), ...knownBlocks(result, facts)];
}

function failingTable(result: VerifyResult | FuzzResult): string[] {
  const causes = byCause(result.findings.filter((finding) => isFailing(finding, result)));
  const header = ['Finding', 'Operation', 'What is wrong', 'Scenario'];
  const row = ({ id, operation, message, occurrences }: Finding): string[] => [
    id,
    operation,
    message,
    occurrences[0]?.scenario ?? '',
  ];
  const where = (finding: Finding): string =>
    pointersOf(finding)
      .slice(0, 2)
      .map((fact) => fact.join(': '))
      .join('; ');
  const others = causes.flatMap(([first, ...rest]) => rest.map((finding) => [...row(finding), first.id]));
  return [
    ...table(
      [...header, 'Cause'],
      causes.map(([first]) => [...row(first), where(first)]),
    ),
    ...folded(`${others.length} more of these causes`, table([...header, 'Same cause as'], others)),
  ];
}

function knownBlocks({ defects, fixed, leftovers }: VerifyResult | FuzzResult, facts: readonly string[]): string[] {
  const rows = defects.map(({ id, severity = '', title }) => [id, severity, title]);
  return [
    list([
      ...facts,
      ...fixed.map(({ id, title }) => `Fixed: ${id}: ${title}`),
      ...leftovers.map((path) => `Left over: ${path}`),
    ]),
    ...folded(count(defects.length, 'known defect'), table(['Defect', 'Severity', 'What is wrong'], rows)),
  ];
}

function changeTable(changes: readonly Change[]): string[] {
  return table(
    ['Severity', 'Operation', 'Change', 'What to do', 'Id'],
    changes.map((change) => [kindOf(change), operationsOf(change), change.message, change.remedy ?? '', change.id]),
  );
}

function diffBlocks(result: DiffResult): string[] {
  const isMinor = (change: Change): boolean => change.severity === 'info' || change.accepted !== undefined;
  const minor = result.changes.filter(isMinor);
  return [
    list([
      `Changes: ${changeTally(result)}`,
      ...result.unusedRules.map((rule) => `Unused: ${rule} in the accept file matches nothing`),
    ]),
    ...changeTable(result.changes.filter((change) => !isMinor(change))),
    ...folded(`${minor.length} info or accepted`, changeTable(minor)),
  ];
}

function matrixBlocks(result: MatrixResult): string[] {
  const headings = headingsOf(result.targets);
  const totals = totalsOf(result).map(([label, cells]) => [label, ...cells]);
  const defects = result.defects.map(({ id, cells }) => [id, ...cells.map(signOf)]);
  const operations = result.operations.map(({ operation, cells }) => [operation, ...cells.map(signOf)]);
  return [
    ...table(['Target', ...headings], totals),
    ...breakingSteps(result).flatMap(([title, changes]) => [`### ${text(title)}`, ...changeTable(changes)]),
    ...folded('Defects', table(['Defect', ...headings], defects)),
    ...folded('Operations', table(['Operation', ...headings], operations)),
    LEGEND,
  ];
}

function blocksOf(result: Result): string[] {
  if (result.command === 'diff') return diffBlocks(result);
  if (result.command === 'fuzz') return fuzzBlocks(result);
  return result.command === 'matrix' ? matrixBlocks(result) : verifyBlocks(result);
}

function checkedBlocks(result: Result): string[] {
  const unchecked = uncheckedLines(result).map((line) => `${line.fails ? '✗ ' : ''}${line.text}`);
  return [
    ...(result.account ? [text(`Checked: ${shareOf(result.account)}.`)] : []),
    ...(unchecked.length > 0 ? [list(unchecked)] : []),
  ];
}

export function markdownOf(result: Result): string {
  const grave = graveDefectsOf(result).map(({ id, title, advice = '' }) => [id, title, advice]);
  const blocks = [
    ...blocksOf(result),
    ...checkedBlocks(result),
    ...closingLists(result).flatMap(([title, lines]) => [`### ${title}`, list(lines)]),
    ...table(['Grave known defect', 'What is wrong', 'Advice'], grave),
  ];
  return `${[`## ${result.passed ? '✓' : '✗'} ${text(verdictLine(result))}`, ...blocks].join('\n\n')}\n`;
}
