import { SecretNames } from '../connect/mask/secret-names.js';
import { parseTarget } from '../drive/targets/spec.js';
import { readRules } from '../judge/diff/accept.js';
import { rehearse } from '../judge/upgrade/rehearse.js';
import { clearReports } from '../report/formats.js';
import type { ChangeFlags, TargetFlags } from './flags.js';
import { interruptibly } from './interrupt.js';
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
