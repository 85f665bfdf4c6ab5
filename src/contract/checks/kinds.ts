/** Each check with the kinds of problem that it finds. Users' pipelines depend on these names. docs/checks.md describes each check. */
const KINDS_BY_CHECK = {
  'no-server-error': ['server-error', 'no-answer'],
  'expected-status': ['wrong-status'],
  'status-in-contract': ['undocumented-status'],
  'media-type': ['wrong-media-type'],
  'well-formed': ['malformed'],
  'schema-valid': ['breaks-schema'],
  'root-element': ['wrong-root'],
  links: [
    'no-link',
    'relative-link',
    'outside-link',
    'unencoded-link',
    'twice-encoded-link',
    'dead-link',
    'wrong-link',
  ],
  'no-secret-leak': ['secret-shown', 'password-not-hashed', 'digests-listed'],
  'requires-credentials': ['stranger-served'],
  'written-is-read': ['not-kept'],
  'created-is-listed': ['not-shown', 'listed-twice'],
  'deleted-is-gone': ['still-shown'],
  'refused-has-no-effect': ['refused-but-changed', 'refused-but-made', 'refused-but-gone'],
  'operation-exists': ['operation-lacking'],
  'sites-run': ['site-down', 'not-loaded'],
  'request-valid': [
    'no-such-operation',
    'request-not-xml',
    'request-malformed',
    'request-invalid',
    'request-wrong-root',
  ],
  'expected-value': ['wrong-value', 'not-listed-once', 'listed', 'unlike-model'],
  'scenario-error': ['scenario-error'],
} as const;

export type CheckName = keyof typeof KINDS_BY_CHECK;
export type ProblemKind = (typeof KINDS_BY_CHECK)[CheckName][number];

export const CHECK_NAMES = Object.keys(KINDS_BY_CHECK) as [CheckName, ...CheckName[]];
export const PROBLEM_KINDS = Object.values(KINDS_BY_CHECK).flat() as [ProblemKind, ...ProblemKind[]];

export function checkFor({ kind }: { readonly kind: ProblemKind }): CheckName {
  return CHECK_NAMES.find((check) => KINDS_BY_CHECK[check].some((each) => each === kind)) as CheckName;
}
