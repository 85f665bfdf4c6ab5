import type { Fields } from '../contract/checks/step.js';
import { pathOf } from '../contract/route.js';
import { diffSnapshots } from '../diff/snapshots/compare-snapshots.js';
import { changeFrom } from '../results/changes/changes.js';
import type { ChangeGate } from '../results/changes/diff-result.js';
import type { JudgedDiff } from '../results/format/judged.js';
import { Rules } from '../results/gate/accept.js';
import { leftOut, missed } from '../results/gate/account.js';
import { BootError } from '../server/boot.js';
import type { Installation, ThrowAwayServer } from '../server/installation.js';
import { failedMigrationIn } from '../server/log.js';
import type { War } from '../server/war.js';
import type { Snapshot } from '../snapshots/snapshot.js';
import { Writer } from '../snapshots/writer.js';
import { type ThrowAwayTarget, targetOn } from '../targets/of-war.js';
import { count } from '../util/text.js';
import type { Contents, Remarks } from './contents.js';
import { remarksOnCopy } from './departures.js';
import { failedUpgrade, noUpgrade } from './failed-upgrade.js';
import { type Observation, Observer, type ObserverOptions } from './observe.js';
import { inRollback, rollbackChanges } from './rollback.js';
import { fileChanges, misreadSettings } from './settings.js';
import { brokenBefore, brokenSince, type Shown, tallyOfRunning } from './sites/changes.js';
import { addVisitor } from './sites/visitor.js';
import { Trial } from './trial.js';

export interface RehearsalOptions extends ObserverOptions, ChangeGate {
  readonly rollback?: boolean;
  /** Called when the old release has been read, and before it is stopped. */
  onFilled?(target: ThrowAwayTarget): Promise<void>;
}

interface Failure {
  readonly cameUp: boolean;
  readonly cause: string;
}

/** The boots of one upgrade, and what they have shown. */
export class Rehearsal {
  private readonly installation: Installation;
  private readonly observer: Observer;
  private readonly targets: ThrowAwayTarget[] = [];
  private readonly writers: Writer[] = [];
  private readonly shown: Shown[] = [];
  private readonly unchecked: Remarks['unchecked'] = [];
  private readonly notes: string[] = [];
  /** A fresh server's data, where the rehearsal has filled one. */
  private empty?: Snapshot;
  /** Why an application's migration has failed on the old release, for which the upgrade is not to blame. */
  private failedBefore?: string;

  constructor(
    private readonly first: ThrowAwayServer,
    private readonly labels: readonly [old: string, now: string],
    private readonly options: RehearsalOptions,
  ) {
    this.installation = first.installation;
    this.observer = new Observer(first.installation, options);
  }

  async close(): Promise<void> {
    await Promise.all(this.targets.map(({ connection }) => connection.close()));
    await this.first.stop();
  }

  async run(successor: War, contents: Contents | undefined): Promise<JudgedDiff> {
    const { options, observer, labels, shown, notes } = this;
    const { copy, guard } = this.installation.setup;
    const [old, remarks] = await this.prepare(contents);
    const before = await observer.observe(old, 'old');
    this.failedBefore = failedMigrationIn(this.installation.log());
    await options.onFilled?.(old);
    shown.push(...fileChanges((await copy?.filesAfter(successor)) ?? []));

    const now = await this.boot(successor, 'new');
    const after = 'cause' in now ? undefined : await observer.observe(now, 'new', before.snapshot.resources);
    const earlier = brokenBefore(before.checks, after?.checks ?? []);
    shown.push(...earlier.shown, ...brokenSince(before.checks, after?.checks ?? []));
    if ('cause' in now)
      shown.unshift(
        [[noUpgrade(successor.release, now.cause)], ['the upgrade']],
        ...misreadSettings(before.snapshot, successor.release),
      );
    notes.push(
      tallyOfRunning(old.origin.release, before.checks),
      ...(after ? [tallyOfRunning(successor.release, after.checks)] : []),
    );
    if (options.rollback) await this.rollBack(before);
    else if (after && !('cause' in now)) await this.tryOldData(now, before.snapshot, after.snapshot);

    const { rules = new Rules() } = options;
    const attempts = guard?.attempts().map(({ kind, target }) => ({ kind, target: observer.mask(target) }));
    const extras = {
      changes: shown.map(([differences, paths]) => changeFrom(differences, paths, rules)),
      unchecked: [...remarks.unchecked, ...earlier.unchecked, ...this.unchecked],
      notes: [...notes, ...remarks.notes],
      requests: this.writers.reduce((sum, { requests }) => sum + requests, 0),
      upgrade: { ...('cause' in now ? now : { cameUp: true }), ...(attempts?.length ? { attempts } : {}) },
    };
    return after
      ? diffSnapshots([labels[0], before.snapshot], [labels[1], after.snapshot], { ...options, rules }, extras)
      : failedUpgrade([labels[0], before.snapshot], [labels[1], successor], { ...options, rules }, extras);
  }

  /** The old release with the user's data, and with the subject that signs in. */
  private async prepare(contents: Contents | undefined): Promise<[ThrowAwayTarget, Remarks]> {
    const { first, observer, installation } = this;
    const target = await this.open(first, 'old');
    if (contents) this.empty = await observer.read(target);
    const writer = this.writerFor(target);
    if (contents) this.options.progress.note(`Filling appNG ${first.war.release}`);
    const departures = installation.setup.copy?.departures ?? [];
    const remarks = contents ? await contents(writer, first) : remarksOnCopy(departures);
    const { password, refusal } = await addVisitor(writer);
    observer.password = password;
    if (refusal)
      this.unchecked.push(missed(1, `not tried, since appNG ${refusal} to a new subject`, { unit: 'sign-in' }));
    const ofSettings = installation.ownSettings?.leftOut.flatMap((key) => /^platform\.(.+)/.exec(key)?.[1] ?? []) ?? [];
    const pinned = [...ofSettings, ...departures.flatMap(({ kind, name }) => (kind === 'pinned' ? name : []))];
    for (const path of [...pinned.map((name) => pathOf(['platform', 'property', name])), ...(remarks.pinned ?? [])])
      observer.pinned.add(path);
    this.unchecked.push(
      leftOut(ofSettings.length, `of --properties left out, and not compared: ${ofSettings.join(', ')}`, {
        unit: 'setting',
      }),
    );
    // Only a boot starts the new sites and reads the new settings.
    return [contents ? await this.open(await installation.boot(first.war), 'old') : target, remarks];
  }

  private async boot(war: War, side: 'new' | 'rollback'): Promise<ThrowAwayTarget | Failure> {
    const failed = ({ message }: Error, cameUp: boolean): Failure => {
      this.observer.keepLog(side);
      return { cameUp, cause: this.observer.mask(message) };
    };
    try {
      const server = await this.installation.boot(war);
      const cause = failedMigrationIn(this.installation.log());
      if (cause !== undefined && cause !== this.failedBefore)
        return failed(await server.failure('could not migrate the database'), true);
      return await this.open(server, side === 'new' ? 'new' : 'old');
    } catch (error) {
      if (!(error instanceof BootError) || error.portWasTaken) throw error;
      return failed(error, false);
    }
  }

  private async rollBack(before: Observation): Promise<void> {
    const { war } = this.first;
    const back = await this.boot(war, 'rollback');
    if ('cause' in back)
      return void this.shown.push([[inRollback(noUpgrade(war.release, back.cause))], ['the rollback']]);
    const seen = await this.observer.observe(back, 'rollback', before.snapshot.resources);
    this.shown.push(...rollbackChanges(before, seen));
    this.notes.push(`Rolled back, ${tallyOfRunning(war.release, seen.checks)}`);
    if (this.empty)
      this.notes.push(
        'With --rollback it is not tried whether the new release can change and delete the old resources.',
      );
  }

  private async tryOldData(target: ThrowAwayTarget, before: Snapshot, after: Snapshot): Promise<void> {
    const { empty } = this;
    if (!empty) return;
    this.options.progress.note('Changing and deleting the old data');
    const own = [...before.resources].filter(([path, fields]) => isUsersOwn(path, fields, empty)).map(([path]) => path);
    const { unusable, tried, builtIn } = await new Trial(this.writerFor(target), after.resources, new Set(own)).run();
    this.observer.keepLog('new');
    this.shown.push(...unusable.map((each): Shown => [[each], [each.place?.resource ?? '']]));
    const usable = tried - new Set(unusable.map(({ place }) => place?.resource)).size;
    this.notes.push(`Of ${count(tried, 'old resource')}, ${usable} could be read, changed and deleted there.`);
    if (builtIn > 0) this.notes.push(`Built-in ones (${builtIn}) were only written again, since appNG keeps them.`);
  }

  private async open(server: ThrowAwayServer, side: 'old' | 'new'): Promise<ThrowAwayTarget> {
    const target = await targetOn(server, this.labels[side === 'old' ? 0 : 1], this.options);
    this.targets.push(target);
    return target;
  }

  private writerFor(target: ThrowAwayTarget): Writer {
    const writer = new Writer(target.stage({ id: 'upgrade' }), target.standard, this.options.signal);
    this.writers.push(writer);
    return writer;
  }
}

/** The platform needs its own properties, and a site has some hundred that nobody has touched. */
function isUsersOwn(path: string, fields: Fields, empty: Snapshot): boolean {
  const isUntouched = /^\/site\/[^/]+\/property\//.test(path) && !fields.clob && fields.value === fields.defaultValue;
  return !empty.resources.has(path) && !isUntouched;
}
