import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Standard } from '../contract/checks/step.js';
import type { Scenario } from '../scenarios/scenario.js';
import type { Target, Worker } from '../targets/target.js';
import { type JudgedRun, runOn } from './as-recorded.js';

/** `coverage` is JaCoCo's data, where the server is traced. */
export type TimedRun = JudgedRun & { readonly seconds: number; readonly coverage?: Buffer };

async function timed(
  worker: Worker,
  standard: Standard,
  scenario: Scenario,
  signal: AbortSignal | undefined,
): Promise<TimedRun> {
  // A replay waits for nothing, so Ctrl-C would not be heard before its end.
  await nextTurn();
  const start = performance.now();
  const run = await runOn(worker, standard, scenario, signal);
  return { ...run, seconds: Math.round(performance.now() - start) / 1000, coverage: await worker.takeCoverage?.() };
}

/** What the first and the last worker run before they take from the rest, and what only runs once all that is done. */
function queuesOf(
  scenarios: readonly Scenario[],
  isFresh: boolean,
): Record<'first' | 'last' | 'shared' | 'alone', Scenario[]> {
  const queueOf = ({ turn, needs = [], access }: Scenario): string => {
    if (!isFresh) return access === 'read' ? 'shared' : 'alone';
    if (turn === 'last') return 'alone';
    if (needs.includes('throw-away')) return 'last';
    if (turn === 'first' || needs.includes('database-server')) return 'first';
    return turn === 'early' ? 'last' : 'shared';
  };
  const named = (name: string): Scenario[] => scenarios.filter((scenario) => queueOf(scenario) === name);
  return { first: named('first'), last: named('last'), shared: named('shared'), alone: named('alone') };
}

/** So that no server is left to work alone at the end. */
export const longestFirst = (scenarios: readonly Scenario[], seconds?: ReadonlyMap<string, number>): Scenario[] =>
  scenarios.toSorted((left, right) => (seconds?.get(right.id) ?? 0) - (seconds?.get(left.id) ?? 0));

/** Runs scenarios on a target's workers, and hands out each run when it is asked for. */
export class Schedule {
  private readonly runs = new Map<Scenario, TimedRun>();
  private readonly working: Promise<void> | undefined;
  private failure: { readonly error: unknown } | undefined;
  private isStopped = false;
  private started = 0;
  private readonly running = new Set<Scenario>();
  private wake: () => void = () => {};

  constructor(
    private readonly target: Target,
    scenarios: readonly Scenario[],
    private readonly signal: AbortSignal | undefined,
    private readonly onBusy: (scenario: Scenario, started: number) => void,
  ) {
    if (target.isFresh || target.workers?.length) this.working = this.work(scenarios);
  }

  async runOf(scenario: Scenario): Promise<TimedRun> {
    if (!this.working) {
      this.onBusy(scenario, ++this.started);
      return timed(this.target, this.target.standard, scenario, this.signal);
    }
    for (;;) {
      const run = this.runs.get(scenario);
      if (run && this.runs.delete(scenario)) return run;
      if (this.failure) throw this.failure.error;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }

  /** Lets the scenarios that are running tidy up, and starts no other. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.working;
  }

  private async work(scenarios: readonly Scenario[]): Promise<void> {
    const { target } = this;
    const { first, last, shared, alone } = queuesOf(scenarios, target.isFresh ?? false);
    const workers = [Promise.resolve(target), ...(target.workers ?? [])];
    const queuesAt = (place: number): Scenario[][] => [
      place === 0 ? first : [],
      place === workers.length - 1 ? last : [],
      shared,
    ];
    await Promise.all(workers.map((worker, place) => this.drain(worker, queuesAt(place))));
    await this.drain(Promise.resolve(target), [alone]);
  }

  private async drain(starting: Promise<Worker>, queues: readonly Scenario[][]): Promise<void> {
    try {
      const worker = await starting;
      for (const queue of queues) {
        for (let next = queue.shift(); next && !this.isStopped; next = queue.shift()) {
          this.running.add(next);
          this.onBusy(next, ++this.started);
          this.runs.set(next, await timed(worker, this.target.standard, next, this.signal));
          this.running.delete(next);
          // A long scenario on another server may be all that is left.
          for (const other of [...this.running].slice(-1)) this.onBusy(other, this.started);
          this.wake();
        }
      }
    } catch (error) {
      this.failure ??= { error };
      this.isStopped = true;
      this.wake();
    }
  }
}
