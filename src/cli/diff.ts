import { SecretNames } from '../connect/mask/secret-names.js';
import { parseTarget } from '../drive/targets/spec.js';
import { readRules } from '../judge/diff/accept.js';
import { diffSides } from '../judge/diff/compare-sides.js';
import type { Side } from '../judge/diff/side.js';
import { diffWithoutScenarios } from '../judge/diff/without-scenarios.js';
import { clearReports } from '../report/formats.js';
import type { ChangeFlags, CompareFlags } from './flags.js';
import { withSides } from './open-sides.js';
import { publish } from './publish.js';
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
