import { readRules } from '../diff/accept.js';
import { SecretNames } from '../mask/names.js';
import { clearReports } from '../report/files.js';
import { parseTarget } from '../target/spec.js';
import { rehearse } from '../upgrade/rehearse.js';
import { interruptibly } from './interrupt.js';
import type { ChangeFlags, TargetFlags } from './options.js';
import { publish } from './publish.js';
import { terminalProgress } from './terminal-progress.js';

export async function upgradeCommand(
  old: string,
  now: string,
  flags: TargetFlags & ChangeFlags & { readonly from?: string },
): Promise<number> {
  clearReports(flags.reports);
  const rules = flags.accept === undefined ? undefined : readRules(flags.accept);
  const progress = terminalProgress();
  const options = { ...flags, rules, progress, secretNames: new SecretNames(flags) };
  return interruptibly(undefined, progress, async (signal) =>
    publish(await rehearse(parseTarget(old), parseTarget(now), { ...options, signal }), flags),
  );
}
