import { readRules } from '../diff/accept.js';
import { diffSides } from '../diff/diff.js';
import type { Side } from '../diff/side.js';
import { clearReports } from '../report/files.js';
import type { FailOn } from '../result/diff.js';
import { parseTarget } from '../target/spec.js';
import type { CompareFlags } from './options.js';
import { publish } from './publish.js';
import { withSides } from './sides.js';

export async function diffCommand(
  old: string,
  now: string,
  flags: CompareFlags & { readonly failOn: FailOn; readonly accept?: string },
): Promise<number> {
  clearReports(flags.reports);
  const rules = flags.accept === undefined ? undefined : readRules(flags.accept);
  return withSides([parseTarget(old), parseTarget(now)], { ...flags, followsRecording: true }, async (sides) => {
    const both: Side[] = [];
    for await (const side of sides) both.push(side);
    return publish(diffSides(...(both as [Side, Side]), { ...flags, rules }), flags);
  });
}
