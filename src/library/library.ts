import type { DefectSeverity } from '../contract/defect.js';
import type { DiffResult, FailOn } from '../result/diff.js';
import type { VerifyResult } from '../result/verify.js';
import type { Api } from '../scenario/client/api.js';
import type { RunOptions, StartOptions } from './options.js';

// Every suite imports the package, so what only these functions need is loaded when they are called.

export interface SelectOptions extends RunOptions {
  /** A folder of your own suites, in place of the shipped ones. */
  readonly suites?: string;
  readonly grep?: string;
  readonly allowUnchecked?: boolean;
}

export interface VerifyOptions extends SelectOptions {
  readonly strict?: boolean;
  readonly failOnKnown?: DefectSeverity;
  readonly bail?: boolean;
  readonly jobs?: number;
  /** The file of an earlier report. */
  readonly since?: string;
  readonly minCoverage?: number;
  /** A file of accepted findings. */
  readonly baseline?: string;
}

export interface DiffOptions extends SelectOptions {
  readonly failOn?: FailOn;
  /** A file of accepted changes. */
  readonly accept?: string;
  /** For a client's traffic: folders with a snapshot of its server, and with that server's packages. */
  readonly snapshot?: string;
  readonly packages?: string;
  readonly remoteRepositories?: boolean;
}

export interface Appng {
  /** Of `/appNGizer/`. */
  readonly url: string;
  readonly secret: string;
  readonly release: string;
  /** An empty folder on the server, for a LOCAL repository. */
  readonly repositoryDir: string;
  stop(): Promise<void>;
}

export interface Client {
  /** As in a scenario, but it may do anything, and nothing is removed afterwards. */
  readonly api: Api;
  readonly release: string;
  close(): Promise<void>;
}

/** Runs the suites against a target. The result is what `report.json` holds; no file is written. */
export async function verify(target: string, options: VerifyOptions = {}): Promise<VerifyResult> {
  return (await import('./runs.js')).verifyTarget(target, options);
}

/** What changed from one target to another. */
export async function diff(old: string, now: string, options: DiffOptions = {}): Promise<DiffResult> {
  return (await import('./runs.js')).diffTargets(old, now, options);
}

/** Boots a private appNG from a `jvm:` or `docker:` target. It is gone when it is stopped, or when this process ends. */
export async function startAppng(target: string, options: StartOptions = {}): Promise<Appng> {
  return (await import('./servers.js')).start(target, options);
}

/** Logs in to a running appNGizer. */
export async function connect(server: { readonly url: string; readonly secret: string }): Promise<Client> {
  return (await import('./servers.js')).connectTo(server);
}
