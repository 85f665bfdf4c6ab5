import { resolve } from 'node:path';
import { commandLine } from '../base/shell.js';
import type { Scenario } from '../drive/scenario/scenario.js';
import { openTarget, outlivesRun } from '../drive/targets/open.js';
import type { TargetSpec } from '../drive/targets/spec.js';
import type { Target } from '../drive/targets/target.js';
import type { VerifyResult } from '../judge/result/verify.js';
import { isSound } from '../judge/verify/gate.js';
import { jobsFor } from '../judge/verify/jobs.js';
import { select } from '../judge/verify/selection.js';
import { since } from '../judge/verify/since.js';
import { type VerifyOptions, verify } from '../judge/verify/verify.js';
import { clearReports, FORMATS } from '../report/formats.js';
import { openBaseline } from './baseline.js';
import type { VerifyFlags } from './flags.js';
import { interruptibly, TIDYING } from './interrupt.js';
import { publish } from './publish.js';
import { terminalProgress } from './terminal-progress.js';

export interface Hooks extends Pick<VerifyOptions, 'onRun'> {
  before?(target: Target, scenarios: readonly Scenario[]): void;
  after?(target: Target, result: VerifyResult): void;
}

/** The flags without which one scenario would not run the same way again. */
const REPEATED = [
  'suites',
  'schema',
  'database',
  'mavenRepo',
  'baseImage',
  'databaseImage',
  'imagePort',
  'imageEnv',
  'imageFile',
  'secretFile',
  'write',
  'disposable',
  'repositoryDir',
  'timeout',
  'strict',
  'failOnKnown',
  'allowUnchecked',
  'baseline',
  'mask',
  'unmask',
] as const;

function againCommand({ label }: TargetSpec, flags: VerifyFlags, scenarioId: string): string {
  const repeated = REPEATED.flatMap((key) => {
    const value = flags[key];
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    if (Array.isArray(value))
      return value.flatMap((each) => [flag, key === 'imageEnv' ? each.replace(/=.*/s, '') : each]);
    return value === undefined ? [] : value === true ? [flag] : [flag, String(value).replace(/\/\/[^/]*@/, '//')];
  });
  return commandLine(['appng-contract', 'verify', label, ...repeated, '--grep', scenarioId]);
}

/** What `verify` and `record` share: open the target, run, report, close. */
export async function runSuites(spec: TargetSpec, flags: VerifyFlags, hooks: Hooks = {}): Promise<number> {
  const progress = terminalProgress();
  // Before the reports are cleared, among which that of --since may be.
  const isEarlierReport =
    flags.since !== undefined && resolve(flags.since) === resolve(flags.reports, FORMATS.json.file);
  if (!isEarlierReport) clearReports(flags.reports);
  const baseline = openBaseline(flags, progress);
  const chosen = await select([spec], flags);
  const selection = flags.since === undefined ? chosen : since(chosen, flags.since);
  clearReports(flags.reports);
  const servers = jobsFor(spec, flags, selection.scenarios.length / (flags.shard?.total ?? 1));

  return interruptibly(outlivesRun(spec, flags) ? TIDYING : undefined, progress, async (signal) => {
    const target = await openTarget(spec, { ...flags, servers: Math.ceil(servers), progress });
    let result: VerifyResult;
    try {
      hooks.before?.(target, selection.scenarios);
      if (spec.kind !== 'recording') progress.note(`Running the suites against appNG ${target.origin.release}`);
      result = await verify(target, selection.scenarios, {
        ...flags,
        progress,
        signal,
        ...baseline,
        ...selection,
        onRun: hooks.onRun,
      });
    } finally {
      await target.close();
    }
    const exitCode = publish(result, flags, ({ occurrences }) =>
      againCommand(spec, flags, occurrences[0]?.scenario ?? ''),
    );
    baseline.update(result, isSound(result, flags.bail));
    hooks.after?.(target, result);
    return exitCode;
  });
}
