import type { DiffOptions, StartOptions, VerifyOptions } from '../options/table.js';
import type { DiffResult, VerifyResult } from '../results/format/result.js';
import type { Appng, Client } from './servers.js';

// Every suite imports the package, so what only these functions need is loaded when they are called.

/** Runs the suites against a target. The result is what `report.json` holds; no file is written. */
export async function verify(target: string, options: VerifyOptions = {}): Promise<VerifyResult> {
  return (await import('./checked.js')).verifyTarget(target, options);
}

/** What changed from one target to another. */
export async function diff(old: string, now: string, options: DiffOptions = {}): Promise<DiffResult> {
  return (await import('./checked.js')).diffTargets(old, now, options);
}

/** Boots a private appNG from a `jvm:` or `docker:` target. It is gone when it is stopped, or when this process ends. */
export async function startAppng(target: string, options: StartOptions = {}): Promise<Appng> {
  return (await import('./servers.js')).start(target, options);
}

/** Logs in to a running appNGizer. */
export async function connect(server: { readonly url: string; readonly secret: string }): Promise<Client> {
  return (await import('./servers.js')).connectTo(server);
}
