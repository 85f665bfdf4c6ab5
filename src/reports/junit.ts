import type {
  Change,
  DiffResult,
  Finding,
  FuzzResult,
  MatrixResult,
  Result,
  VerifyResult,
} from '../results/format/result.js';
import type { Gate } from '../results/gate/gate.js';
import { failsGate, isFailing } from '../results/gate/gate.js';
import { printable } from '../util/text.js';
import { type Element, element, serialize } from '../util/xml/tree.js';
import { graveDefectsOf, kindOf, nameOf, pointersOf, shareOf, titleOf, uncheckedLines } from './wording.js';
import { newsFacts } from './words/of-news.js';

interface TestCase {
  readonly suite: string;
  readonly name: string;
  readonly seconds?: number;
  readonly failure?: { readonly message: string; readonly type: string; readonly text?: string };
  readonly skipped?: string;
  readonly output?: string;
}

const lines = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('\n');

function describeFinding(finding: Finding): string {
  const { id, check, operation, message, expected, received, knownAs, occurrences, curl } = finding;
  const heading = `${operation}: ${message} (${check}, ${id}, ${knownAs ? `known as ${knownAs}` : 'new'})`;
  return lines(
    heading,
    occurrences[0]?.location,
    expected && `expected ${expected}`,
    received && `received ${received}`,
    ...pointersOf(finding, true).map((fact) => fact.join(' ')),
    finding.log,
    curl,
  );
}

function describeChange(change: Change): string {
  const { id, operations, message, remedy, accepted, occurrences, curl } = change;
  return lines(
    `${kindOf(change)} ${id}: ${message}`,
    remedy,
    operations.join(', '),
    accepted,
    occurrences[0]?.scenario,
    curl,
  );
}

function verifyCases({ scenarios, findings, ...gate }: VerifyResult): TestCase[] {
  const byId = new Map(findings.map((finding) => [finding.id, finding]));
  return scenarios.map(({ suite, title, seconds, outcome, reason, findings: ids }) => {
    const own = ids.flatMap((id) => byId.get(id) ?? []);
    const failing = own.filter((finding) => isFailing(finding, gate));
    const [first] = failing;
    return {
      suite,
      name: title,
      seconds,
      failure: first && {
        message: `${first.operation}: ${first.message}`,
        type: first.check,
        text: failing.map(describeFinding).join('\n\n'),
      },
      skipped: reason && `${outcome}: ${reason}`,
      output: own
        .filter((finding) => !failing.includes(finding))
        .map(describeFinding)
        .join('\n\n'),
    };
  });
}

function changeCases(result: DiffResult | FuzzResult): TestCase[] {
  return result.changes.map((change): TestCase => {
    const about = { suite: kindOf(change), name: `${change.id} ${change.operation}` };
    const text = describeChange(change);
    return failsGate(change, result)
      ? { ...about, failure: { message: change.message, type: change.severity, text } }
      : { ...about, output: text };
  });
}

function findingCases(findings: readonly Finding[], gate: Gate): TestCase[] {
  return findings.map((finding): TestCase => {
    const [about, text] = [{ suite: 'findings', name: `${finding.id} ${finding.operation}` }, describeFinding(finding)];
    return !isFailing(finding, gate)
      ? { ...about, output: text }
      : { ...about, failure: { message: finding.message, type: finding.check, text } };
  });
}

function fuzzCases(result: FuzzResult): TestCase[] {
  const operations = result.operations.map(({ operation, cases }) => ({
    suite: 'fuzzed',
    name: operation,
    output: `${cases} sent`,
  }));
  return [...findingCases(result.findings, result), ...changeCases(result), ...operations];
}

function diffCases(result: DiffResult): TestCase[] {
  // Jenkins fails a build whose report has no test.
  return [
    { suite: 'diff', name: 'the targets have exchanges in common', output: `${result.compared} compared` },
    ...changeCases(result),
  ];
}

function matrixCases({ targets }: MatrixResult): TestCase[] {
  return targets.map((column) => ({
    suite: 'matrix',
    name: nameOf(column),
    failure: column.passed
      ? undefined
      : { message: column.reasons?.join(', ') ?? `${column.newFindings} new`, type: 'findings' },
    output: column.breaking.map(describeChange).join('\n\n'),
  }));
}

function ownCases(result: Result): TestCase[] {
  if (result.command === 'diff') return diffCases(result);
  if (result.command === 'fuzz') return fuzzCases(result);
  if (result.command === 'matrix') return matrixCases(result);
  const ofScenarios = new Set(result.scenarios.flatMap(({ findings }) => findings));
  const others = result.findings.filter(({ id }) => !ofScenarios.has(id));
  return [
    ...verifyCases(result),
    ...findingCases(others, result),
    ...(result.base ? changeCases(result.base.diff) : []),
  ];
}

/** Only a failure is a test of its own, so that a passing run has as many tests as scenarios. */
function accountCases(result: Result): TestCase[] {
  const failing = uncheckedLines(result).flatMap(({ text, fails }) => (fails ? [text] : []));
  const failure = { message: failing.join(' '), type: 'unchecked' };
  return failing.length > 0 ? [{ suite: 'gate', name: 'all is checked that should be', failure }] : [];
}

function accountElement(result: Result): Element {
  const text = lines(
    ...(result.command === 'verify' ? newsFacts(result, true).map((fact) => fact.join(': ')) : []),
    result.account && `Checked ${shareOf(result.account)}`,
    ...uncheckedLines(result).map((line) => line.text),
    ...graveDefectsOf(result).map(({ id, title, advice }) => `Grave known defect ${id}: ${title}. ${advice}`),
  );
  return element('system-out', printable(text));
}

function casesOf(result: Result): TestCase[] {
  const cases = [...ownCases(result), ...accountCases(result)];
  // A gate can fail on coverage alone, which no scenario would show.
  if (result.passed || cases.some(({ failure }) => failure)) return cases;
  return [
    ...cases,
    { suite: 'gate', name: 'the gate holds', failure: { message: result.reasons.join(', '), type: 'gate' } },
  ];
}

function caseElement({ suite, name, seconds = 0, failure, skipped, output }: TestCase): Element {
  const { message = '', type = '', text = message } = failure ?? {};
  const content = [
    ...(failure ? [element('failure', printable(text), { message: printable(message), type })] : []),
    ...(skipped ? [element('skipped', [], { message: printable(skipped) })] : []),
    ...(output ? [element('system-out', printable(output))] : []),
  ];
  return element('testcase', content, { name: printable(name), classname: printable(suite), time: seconds.toFixed(3) });
}

function countsOf(name: string, cases: readonly TestCase[]): Record<string, string> {
  return {
    name: printable(name),
    tests: String(cases.length),
    failures: String(cases.filter(({ failure }) => failure).length),
    errors: '0',
    time: cases.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3),
  };
}

export function junitOf(result: Result): string {
  const cases = casesOf(result);
  const suites = [...new Set(cases.map(({ suite }) => suite))].map((suite, place) => {
    const own = cases.filter((each) => each.suite === suite);
    return element('testsuite', [...own.map(caseElement), ...(place === 0 ? [accountElement(result)] : [])], {
      ...countsOf(suite, own),
      skipped: String(own.filter(({ skipped }) => skipped).length),
    });
  });
  const root = element('testsuites', suites, countsOf(titleOf(result), cases));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${serialize(root).replace(/(?<=>)(?=<\/?test)/g, '\n')}\n`;
}
