import { KNOWN_DEFECTS } from '../../src/contract/defects/all.js';
import type { Defect } from '../../src/contract/defects/defect.js';
import { GENERATED, releasesIn } from './markdown.js';

const INTRODUCTION = `# Known defects

${GENERATED}

${KNOWN_DEFECTS.length} faults of appNG that the suites and the fuzzer show. \`verify\` counts them and passes; \`--strict\` fails on them, and \`--fail-on-known\` on those of
at least [a severity](gating.md#known-defects). Each was seen on freshly started
servers of the shipped releases in its range. A bound that lies between two shipped releases was read from appNG's source.

To see one with its full requests, give its scenario to \`appng-contract verify RELEASE --strict --grep\`.`;

function section({ id, title, severity, releases, databases, request, advice, shownBy }: Defect): string {
  const facts = [
    `- Severity: ${severity}`,
    `- Releases: ${releasesIn(releases)}${databases ? `, on ${databases.join(' and ')}` : ''}`,
    `- Smallest request: ${request}`,
    shownBy ? `- Scenario: \`${shownBy}\`` : '- Only the fuzzer shows it',
  ];
  return [`## ${id}`, `${title.replaceAll('<', '&lt;')}.${advice ? ` ${advice}` : ''}`, facts.join('\n')].join('\n\n');
}

export function knownDefects(): string {
  return `${[INTRODUCTION, ...KNOWN_DEFECTS.map(section)].join('\n\n')}\n`;
}
