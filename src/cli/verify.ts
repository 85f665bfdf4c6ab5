import { flagName } from '../options/row.js';
import { type Settings, VERIFY } from '../options/table.js';
import type { Verdict } from '../results/gate/gate.js';
import { readEarlierRun } from '../runs/choice/selection.js';
import { SITES_RUN } from '../runs/sites-run.js';
import { NEWEST_PUBLISHED } from '../server/maven/pins.js';
import { checkFile } from '../store/file.js';
import { amongReports, COVERAGE_FILES, holdsLog, saveLog, withReports } from '../store/reports-folder.js';
import { outlivesRun } from '../targets/open.js';
import { parseTarget, type TargetSpec } from '../targets/spec.js';
import { TargetError } from '../util/errors.js';
import { without } from '../util/lists.js';
import type { Progress } from '../util/progress.js';
import { commandLine } from '../util/shell.js';
import { type Hooks, runVerify } from '../verify/run-verify.js';
import type { OUTPUT } from './commands.js';
import { interruptibly, TIDYING } from './interrupt.js';
import { publish } from './publish.js';

export type VerifyFlags = Settings<typeof VERIFY & typeof OUTPUT>;

async function defaultTarget(progress: Progress): Promise<string> {
  try {
    (await import('../server/java/find.js')).findJava();
  } catch (error) {
    if (!(error instanceof TargetError)) throw error;
    progress.note(`${error.message} Verifying the recording of ${NEWEST_PUBLISHED} instead of a server.`);
    return NEWEST_PUBLISHED;
  }
  progress.note(`No target was given: verifying jvm:${NEWEST_PUBLISHED}.`);
  return `jvm:${NEWEST_PUBLISHED}`;
}

/** One scenario runs the same way again without these. */
const OF_A_WHOLE_RUN = ['grep', 'shard', 'since', 'jobs', 'bail', 'minCoverage', 'serverCoverage', 'updateBaseline'];

function againCommand({ label }: TargetSpec, flags: VerifyFlags, scenarioId: string): string {
  const repeated = without(Object.keys(VERIFY), [
    ...OF_A_WHOLE_RUN,
    'reports',
    'showData',
    'exclude',
    'onlyChanged',
    'base',
    'failOn',
    'accept',
    'narrowAccept',
  ]).flatMap((key) => {
    const [flag, value] = [flagName(key), flags[key as keyof typeof VERIFY]];
    if (Array.isArray(value))
      return value.flatMap((each) =>
        key === 'jvmOption' ? [`${flag}=${each}`] : [flag, key === 'imageEnv' ? each.replace(/=.*/s, '') : each],
      );
    return !value ? [] : value === true ? [flag] : [flag, String(value).replace(/\/\/[^/]*@/, '//')];
  });
  return commandLine([
    'appng-contract',
    'verify',
    label,
    ...repeated,
    ...(scenarioId === SITES_RUN ? [] : ['--grep', scenarioId]),
  ]);
}

/** What `verify` and `record` share. */
export function verifyAndPublish(spec: TargetSpec, flags: VerifyFlags, hooks: Hooks = {}): Promise<Verdict> {
  const { reports, progress } = flags;
  // The report of --since may be among those that are set aside.
  const earlier = readEarlierRun(flags.since);
  // A server that has failed has left its whole log there, which says more.
  const onLog = (text: string): void => void (holdsLog(reports) || saveLog(reports, 'server', text));
  if (flags.serverCoverage)
    for (const name of COVERAGE_FILES) checkFile(amongReports(reports, name, 'coverage report'));
  return withReports(reports, () =>
    interruptibly(outlivesRun(spec, flags) ? TIDYING : undefined, progress, async (signal) => {
      const result = await runVerify(spec, { ...flags, signal }, { ...hooks, earlier, onLog });
      return publish(result, flags, {
        again: ({ occurrences }) => againCommand(spec, flags, occurrences[0]?.scenario ?? ''),
      });
    }),
  );
}

/** `target` among the flags is the config file's. */
export async function verifyCommand(
  label: string | undefined,
  flags: VerifyFlags & { readonly target?: string },
): Promise<Verdict> {
  return verifyAndPublish(parseTarget(label ?? flags.target ?? (await defaultTarget(flags.progress))), flags);
}
