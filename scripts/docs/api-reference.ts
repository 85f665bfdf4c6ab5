import { Contract } from '../../src/contract/contract.js';
import { FEATURES } from '../../src/contract/features.js';
import type { Operation } from '../../src/contract/operation.js';
import { OPERATIONS } from '../../src/contract/table.js';
import { shippedReleases } from '../../src/targets/spec.js';
import { GENERATED, releasesIn, table } from './markdown.js';

const INTRODUCTION = `# The appNGizer API

${GENERATED}

The ${OPERATIONS.length} operations with the statuses that each should give. Paths are below \`/appNGizer\`. Where appNG answers otherwise, that is a
[known defect](known-defects.md); [appNG's manual](manual-errata.md) differs in places.

- Log in with \`POST /\` and keep the cookie. From 1.22.0, \`Authorization: Bearer <secret>\` works too. From 1.23.0 a session needs a User-Agent.
- With \`Accept: */*\` answers are \`application/xml\` before 1.23.0, and \`text/xml\` from then on. Requests may be either.
- [Filling a server with curl](targets.md#filling-one-with-curl) shows the usual bodies, and \`validate\` checks one against a release's XSD.
- A trailing slash is allowed. No 201 has a Location.
- From 1.25.0 a 400, 409 or 500 may carry \`<errors>\`.
- "Set aside" lists the codes that appNG's manual gives for the method but that cannot apply, and codes that cannot be provoked. They are
  outside the coverage total.`;

function section(operation: Operation): string {
  const { id, summary, releases, request, query, outcomes } = operation;
  const body =
    request && (request === 'text' || request === 'multipart' ? `Request: ${request}.` : `Request: \`<${request}>\`.`);
  const rows = outcomes
    .filter(({ unprovoked }) => !unprovoked)
    .map((outcome) => [
      String(outcome.status),
      outcome.cause + (outcome.root ? `: \`<${outcome.root}>\`` : ''),
      releasesIn(outcome.releases ?? releases),
    ]);
  const setAside = new Contract(shippedReleases().at(-1) ?? '')
    .setAsideOf(operation)
    .map(({ status, reason }) => `${status} (${reason})`);
  return [
    `## ${id}`,
    [
      `${summary}.`,
      body,
      query && `Query, ${releasesIn(query.releases)}: ${query.names.map((name) => `\`${name}\``).join(', ')}.`,
    ]
      .filter(Boolean)
      .join(' '),
    table(['Status', 'When', 'Releases'], rows),
    ...(setAside.length > 0 ? [`Set aside: ${setAside.join('; ')}.`] : []),
  ].join('\n\n');
}

function features(): string {
  const rows = Object.entries(FEATURES).map(([name, releases]) => [`\`${name}\``, releasesIn(releases)]);
  return `## Features\n\nA [scenario](scenarios.md#options) asks for these by name.\n\n${table(['Feature', 'Releases'], rows)}`;
}

export function apiReference(): string {
  return `${[INTRODUCTION, ...OPERATIONS.map(section), features()].join('\n\n')}\n`;
}
