import { randomInt } from 'node:crypto';
import { fuzz } from '../fuzz/fuzz.js';
import { Tally } from '../fuzz/hunt/tally.js';
import { readSaved, removeSavedBut, savedFolder, writeSaved } from '../fuzz/save/finding-file.js';
import { Log, replayLog } from '../fuzz/save/log.js';
import { fuzzResult } from '../fuzz/save/result.js';
import { Session } from '../fuzz/send/session.js';
import type { Settings } from '../options/table.js';
import { isSomeones } from '../recordings/recording.js';
import { saveTake } from '../recordings/save.js';
import { published } from '../reports/words/worded.js';
import type { JudgedFuzz } from '../results/format/judged.js';
import type { Finding } from '../results/format/result.js';
import type { Verdict } from '../results/gate/gate.js';
import { type Baseline, openBaseline } from '../runs/baseline-update.js';
import { Interrupted } from '../scenarios/signals.js';
import { withClaim } from '../store/claim.js';
import { checkFolder } from '../store/folder.js';
import { FUZZ_FILE, holdsRecording } from '../store/holding.js';
import { withReports } from '../store/reports-folder.js';
import { openTarget, optionsForEach } from '../targets/open.js';
import { parseTarget, type TargetSpec } from '../targets/spec.js';
import { type Target, type TargetOptions, takeOn } from '../targets/target.js';
import { UsageError } from '../util/errors.js';
import type { Progress } from '../util/progress.js';
import { commandLine } from '../util/shell.js';
import type { FUZZ } from './commands.js';
import { interruptibly } from './interrupt.js';
import { publish } from './publish.js';
import { collectGarbageEarly } from './v8.js';

type FuzzFlags = Settings<typeof FUZZ>;

const DEFAULT_SECONDS = 60;
/** A request that takes longer has hung the server. */
const ANSWER_SECONDS = 30;

async function openSession(spec: TargetSpec, options: TargetOptions): Promise<Session> {
  const isStarted = spec.kind === 'jvm' || spec.kind === 'docker';
  if (!isStarted && !(options.disposable && options.repositoryDir && spec.kind !== 'recording')) {
    throw new UsageError(
      `Fuzzing can wreck ${spec.label}.`,
      'Give jvm: or docker:, or for a server that you can spare add --disposable and --repository-dir.',
    );
  }
  const open = (isRestart: boolean): ReturnType<typeof openTarget> =>
    openTarget(spec, { ...options, isRestart, relayed: false, timeout: options.timeout ?? ANSWER_SECONDS });
  return new Session(await open(false), spec.kind === 'url' ? undefined : () => open(true), options.progress);
}

function finish(result: JudgedFuzz, flags: FuzzFlags, baseline: Baseline): Verdict {
  baseline.update(result, result.stoppedBy === undefined);
  const saved = (id: string): string => flags.replay ?? `${savedFolder(flags.reports)}/${id}.json`;
  const again = ({ id }: Finding): string =>
    commandLine(['appng-contract', 'fuzz', result.target, '--replay', saved(id)]);
  return publish(published(result, flags), flags, { again });
}

async function replayRecording(
  spec: TargetSpec & { readonly folder: string },
  flags: FuzzFlags,
  baseline: Baseline,
): Promise<Verdict> {
  const { seed, runs, time, operation, against, replay, out } = flags;
  if ([seed, runs, time, operation, against, replay, out].some((flag) => flag !== undefined))
    throw new UsageError(
      `${spec.label} is a recording, which can only be replayed as it is.`,
      'Leave out the options, or fuzz a server such as jvm:1.22.1.',
    );
  const target = await openTarget(spec, flags);
  const tally = new Tally(target, baseline);
  const replayed = await replayLog(spec.folder, target.standard, tally);
  return finish(fuzzResult(target, tally, flags, replayed), flags, baseline);
}

function saveRun(log: Log, out: string, target: Target, { stoppedBy }: JudgedFuzz, { note }: Progress): void {
  const isIncomplete = stoppedBy !== undefined;
  const keepsOld = isIncomplete && holdsRecording(out);
  const take = { ...takeOn(target), cassettes: log.cassettes, partial: false, isIncomplete };
  if (!keepsOld) saveTake(out, { ...take, sort: 'fuzz', files: { [FUZZ_FILE]: log.textOf(stoppedBy) } });
  note(keepsOld ? `The recording in ${out} stays, because this run did not finish.` : `Saved the run in ${out}`);
}

export const fuzzCommand = (label: string, flags: FuzzFlags): Promise<Verdict> =>
  withReports(flags.reports, () => runFuzzer(label, flags));

async function runFuzzer(label: string, flags: FuzzFlags): Promise<Verdict> {
  const { progress, out, against, seed = randomInt(1e6) } = flags;
  const [baseline, spec] = [openBaseline(flags), parseTarget(label)];
  if (spec.kind === 'recording') return replayRecording(spec, flags, baseline);

  collectGarbageEarly();
  const saved = flags.replay === undefined ? undefined : readSaved(flags.replay);
  const folder = savedFolder(flags.reports);
  if (out !== undefined) checkFolder(out, { sort: 'fuzz' });
  const specs = against === undefined ? [spec] : [spec, parseTarget(against)];
  const options = optionsForEach(specs, flags);
  const run = async (signal: AbortSignal): Promise<Verdict> => {
    const sessions: Session[] = [];
    try {
      for (const [place, each] of specs.entries())
        sessions.push(await openSession(each, options[place] as TargetOptions));
      const [session, second] = sessions as [Session, Session?];
      const { release } = session.target.origin;
      if (out !== undefined) checkFolder(out, { sort: 'fuzz', release });
      progress.note(saved ? `Replaying against appNG ${release}` : `Fuzzing appNG ${release} with --seed ${seed}`);
      const log = out === undefined ? undefined : new Log(seed);
      const { result, failure } = await fuzz(session, {
        ...{ ...flags, ...baseline, seed, saved, log, signal, against: second },
        seconds: flags.time ?? DEFAULT_SECONDS,
        operations: flags.operation,
        save: (finding) => writeSaved(folder, finding, isSomeones(session.target.origin)),
      });
      if (log && out !== undefined) saveRun(log, out, session.target, result, progress);
      if (!saved && result.stoppedBy === undefined) removeSavedBut(folder, result.findings);
      const verdict = finish(result, flags, baseline);
      if (signal.aborted) throw new Interrupted();
      if (failure) throw failure;
      return verdict;
    } finally {
      await Promise.allSettled(sessions.map((session) => session.close()));
    }
  };
  const start = (): Promise<Verdict> => interruptibly('Writing the report.', progress, run);
  return out === undefined ? start() : withClaim(out, 'fuzz', start);
}
