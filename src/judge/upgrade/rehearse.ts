import { type TargetError, UsageError } from '../../base/errors.js';
import { compareReleases } from '../../base/release.js';
import { count } from '../../base/text.js';
import { mavenFor } from '../../connect/maven/repository.js';
import { BootError } from '../../connect/server/boot.js';
import { parseDatabase } from '../../connect/server/database/database.js';
import { checkDatabaseFor, startThrowAway, type ThrowAwaySpec } from '../../connect/server/throw-away.js';
import { resolveWar } from '../../connect/server/war.js';
import type { Fields } from '../../contract/checks/step.js';
import { takeSnapshot } from '../../drive/snapshot/read-server.js';
import type { Snapshot } from '../../drive/snapshot/snapshot.js';
import { Writer } from '../../drive/snapshot/writer.js';
import { type ThrowAwayTarget, targetOn } from '../../drive/targets/of-war.js';
import { checkOptions } from '../../drive/targets/open.js';
import type { TargetSpec } from '../../drive/targets/spec.js';
import type { TargetOptions } from '../../drive/targets/target.js';
import { Rules } from '../diff/accept.js';
import { changeFrom } from '../diff/changes.js';
import { diffSnapshots } from '../diff/snapshots/compare-snapshots.js';
import type { ChangeGate } from '../diff/verdict.js';
import type { JudgedDiff } from '../result/judged.js';
import { contentsOf } from './contents.js';
import { failedUpgrade } from './failed-upgrade.js';
import { Trial } from './trial.js';

export interface RehearsalOptions extends TargetOptions, ChangeGate {
  /** The folder of a snapshot or of a client's traffic. Default: the built-in sample. */
  readonly from?: string;
  readonly packages?: string;
  readonly signal?: AbortSignal;
  /** Called when the old release has been read, and before it is stopped. */
  onFilled?(target: ThrowAwayTarget): Promise<void>;
}

function checkPair(old: TargetSpec, now: TargetSpec): asserts old is TargetSpec & ThrowAwaySpec {
  const other = [old, now].find(({ kind }) => kind !== 'jvm' && kind !== 'docker');
  if (other) {
    throw new UsageError(
      `upgrade boots both releases itself, which it cannot do with ${other.label}.`,
      'Give jvm: or docker: targets. For the data of a running server, take a snapshot and give it as --from.',
    );
  }
  if (old.kind !== now.kind)
    throw new UsageError('Both releases must run in the same place.', 'Give two jvm: or two docker: targets.');
}

/** Boots one release, fills it, boots another on its database and folders, and tells what became of the data. */
export async function rehearse(old: TargetSpec, now: TargetSpec, options: RehearsalOptions): Promise<JudgedDiff> {
  checkPair(old, now);
  checkOptions(old, options);
  const { progress, signal, secretNames, rules = new Rules() } = options;
  const maven = mavenFor(options);
  const contents = await contentsOf(options, maven);
  const war = await resolveWar(old.source, maven);
  const successor = await resolveWar((now as ThrowAwaySpec).source, maven);
  if (compareReleases(war.release, successor.release) > 0)
    throw new UsageError(
      `${successor.release} is older than ${war.release}, and appNG has no way back.`,
      'Give the older release first.',
    );
  checkDatabaseFor(successor, parseDatabase(options.database ?? 'hsql'));
  const read = (target: ThrowAwayTarget): Promise<Snapshot> =>
    takeSnapshot({ ...target, server: target.started, secretNames }, options);
  const writerFor = (target: ThrowAwayTarget): Writer =>
    new Writer(target.stage({ id: 'upgrade' }), target.standard, signal);

  const first = await targetOn(await startThrowAway({ ...old, war }, options), old.label, options);
  let second: ThrowAwayTarget | undefined;
  try {
    const empty = await read(first);
    progress.note(`Filling appNG ${war.release}`);
    const filler = writerFor(first);
    const remarks = await contents(filler);
    await first.connection.logIn();
    const before = await read(first);
    await options.onFilled?.(first);

    const labels = [old.label, now.label] as const;
    const failed = (error: TargetError, cameUp: boolean): JudgedDiff =>
      failedUpgrade({ labels, before, successor, error, cameUp, remarks }, options);
    try {
      const server = await first.started.upgradeTo(successor);
      if (server.hasFailedMigration()) return failed(await server.failure('could not migrate the database'), true);
      second = await targetOn(server, now.label, options);
    } catch (error) {
      if (!(error instanceof BootError) || error.portWasTaken) throw error;
      return failed(error, false);
    }
    const after = await read(second);
    progress.note('Changing and deleting the old data');
    const own = [...before.resources].filter(([path, fields]) => isUsersOwn(path, fields, empty)).map(([path]) => path);
    const writer = writerFor(second);
    const { unusable, tried, builtIn } = await new Trial(writer, after.resources, new Set(own)).run();
    const usable = tried - new Set(unusable.map(({ place }) => place?.resource)).size;
    const notes = [
      `appNG ${successor.release} came up. Of ${count(tried, 'old resource')}, ${usable} could be read, changed and deleted there.`,
      ...(builtIn > 0 ? [`Built-in ones (${builtIn}) were only written again, since appNG keeps them.`] : []),
    ];
    return diffSnapshots([old.label, before], [now.label, after], options, {
      changes: unusable.map((each) => changeFrom([each], [each.place?.resource ?? ''], rules)),
      unchecked: remarks.unchecked,
      notes: [...notes, ...remarks.notes],
      requests: filler.requests + writer.requests,
      upgrade: { cameUp: true },
    });
  } finally {
    await second?.close();
    await first.close();
  }
}

/** The platform needs its own properties, and a site has some hundred that nobody has touched. */
function isUsersOwn(path: string, fields: Fields, empty: Snapshot): boolean {
  const isUntouched = /^\/site\/[^/]+\/property\//.test(path) && !fields.clob && fields.value === fields.defaultValue;
  return !empty.resources.has(path) && !isUntouched;
}
