/** Users' baselines and pipelines depend on these names. docs/checks.md describes each. */
export const CHECK_NAMES = [
  'no-server-error',
  'expected-status',
  'status-in-contract',
  'media-type',
  'well-formed',
  'schema-valid',
  'root-element',
  'links',
  'no-secret-leak',
  'requires-credentials',
  'written-is-read',
  'created-is-listed',
  'deleted-is-gone',
  'refused-has-no-effect',
  'request-valid',
  'expected-value',
  'scenario-error',
  'replay-miss',
] as const;

export type CheckName = (typeof CHECK_NAMES)[number];
