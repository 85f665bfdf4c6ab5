import fc from 'fast-check';
import { OWN } from '../../bodies/names.js';
import { anyText, labelOf, labelsOf, simplerTexts, TROUBLES, word } from '../../bodies/troubles.js';
import type { Operation } from '../../contract/operation.js';
import { Drafts } from '../../scenarios/drafts.js';
import { type BuiltPackage, buildPackage, zipOf } from '../../scenarios/package.js';
import { type Case, call, draftOf, type Generator, type Phase, type Plan } from '../case.js';
import { installCall, memberPath, packageRemoval, resourceCalls, type Setting, uploadCall } from './fixtures.js';

interface Change {
  readonly field: string;
  readonly text: string;
}

/** Files that are no package. */
const RUINS: Readonly<Record<string, (whole: Uint8Array) => Uint8Array>> = {
  empty: () => new Uint8Array(),
  cut: (whole) => whole.subarray(0, whole.length >> 1),
  'no-descriptor': () => zipOf({ 'readme.txt': 'text' }),
  'malformed-descriptor': () => zipOf({ 'application.xml': '<application' }),
  'foreign-descriptor': () => zipOf({ 'application.xml': '<other/>' }),
};

const TEXT_FIELDS = [
  'name',
  'displayName',
  'version',
  'timestamp',
  'role',
  'permission',
  'property',
  'value',
  'fileName',
];
const SAMPLES: readonly string[] = ['x'.repeat(300), '', ...TROUBLES.map(([, sample]) => sample), 'x'.repeat(70)];

function packageWith(changed: (field: string) => string | undefined): BuiltPackage {
  const own = (field: string): string | undefined => (changed(field) === undefined ? undefined : OWN + changed(field));
  const [role, permission, property, value] = ['role', 'permission', 'property', 'value'].map(changed);
  const built = buildPackage({
    name: own('name') ?? `${OWN}app`,
    displayName: changed('displayName') ?? 'An application',
    version: `1.0.0${changed('version') ?? ''}`,
    timestamp: `20200101-1200${changed('timestamp') ?? ''}`,
    roles: role === undefined ? {} : { [role]: [] },
    permissions: permission === undefined ? [] : [permission],
    properties: (property ?? value) === undefined ? {} : { [property ?? 'colour']: value ?? 'red' },
  });
  return {
    ...built,
    fileName: own('fileName') ?? built.fileName,
    content: RUINS[changed('content') ?? '']?.(built.content) ?? built.content,
  };
}

/** The cases of the upload. A package that is taken is installed too, since that is when appNG reads most of it. */
export function uploadGenerator(operation: Operation, { standard }: Setting): Generator {
  const flags = standard.contract.is(operation.query?.releases)
    ? (operation.query?.names ?? []).map((name) => `?${name}`)
    : [];
  const repository = new Drafts(OWN, true).repository();
  const traitOf = ({ field, text }: Change): Case['traits'][number] => ({
    field,
    label: field === 'content' ? text : text.length > 64 ? 'long' : labelOf(text),
  });

  function caseOf(phase: Phase, changes: readonly Change[]): Case | undefined {
    const changed = (field: string): string | undefined =>
      changes.find((change) => change.field === field)?.text.replace(/(\.|%2e){2,}/gi, '.');
    const built = packageWith(changed);
    const query = new URLSearchParams(
      changes.flatMap(({ field, text }): [string, string][] => (field.startsWith('?') ? [[field.slice(1), text]] : [])),
    );
    const isRuined = (changed('content') ?? changed('part')) !== undefined;
    if (phase === 'invalid' && !isRuined) return undefined;
    const upload = uploadCall('probe', repository.name, built, query.size > 0 ? `?${query}` : '', changed('part'));
    const [creation, removal] = resourceCalls(standard, 'repository', repository);
    const application = memberPath('application', built.name);
    const isAddressable = !/[/\\\p{Cc}]/u.test(built.name + built.version + built.timestamp);
    const calls = [
      creation,
      { ...upload, statuses: isRuined ? [400] : undefined, isNeeded: true },
      call('read', 'GET', memberPath('repository', repository.name)),
      // An application that cannot be addressed could never be removed.
      ...(isAddressable
        ? [
            installCall('read', standard, repository.name, built),
            call('read', 'GET', application),
            call('tidy', 'DELETE', application),
          ]
        : []),
      ...(isAddressable && !isRuined ? packageRemoval(standard, repository.name, built) : []),
      removal,
    ];
    return { operation: operation.id, phase, traits: changes.map(traitOf), fixtures: [], calls };
  }

  const simpler = (change: Change): Change[] =>
    TEXT_FIELDS.includes(change.field) && change.text.length <= 64
      ? [...simplerTexts(change.text)].map((text) => ({ ...change, text }))
      : [];
  const plan =
    (phase: Phase, changes: readonly Change[]): Plan =>
    (isWanted) => {
      const wanted = changes.filter((change) =>
        [traitOf(change).label, ...labelsOf(change.text)].every((label) => isWanted({ field: change.field, label })),
      );
      return phase === 'valid' || wanted.length === changes.length
        ? draftOf(wanted, (some) => caseOf(phase, some), simpler)
        : undefined;
    };
  const ruins: Change[] = [
    ...Object.keys(RUINS).map((text) => ({ field: 'content', text })),
    { field: 'part', text: 'other' },
  ];
  const some = (field: string, texts: fc.Arbitrary<string>): fc.Arbitrary<Change[]> =>
    fc.option(texts, { freq: 2 }).map((text) => (text === null ? [] : [{ field, text }]));
  const longWord = word.map((text) => `word${text}`);
  const valid = fc
    .tuple(
      some('name', word),
      some(
        'displayName',
        anyText.map((text) => `a${text}`),
      ),
      some('version', fc.constantFrom('-SNAPSHOT', '.1')),
      ...['role', 'permission', 'property'].map((field) => some(field, longWord)),
      some('value', anyText),
      ...flags.map((flag) => some(flag, fc.constantFrom('true', 'false'))),
    )
    .map((changes) => changes.flat());
  const boundaries = [
    ...SAMPLES.flatMap((text) => TEXT_FIELDS.map((field) => ({ field, text }))).toSpliced(
      TEXT_FIELDS.length,
      0,
      ...ruins,
    ),
    ...flags.flatMap((field) => ['true', '', 'perhaps'].map((text) => ({ field, text }))),
  ];
  return {
    operation: operation.id,
    weight: 3,
    boundaries: [[], ...boundaries.map((change) => [change])].map((changes) => plan('boundary', changes)),
    random: {
      valid: valid.map((changes) => plan('valid', changes)),
      invalid: fc.tuple(fc.constantFrom(...ruins), valid).map(([ruin, changes]) => plan('invalid', [ruin, ...changes])),
    },
  };
}
