// What a suite uses. The package exports it, and so does the module that a user's suite gets under the package's name.

export type { Contract } from '../contract/contract.js';
export type { Declaration } from '../contract/extension.js';
export type { Feature } from '../contract/features.js';
export type { Operation } from '../contract/operation.js';
export { fillPath } from '../contract/route.js';
export { OPERATIONS } from '../contract/table.js';
export { SECRET } from '../mask/placeholders.js';
export type { Api } from './client/api.js';
export type { ClientOptions, RawRequest } from './client/caller.js';
export type { Collection } from './client/endpoints.js';
export type { Reply } from './client/reply.js';
export type * from './client/types.js';
export type { Expect } from './expect.js';
export type { Given } from './given.js';
export type { Access } from './guard.js';
export type { LimitSearch } from './limit.js';
export type { BuiltPackage, PackageSpec } from './package.js';
export type { Pattern } from './pattern.js';
export { operation, type ScenarioBody, type ScenarioContext, type ScenarioOptions, scenario } from './scenario.js';
