import { matrixOf } from '../diff/matrix/matrix.js';
import { runDiff } from '../diff/run-diff.js';
import { runSides } from '../diff/run-sides.js';
import { SecretNames } from '../mask/secret-names.js';
import type { DATA, DIFF, KNOWN, RUNNING, SERVER, Settings, SIDES } from '../options/table.js';
import { published } from '../reports/words/worded.js';
import type { Result } from '../results/format/result.js';
import { readRules } from '../results/gate/accept.js';
import type { Verdict } from '../results/gate/gate.js';
import { withReports } from '../store/reports-folder.js';
import { outlivesRun } from '../targets/open.js';
import { parseTarget, shippedReleases, type TargetSpec } from '../targets/spec.js';
import { demandApart } from '../upgrade/copy/source.js';
import type { CopyOptions } from '../upgrade/copy/start.js';
import type { OUTPUT } from './commands.js';
import { interruptibly, TIDYING } from './interrupt.js';
import { publish } from './publish.js';

// The commands that compare several targets.

type Flags<Table> = Settings<Table & typeof OUTPUT>;

function comparing(
  specs: readonly TargetSpec[],
  flags: Flags<typeof RUNNING>,
  compare: (signal: AbortSignal) => Promise<Result>,
): Promise<Verdict> {
  const lastWords = specs.some((spec) => outlivesRun(spec, flags)) ? TIDYING : undefined;
  return withReports(flags.reports, () =>
    interruptibly(lastWords, flags.progress, async (signal) => publish(await compare(signal), flags)),
  );
}

export function diffCommand(old: string, now: string, flags: Flags<typeof DIFF>): Promise<Verdict> {
  const specs = [parseTarget(old), parseTarget(now)] as const;
  return comparing(specs, flags, (signal) => runDiff(...specs, { ...flags, signal }));
}

export function matrixCommand(labels: readonly string[], flags: Flags<typeof SIDES & typeof KNOWN>): Promise<Verdict> {
  const specs = (labels.length > 0 ? labels : shippedReleases()).map(parseTarget);
  return comparing(specs, flags, async (signal) =>
    published(await matrixOf(runSides(specs, { ...flags, signal }, false), flags), flags),
  );
}

export function upgradeCommand(
  old: string,
  now: string,
  flags: Flags<typeof DATA & typeof SERVER> & CopyOptions,
): Promise<Verdict> {
  demandApart(flags.home ?? [], flags.reports);
  return comparing([], flags, async (signal) => {
    const options = {
      ...flags,
      signal,
      rules: readRules(flags.accept, flags.narrowAccept),
      secretNames: new SecretNames(flags),
    };
    const { rehearse } = await import('../upgrade/rehearse.js');
    const result = await rehearse(parseTarget(old), parseTarget(now), options);
    options.rules.saveNarrowed(flags.progress);
    return published(result, flags);
  });
}
