import type { Finding, ScenarioResult, VerifyResult } from '../run/result.js';
import { printable } from '../text.js';
import { type Element, element, serialize } from '../xml/tree.js';

function describe({ id, check, operation, message, expected, received, knownAs, occurrences, curl }: Finding): string {
  const lines = [
    `${operation}: ${message} (${check}, ${id}, ${knownAs ? `known as ${knownAs}` : 'new'})`,
    occurrences[0]?.location,
    expected && `expected ${expected}`,
    received && `received ${received}`,
    curl,
  ];
  return printable(lines.filter(Boolean).join('\n'));
}

function testCase(scenario: ScenarioResult, result: VerifyResult): Element {
  const findings = result.findings.filter(({ id }) => scenario.findings.includes(id));
  const failing = findings.filter(({ known }) => result.strict || !known);
  const tolerated = findings.filter((finding) => !failing.includes(finding));
  const [first] = failing;
  const content = [
    ...(first
      ? [
          element('failure', failing.map(describe).join('\n\n'), {
            message: printable(`${first.operation}: ${first.message}`),
            type: first.check,
          }),
        ]
      : []),
    ...(scenario.reason ? [element('skipped', [], { message: `${scenario.outcome}: ${scenario.reason}` })] : []),
    ...(tolerated.length > 0 ? [element('system-out', tolerated.map(describe).join('\n\n'))] : []),
  ];
  return element('testcase', content, {
    name: printable(scenario.title),
    classname: scenario.suite,
    time: scenario.seconds.toFixed(3),
  });
}

function counted(
  name: 'testsuite' | 'testsuites',
  title: string,
  children: readonly Element[],
  cases: readonly Element[],
): Element {
  const having = (child: string): string =>
    String(cases.filter((each) => each.children.some((part) => part.name === child)).length);
  const time = cases.reduce((sum, { attributes }) => sum + Number(attributes.time), 0).toFixed(3);
  const skipped: Record<string, string> = name === 'testsuite' ? { skipped: having('skipped') } : {};
  return element(name, children, {
    name: title,
    tests: String(cases.length),
    failures: having('failure'),
    errors: '0',
    ...skipped,
    time,
  });
}

export function junitOf(result: VerifyResult): string {
  const bySuite = new Map<string, Element[]>();
  for (const scenario of result.scenarios)
    bySuite.set(scenario.suite, [...(bySuite.get(scenario.suite) ?? []), testCase(scenario, result)]);
  // A gate can fail on coverage alone, which no scenario would show.
  if (!result.passed && result.scenarios.every(({ outcome }) => outcome !== 'failed')) {
    const failure = element('failure', [], { message: result.reasons.join(', '), type: 'gate' });
    bySuite.set('gate', [element('testcase', [failure], { name: 'the gate holds', classname: 'gate', time: '0.000' })]);
  }
  const suites = [...bySuite].map(([name, cases]) => counted('testsuite', name, cases, cases));
  const root = counted('testsuites', `appNG ${result.release}`, suites, [...bySuite.values()].flat());
  return `<?xml version="1.0" encoding="UTF-8"?>\n${serialize(root).replace(/(?<=>)(?=<\/?test)/g, '\n')}\n`;
}
