export { HarnessError } from './base/errors.js';
export * from './drive/scenario/public.js';
export type { Finding } from './judge/result/common.js';
export type { Change, DiffResult } from './judge/result/diff.js';
export type { VerifyResult } from './judge/result/verify.js';
export { connect, diff, startAppng, verify } from './library/library.js';
export type { DiffOptions, StartOptions, VerifyOptions } from './library/options/table.js';
export type { Appng, Client } from './library/servers.js';
