import { matrixOf } from '../diff/matrix.js';
import { clearReports } from '../report/files.js';
import { parseTarget, shippedReleases } from '../target/spec.js';
import type { CompareFlags } from './options.js';
import { publish } from './publish.js';
import { withSides } from './sides.js';

export async function matrixCommand(labels: readonly string[], flags: CompareFlags): Promise<number> {
  clearReports(flags.reports);
  const specs = (labels.length > 0 ? labels : shippedReleases()).map(parseTarget);
  return withSides(specs, flags, async (sides) => publish(await matrixOf(sides, flags.allowUnchecked), flags));
}
