import { randomInt } from 'node:crypto';
import { setFlagsFromString } from 'node:v8';
import { UsageError } from '../base/errors.js';
import { withClaim } from '../base/files/claim.js';
import { commandLine } from '../base/shell.js';
import { ownSchemaOf } from '../base/xml/catalog.js';
import { checkDestination, holdsRecording, saveTake } from '../connect/cassette/save.js';
import { Interrupted } from '../drive/scenario/signals.js';
import { openTarget, optionsForEach } from '../drive/targets/open.js';
import { parseTarget, type TargetSpec } from '../drive/targets/spec.js';
import type { TargetOptions } from '../drive/targets/target.js';
import { fuzz } from '../judge/fuzz/fuzz.js';
import { Tally } from '../judge/fuzz/hunt/tally.js';
import { clearSaved, readSaved, savedFolder, writeSaved } from '../judge/fuzz/save/finding-file.js';
import { LOG_FILE, Log, replayLog } from '../judge/fuzz/save/log.js';
import { fuzzResult } from '../judge/fuzz/save/result.js';
import { Session } from '../judge/fuzz/send/session.js';
import type { FuzzResult } from '../judge/result/fuzz.js';
import { clearReports } from '../report/formats.js';
import { type Baseline, openBaseline } from './baseline.js';
import type { FuzzFlags } from './flags.js';
import { interruptibly } from './interrupt.js';
import { publish } from './publish.js';
import { terminalProgress } from './terminal-progress.js';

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

function finish(result: FuzzResult, flags: FuzzFlags, baseline: Baseline): number {
  const again = ({ id }: { readonly id: string }): string =>
    commandLine([
      'appng-contract',
      'fuzz',
      result.target,
      '--replay',
      flags.replay ?? `${savedFolder(flags.reports)}/${id}.json`,
    ]);
  const exitCode = publish(result, flags, again);
  baseline.update(result, result.stoppedBy === undefined);
  return exitCode;
}

export async function fuzzCommand(label: string, flags: FuzzFlags): Promise<number> {
  const { strict = false, failOn, failOnKnown, allowUnchecked, out, runs, seed = randomInt(1e6) } = flags;
  const progress = terminalProgress();
  clearReports(flags.reports);
  const baseline = openBaseline(flags, progress);
  const [spec, second] = [parseTarget(label), flags.against === undefined ? undefined : parseTarget(flags.against)];
  if (spec.kind === 'recording') {
    if ([flags.seed, runs, flags.time, flags.operation, second, flags.replay, out].some((flag) => flag !== undefined)) {
      throw new UsageError(
        `${label} is a recording, which can only be replayed as it is.`,
        'Leave out the options, or fuzz a server such as jvm:1.22.1.',
      );
    }
    const target = await openTarget(spec, { ...flags, progress });
    const tally = new Tally(target, baseline);
    return finish(
      fuzzResult(target, tally, {
        seed: await replayLog(spec.folder, target.standard, tally),
        strict,
        failOn,
        failOnKnown,
        allowUnchecked,
      }),
      flags,
      baseline,
    );
  }

  // On a machine with much memory, V8 lets garbage grow to four times what is in use, and the server needs the room.
  setFlagsFromString('--heap-growing-percent=25');
  const saved = flags.replay === undefined ? undefined : readSaved(flags.replay);
  const folder = savedFolder(flags.reports);
  if (!saved) clearSaved(folder);
  if (out !== undefined) checkDestination(out, LOG_FILE);
  const [options, secondOptions] = optionsForEach(second ? [spec, second] : [spec], { ...flags, progress });
  const run = async (signal: AbortSignal): Promise<number> => {
    const sessions: Session[] = [];
    try {
      const session = await openSession(spec, options as TargetOptions);
      sessions.push(session);
      if (second && secondOptions)
        sessions.push(
          await openSession(second, { ...secondOptions, secretFile: flags.newSecretFile ?? flags.secretFile }),
        );
      const { origin, standard } = session.target;
      progress.note(
        saved ? `Replaying against appNG ${origin.release}` : `Fuzzing appNG ${origin.release} with --seed ${seed}`,
      );
      const log = out === undefined ? undefined : new Log(seed);
      const { result, failure } = await fuzz(session, {
        ...{ ...baseline, seed, runs, strict, failOn, failOnKnown, allowUnchecked, saved, log, signal, progress },
        seconds: flags.time ?? DEFAULT_SECONDS,
        operations: flags.operation,
        against: sessions[1],
        save: (finding) => writeSaved(folder, finding),
      });
      const exitCode = finish(result, flags, baseline);
      if (out !== undefined && result.stoppedBy && holdsRecording(out)) {
        progress.note(`The recording in ${out} stays, because this run did not finish.`);
      } else if (log && out !== undefined) {
        saveTake(out, {
          origin,
          ownSchema: ownSchemaOf(standard.schema, origin.release),
          cassettes: log.cassettes,
          partial: false,
          files: { [LOG_FILE]: log.text },
        });
        progress.note(`Saved the run in ${out}`);
      }
      if (signal.aborted) throw new Interrupted();
      if (failure) throw failure;
      return exitCode;
    } finally {
      await Promise.allSettled(sessions.map((session) => session.close()));
    }
  };
  const start = (): Promise<number> => interruptibly('Writing the report.', progress, run);
  return out === undefined ? start() : withClaim(out, 'fuzz', start);
}
