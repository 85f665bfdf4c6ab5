export type { Contract } from './contract/contract.js';
export type { Operation } from './contract/operation.js';
export { OPERATIONS } from './contract/operations.js';
export { fillPath } from './contract/route.js';
export { SECRET } from './mask/placeholders.js';
export type { Api } from './scenario/client/api.js';
export type { ClientOptions, RawRequest } from './scenario/client/caller.js';
export type { Collection } from './scenario/client/endpoints.js';
export type { Reply } from './scenario/client/reply.js';
export type * from './scenario/client/types.js';
export type { Expect } from './scenario/expect.js';
export type { Given } from './scenario/given.js';
export type { BuiltPackage, PackageSpec } from './scenario/package.js';
export type { Pattern } from './scenario/pattern.js';
export {
  type Access,
  type ScenarioBody,
  type ScenarioContext,
  type ScenarioOptions,
  scenario,
} from './scenario/scenario.js';
