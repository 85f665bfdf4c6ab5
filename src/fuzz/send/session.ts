import { SHARED } from '../../bodies/names.js';
import { Step } from '../../contract/checks/step.js';
import { namePrefixOf } from '../../contract/own-names.js';
import { collectionOf, pathOf } from '../../contract/route.js';
import type { Target } from '../../targets/target.js';
import { TargetError } from '../../util/errors.js';
import type { Progress } from '../../util/progress.js';
import { type Call, type Case, call, DATABASE_ID, type Fixture, requestOf } from '../case.js';
import { type Execution, execute } from './execute.js';
import { withPrefix } from './prefix.js';
import { entriesOf, residueOf, unreadableLists } from './residue.js';

/** A throw-away server has 500 folders for packages, and a used one may hold what cannot be deleted. */
const UPLOADS_PER_SERVER = 480;

export interface Run extends Execution {
  /** The case as it was sent: with its own prefix, and with real ids. */
  readonly sent: Case;
}

/** A live server under the fuzzer. It keeps the shared fixtures, and fixes what a case leaves broken. */
export class Session {
  repairs = 0;
  restarts = 0;
  /** What cases made and could not remove from the present server. */
  readonly leftovers = new Set<string>();
  private readonly built = new Map<string, Fixture>();
  private databaseId = '0';
  private uploads = 0;

  /** `reopen` gives a fresh server, where the target is one that can be started. */
  constructor(
    public target: Target,
    private readonly reopen: (() => Promise<Target>) | undefined,
    private readonly progress: Progress,
  ) {}

  /** `id` decides the names, so that a second run never meets what the first one left. */
  async run(fuzzCase: Case, id: string): Promise<Run> {
    if (this.reopen && this.uploads > UPLOADS_PER_SERVER) await this.restart('its folders for packages are used up');
    for (const fixture of fuzzCase.fixtures) await this.build(fixture);
    const prefix = namePrefixOf(id);
    const calls = fuzzCase.calls.map((each) =>
      withPrefix({ ...each, path: each.path.replace(DATABASE_ID, this.databaseId) }, prefix),
    );
    const execution = await this.send(calls);
    await this.recover(execution);
    return { ...execution, sent: { ...fuzzCase, calls } };
  }

  /** For what the fuzzer must know before its first case. */
  async read(path: string): Promise<Step> {
    const stage = this.target.stage({ id: 'fuzz' });
    return new Step(1, await stage.exchange(requestOf(call('read', 'GET', path))), this.target.standard);
  }

  async close(): Promise<void> {
    try {
      if (!this.reopen) await this.removeFixtures();
    } finally {
      await this.target.close();
    }
  }

  private send(calls: readonly Call[]): Promise<Execution> {
    this.uploads += Number(calls.some(({ path }) => path.includes('/upload')));
    return execute(calls, this.target.stage({ id: 'fuzz' }), this.target.standard);
  }

  private async build(fixture: Fixture): Promise<void> {
    if (this.built.has(fixture.name)) return;
    this.built.set(fixture.name, fixture);
    const calls = fixture.calls.filter(({ role }) => role === 'setup');
    const { steps } = await this.send(calls);
    const last = steps.at(-1);
    if (steps.length < calls.length || !last?.succeeded) {
      throw new TargetError(
        `The fuzzer's fixture ${fixture.name} cannot be made: ${last?.operation} answered ${last?.statusWithCause}.`,
        'Run verify to see what is wrong, or clean URL --by-prefix after a killed run.',
      );
    }
    if (fixture.name === 'database')
      this.databaseId =
        last.received.reading?.root?.attributes.id ??
        /\d+$/.exec(last.received.reading?.root?.attributes.self ?? '')?.[0] ??
        '0';
  }

  /** The next case that needs them makes them again. */
  async removeFixtures(): Promise<void> {
    const calls = [...this.built.values()].flatMap((fixture) => fixture.calls.filter(({ role }) => role === 'tidy'));
    this.built.clear();
    await this.send(calls.reverse());
  }

  /** No later case may be blamed for what this one left. */
  private async recover({ steps, isBrokenOff }: Execution): Promise<void> {
    if (isBrokenOff) return this.restart('it gave no answer');
    const residue = residueOf(steps);
    for (const collection of new Set([...residue.map(collectionOf), ...unreadableLists(steps)])) {
      const list = await this.read(collection);
      if (list.status === 404) continue;
      const listed = entriesOf(list)?.map(({ attributes }) => collection + pathOf([attributes.name ?? '']));
      const isInFixture = collection.includes(SHARED);
      if (!listed && !isInFixture) return this.restart(`GET ${collection} cannot be read any more`);
      if (!listed) {
        this.repairs++;
        return this.removeFixtures();
      }
      if (!isInFixture) for (const path of residue) if (listed.includes(path)) this.leftovers.add(path);
    }
  }

  private async restart(reason: string): Promise<void> {
    if (!this.reopen)
      throw new TargetError(
        `The server is broken: ${reason}.`,
        'Restore it, or fuzz a jvm: or docker: target, which is started again.',
      );
    this.progress.note(`Starting a fresh server, because ${reason}`);
    await this.target.close();
    this.target = await this.reopen();
    this.restarts++;
    this.uploads = 0;
    this.built.clear();
    this.leftovers.clear();
  }
}
