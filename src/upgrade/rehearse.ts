import type { JudgedDiff } from '../results/format/judged.js';
import { parseDatabase } from '../server/database/database.js';
import { mavenFor } from '../server/maven/repository.js';
import type { Reaper } from '../server/reaper/reaper.js';
import { checkDatabaseFor, startThrowAway, type ThrowAwaySpec } from '../server/throw-away.js';
import { resolveWar } from '../server/war.js';
import { checkOptions } from '../targets/open.js';
import type { TargetSpec } from '../targets/spec.js';
import { UsageError } from '../util/errors.js';
import { compareReleases } from '../util/release.js';
import { contentsOf } from './contents.js';
import { type CopyOptions, startCopy } from './copy/start.js';
import { Guard } from './guard/guard.js';
import { Rehearsal, type RehearsalOptions } from './rehearsal.js';

export interface UpgradeOptions extends RehearsalOptions, CopyOptions {
  /** The folder of a snapshot or of a client's traffic. Default: the built-in sample. */
  readonly from?: string;
  readonly packages?: string;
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

function checkSource({ kind }: TargetSpec, options: UpgradeOptions): void {
  const given = (names: readonly (keyof UpgradeOptions)[]): string | undefined =>
    names.find((name) => options[name] !== undefined);
  const stray = options.home ? given(['from', 'packages', 'database']) : given(['dump', 'lib']);
  if (stray && options.home)
    throw new UsageError(`--${stray} does not apply to a copy, which brings its own.`, 'Leave it out.');
  if (stray) throw new UsageError(`--${stray} needs --home.`, "Give the installation's webapps/ROOT.");
  if (options.home && kind !== 'jvm')
    throw new UsageError(
      'In a container nothing keeps a copy from reaching the servers that its data names.',
      'Give jvm: targets, which a guard inside the JVM confines.',
    );
}

/** Boots one release on a copy or fills it, boots another on its database and folders, and tells what runs and what became of the data. */
export async function rehearse(old: TargetSpec, now: TargetSpec, given: UpgradeOptions): Promise<JudgedDiff> {
  checkPair(old, now);
  checkOptions(old, given);
  checkSource(old, given);
  const guardFor = (reaper: Reaper): Promise<Guard> => Guard.compile(reaper, mavenFor(given));
  // The config file's settings are for a fresh server.
  const options = { ...given, isRehearsal: true, guardFor, properties: given.home ? undefined : given.properties };
  const maven = mavenFor(options);
  const contents = options.home ? undefined : await contentsOf(options, maven);
  const war = await resolveWar(old.source, maven);
  const successor = await resolveWar((now as ThrowAwaySpec).source, maven);
  if (compareReleases(war.release, successor.release) > 0)
    throw new UsageError(
      `${successor.release} is older than ${war.release}, and appNG has no way back.`,
      'Give the older release first. --rollback tries the old release on the migrated data.',
    );
  checkDatabaseFor(successor, parseDatabase(options.database ?? 'hsql'));
  const server = await (contents ? startThrowAway({ ...old, war }, options) : startCopy(war, options));
  const rehearsal = new Rehearsal(server, [old.label, now.label], options);
  try {
    return await rehearsal.run(successor, contents);
  } finally {
    await rehearsal.close();
  }
}
