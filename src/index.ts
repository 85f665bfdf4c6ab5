export { connect, diff, startAppng, verify } from './library/library.js';
export type { Appng, Client } from './library/servers.js';
export type { DiffOptions, StartOptions, VerifyOptions } from './options/table.js';
export type { Finding } from './results/format/common.js';
export type { Change, DiffResult } from './results/format/diff.js';
export type { VerifyResult } from './results/format/verify.js';
export * from './scenarios/public.js';
export { HarnessError } from './util/errors.js';
