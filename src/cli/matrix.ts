import { parseTarget, shippedReleases } from '../drive/targets/spec.js';
import { matrixOf } from '../judge/diff/matrix.js';
import { clearReports } from '../report/formats.js';
import type { CompareFlags } from './flags.js';
import { withSides } from './open-sides.js';
import { publish } from './publish.js';

export async function matrixCommand(labels: readonly string[], flags: CompareFlags): Promise<number> {
  clearReports(flags.reports);
  const specs = (labels.length > 0 ? labels : shippedReleases()).map(parseTarget);
  return withSides(specs, flags, async (sides) => publish(await matrixOf(sides, flags.allowUnchecked), flags));
}
