import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Problem } from '../contract/checks/problem.js';
import { Body, type Standard, Step } from '../contract/checks/step.js';
import type { Control, Limit } from '../recordings/expectations.js';
import type { HttpRequest } from '../util/http/exchange.js';
import { isProbe } from '../util/http/probe.js';
import { type Access, GuardRefusal, guard } from './guard.js';
import { Ledger, removalOf, statusesOfRemoval } from './ledger.js';
import { callSite, type Location } from './location.js';
import { Interrupted, Misuse, Skip } from './signals.js';
import type { Stage } from './stage.js';

/** The exchanges of one scenario. Every request passes the guard and the ledger here. */
export class Conversation {
  /** What the scenario's own expectations found. */
  readonly problems: Problem[] = [];
  readonly locations = new Map<Step, () => Location | undefined>();
  /** Steps that only tidy up; they count for no coverage. */
  readonly removals = new Set<Step>();
  readonly controls: Control[] = [];
  readonly limits: Limit[] = [];
  expectations = 0;
  /** Why a part of the scenario was not checked. */
  unchecked: string | undefined;
  /** The calls of `expect` that no matcher has followed. */
  readonly incomplete = new Map<object, () => Location | undefined>();
  /** A call or expectation that came after the scenario's function had returned. */
  late: Misuse | undefined;
  private phase: 'open' | 'closing' | 'closed' = 'open';
  private running = 0;
  private idleSince = performance.now();
  private readonly pending: Promise<Step>[] = [];
  private readonly done: Step[] = [];
  private readonly ledger: Ledger;

  constructor(
    readonly standard: Standard,
    readonly stage: Stage,
    private readonly access: Access,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.ledger = new Ledger(standard.contract, (paths) => stage.noteCreated(paths));
  }

  /** In the order in which they were sent, however the answers arrived. */
  get steps(): Step[] {
    return this.done.toSorted((left, right) => left.number - right.number);
  }

  get leftovers(): readonly string[] {
    return this.ledger.paths;
  }

  /** Since the last request or control. */
  get idleSeconds(): number {
    return this.running > 0 ? 0 : (performance.now() - this.idleSince) / 1000;
  }

  /** Tells whether the scenario is still running. Once its result is out, a late use can only be thrown. */
  demandOpen(): boolean {
    if (this.phase === 'open') return true;
    const isFirst = this.late === undefined;
    this.late ??= new Misuse('this came after the scenario had ended: an await is missing', callSite()());
    if (isFirst && this.phase === 'closed') throw this.late;
    return false;
  }

  demandPackageRemoval(): void {
    if (!this.standard.contract.offers('package-deletion') && !this.stage.isDisposable)
      throw new Skip('needs --disposable: this release cannot delete a package');
  }

  async send(request: HttpRequest): Promise<Step> {
    if (!this.demandOpen()) return new Promise(() => {});
    if (this.signal?.aborted) throw new Interrupted();
    const location = callSite();
    const body = new Body(request, this.standard);
    if (isProbe(request) && this.access !== 'disposable')
      throw new GuardRefusal("only access 'disposable' allows a look at the platform or its folders");
    guard(this.access, request, body, this.ledger.paths);
    const added = this.ledger.before(request, body);
    const step = await this.track(this.exchange(request));
    this.locations.set(step, location);
    this.ledger.after(step, added);
    return step;
  }

  /** Acts on the server, and notes that for the recording. */
  async control(action: Control['action'], milliseconds?: number): Promise<void> {
    if (!this.demandOpen()) return new Promise(() => {});
    this.controls.push({ after: this.pending.length, action, milliseconds });
    // A replay waits for nothing, so an endless loop would keep every timer from its turn.
    await nextTurn();
    if (action === 'pause') return this.track(this.stage.pause(milliseconds ?? 0));
    return this.track(
      action === 'await-restart' ? this.stage.awaitRestart() : this.stage.setDatabaseCut(action === 'cut-database'),
    );
  }

  /** Removes what the scenario made, last first. What cannot be removed stays among the leftovers. */
  async tidyUp(): Promise<void> {
    this.phase = 'closing';
    await Promise.allSettled(this.pending);
    await nextTurn();
    this.phase = 'closed';
    for (const path of this.ledger.paths.toReversed()) {
      const step = await this.exchange(removalOf(path), true);
      step.expected = statusesOfRemoval(path);
      this.removals.add(step);
      if (step.expected.includes(step.status)) this.ledger.settle(path);
    }
  }

  private track<T>(work: Promise<T>): Promise<T> {
    this.running++;
    return work.finally(() => {
      this.running--;
      this.idleSince = performance.now();
    });
  }

  private exchange(request: HttpRequest, isRemoval: boolean = false): Promise<Step> {
    const number = this.pending.length + 1;
    const answered = this.stage.exchange(request, isRemoval).then((exchange) => {
      const step = new Step(number, exchange, this.standard);
      this.done.push(step);
      return step;
    });
    this.pending.push(answered);
    return answered;
  }
}
