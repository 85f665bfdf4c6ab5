import { TargetError } from '../base/errors.js';
import { NEWEST_PUBLISHED } from '../base/release.js';
import { parseTarget } from '../drive/targets/spec.js';
import type { VerifyFlags } from './flags.js';
import { runSuites } from './run-suites.js';
import { terminalProgress } from './terminal-progress.js';

async function defaultTarget(): Promise<string> {
  const progress = terminalProgress();
  try {
    (await import('../connect/server/java/find.js')).findJava();
  } catch (error) {
    if (!(error instanceof TargetError)) throw error;
    progress.note(`${error.message} Verifying the recording of ${NEWEST_PUBLISHED} instead of a server.`);
    return NEWEST_PUBLISHED;
  }
  progress.note(`No target was given: verifying jvm:${NEWEST_PUBLISHED}.`);
  return `jvm:${NEWEST_PUBLISHED}`;
}

export async function verifyCommand(target: string | undefined, flags: VerifyFlags): Promise<number> {
  return runSuites(parseTarget(target ?? (await defaultTarget())), flags);
}
