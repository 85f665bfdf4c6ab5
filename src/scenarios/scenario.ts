import { z } from 'zod';
import type { Problem } from '../contract/checks/problem.js';
import type { Standard, Step } from '../contract/checks/step.js';
import type { Contract } from '../contract/contract.js';
import { DECLARATION, type Declaration } from '../contract/extension.js';
import type { Feature } from '../contract/features.js';
import type { Control, Fixtures, Limit } from '../recordings/expectations.js';
import type { Api } from './client/api.js';
import type { Expect } from './expect.js';
import type { Given } from './given.js';
import type { Access } from './guard.js';
import type { LimitSearch } from './limit.js';
import type { Location } from './location.js';
import type { ServerControls } from './server-controls.js';
import type { Stage } from './stage.js';

export interface ScenarioOptions {
  /** Default: `write`. */
  readonly access?: Access;
  /** A semver range such as `>=1.17.0`. Default: every release. */
  readonly releases?: string;
  /** Only for the releases that have this feature. */
  readonly feature?: Feature;
  /** `database-server`: MariaDB or PostgreSQL. `throw-away`: a server that the harness started, whose database it can cut. */
  readonly needs?: readonly ('database-server' | 'throw-away')[];
  /**
   * Its turn on throw-away servers.
   * - `first`: on the first server before all others, for answers that depend on row ids or on what ran before.
   * - `early`: next, on the last server and in a fixed order. It suits one that restarts the platform, after which the JVM is slow again.
   * - `last`: on the first server when all others have ended, for one that may damage it.
   */
  readonly turn?: 'first' | 'early' | 'last';
  /** How many seconds it may take. Default: 900, and 60 without a request. */
  readonly timeout?: number;
  /** The title that it had when it was first recorded. Its id is made from that, so that recordings stay comparable. */
  readonly formerTitle?: string;
}

export interface ScenarioContext {
  readonly api: Api;
  readonly given: Given;
  readonly expect: Expect;
  readonly contract: Contract;
  readonly server: ServerControls;
  /** Measures how large a value may be. `diff` names a limit that has moved, with both values. */
  limit(search: LimitSearch): Promise<number>;
  /** Says why a part of the scenario could not be checked. The verdict names it, and the scenario goes on. */
  notChecked(reason: string): void;
}

export type ScenarioBody = (context: ScenarioContext) => Promise<void>;

export interface Definition extends ScenarioOptions {
  readonly title: string;
  readonly body: ScenarioBody;
  /** Its stack shows where the scenario was declared. */
  readonly origin: Error;
}

export interface Scenario extends ScenarioOptions {
  readonly title: string;
  /** `<suite>/<title as a file name>`. It names the cassette. */
  readonly id: string;
  readonly suite: string;
  readonly access: Access;
  /** A hash of its suite's file and the helpers beside it. */
  readonly source?: string;
  /** It is the user's, who then expects it to be checked. */
  readonly isOwn?: boolean;
  /** Of a probe: the operation that it tries. */
  readonly probes?: string;
  /** No suite has it; only its cassette is left. */
  readonly isOrphan?: boolean;
  /** `fixtures` stand in place of today's. */
  run(standard: Standard, stage: Stage, signal?: AbortSignal, fixtures?: Fixtures): Promise<ScenarioRun>;
}

// On globalThis, since a user's suite may load a second copy of this module.
const REGISTRY = Symbol.for('appng-contract.definitions');
const DECLARED = Symbol.for('appng-contract.declarations');
const registry = globalThis as { [REGISTRY]?: Definition[]; [DECLARED]?: Declaration[] };

/** Declares a scenario of the suite whose file is being loaded. */
export function scenario(title: string, body: ScenarioBody): void;
export function scenario(title: string, options: ScenarioOptions, body: ScenarioBody): void;
export function scenario(title: string, second: ScenarioOptions | ScenarioBody, third?: ScenarioBody): void {
  const [options, body] = typeof second === 'function' ? [{}, second] : [second, third];
  if (typeof title !== 'string' || typeof body !== 'function')
    throw new TypeError('scenario() takes a title and a function');
  registry[REGISTRY] ??= [];
  registry[REGISTRY].push({ ...options, title, body, origin: new Error() });
}

/** Declares an operation that no release has, or further statuses and parameters of one that they have. */
export function operation(id: string, facts: Omit<Declaration, 'operation'> = {}): void {
  const { data, error } = DECLARATION.safeParse({ ...facts, operation: id });
  if (error) throw new TypeError(`operation(${JSON.stringify(id)}): ${z.prettifyError(error).replace(/\s+/g, ' ')}`);
  registry[DECLARED] ??= [];
  registry[DECLARED].push(data);
}

export const takeDeclarations = (): Declaration[] => registry[DECLARED]?.splice(0) ?? [];

/** The scenarios declared since the last call. */
export function takeDefinitions(): Definition[] {
  return registry[REGISTRY]?.splice(0) ?? [];
}

/** How one scenario went on one target. */
export interface ScenarioRun {
  readonly steps: readonly Step[];
  /** Those of the steps that only tidied up. */
  readonly removals: ReadonlySet<Step>;
  /** The steps that got a status which the scenario expected. */
  readonly covering: readonly Step[];
  /** Of a long run: the only steps that may show what the contract does not know. */
  readonly notable?: readonly Step[];
  readonly problems: readonly (Problem & { readonly location?: Location })[];
  /** Those that the scenario's own expectations found, also where a check explains them. */
  readonly failures: readonly Problem[];
  readonly controls: readonly Control[];
  readonly limits: readonly Limit[];
  /** What the user should know of how it ran. */
  readonly notes?: readonly string[];
  /** The names of what was made beforehand, because a client's traffic had found it, and of those with all their fields. */
  readonly prepared?: Readonly<Record<'names' | 'faithful', ReadonlySet<string>>>;
  /** How the scenario and its cassette differ, if they do. */
  readonly miss?: string;
  /** Why a part of it was not checked, though it went on. */
  readonly unchecked?: string;
  /** What it lacked to go on. */
  readonly lacked?: string;
  /** It ran to its end, so a known defect that did not show is gone. */
  readonly complete: boolean;
  /** It is a client's traffic, all of which was checked. That is not `complete`, as it looks for no defect. */
  readonly isWhole?: boolean;
  readonly skipped?: string;
  readonly leftovers: readonly string[];
}

/** The run of steps that no scenario has sent just now. */
export function runOfSteps(
  steps: readonly Step[],
  problems: readonly Problem[],
  more: Partial<ScenarioRun>,
): ScenarioRun {
  const nothing = { removals: new Set<Step>(), covering: [], failures: [], controls: [], limits: [], leftovers: [] };
  return { ...nothing, steps, problems, complete: false, ...more };
}

/** The suite of the scenarios that the harness makes up for what a build adds. */
export const PROBES = 'new-operation';
