export { HarnessError } from './errors.js';
export {
  type Appng,
  type Client,
  connect,
  type DiffOptions,
  diff,
  startAppng,
  type VerifyOptions,
  verify,
} from './library/library.js';
export type { StartOptions } from './library/options.js';
export type { Finding } from './result/common.js';
export type { Change, DiffResult } from './result/diff.js';
export type { VerifyResult } from './result/verify.js';
export * from './scenario/public.js';
