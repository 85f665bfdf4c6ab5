import { readRules } from '../diff/accept.js';
import { diffSides } from '../diff/diff.js';
import type { Side } from '../diff/side.js';
import { diffWithoutScenarios } from '../diff/targets.js';
import { SecretNames } from '../mask/names.js';
import { clearReports } from '../report/files.js';
import { parseTarget } from '../target/spec.js';
import type { ChangeFlags, CompareFlags } from './options.js';
import { publish } from './publish.js';
import { withSides } from './sides.js';
import { terminalProgress } from './terminal-progress.js';

export async function diffCommand(old: string, now: string, flags: CompareFlags & ChangeFlags): Promise<number> {
  clearReports(flags.reports);
  const rules = flags.accept === undefined ? undefined : readRules(flags.accept);
  const specs = [parseTarget(old), parseTarget(now)] as const;
  const options = { ...flags, rules, progress: terminalProgress(), secretNames: new SecretNames(flags) };
  const direct = await diffWithoutScenarios(...specs, options);
  if (direct) return publish(direct, flags);
  return withSides(specs, { ...flags, followsRecording: true }, async (sides) => {
    const both: Side[] = [];
    for await (const side of sides) both.push(side);
    return publish(diffSides(...(both as [Side, Side]), { ...flags, rules }), flags);
  });
}
