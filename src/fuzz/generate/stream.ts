import fc from 'fast-check';
import type { Trait } from '../../bodies/names.js';
import { sha256 } from '../../util/text.js';
import type { Case, Draft, Generator, Phase, Plan } from '../case.js';

const MOSTLY_BOUNDARIES: readonly Phase[] = ['boundary', 'boundary', 'boundary', 'valid'];
const TURNS: readonly Phase[] = [...MOSTLY_BOUNDARIES, ...MOSTLY_BOUNDARIES, 'invalid', 'sequence'];
const BATCH = 20;
/** After so many plans of no use in a row, the generator has nothing new. */
const PATIENCE = 200;
/** A field that has shown one fault so often, and nothing else since, is left alone. */
const REPEATS = 3;

/** The cases of one generator. They depend on the seed and on the answers to its own cases, and on nothing else. */
export class Stream {
  /** The faults that its cases have shown. */
  readonly signatures = new Set<string>();
  cases = 0;
  seconds = 0;
  private readonly outcomes = new Set<string>();
  private readonly blamed = new Set<string>();
  private readonly streaks = new Map<string, { outcome: string; length: number }>();
  private readonly queues: Partial<Record<Phase, Plan[]>>;
  private turn = 0;
  private batches = 0;

  constructor(
    readonly generator: Generator,
    private readonly seed: number,
  ) {
    this.queues = { boundary: [...generator.boundaries] };
  }

  get key(): string {
    return `${this.generator.operation} ${this.generator.weight}`;
  }

  /** Time goes to the streams that have shown the most for the time that they had. */
  get promise(): number {
    if (this.cases === 0) return Number.POSITIVE_INFINITY;
    if (this.generator.areBoundariesUrgent && this.queues.boundary?.length) return Number.MAX_VALUE;
    return (this.generator.weight * (4 + this.outcomes.size)) / (this.seconds + 0.001);
  }

  next(): Draft | undefined {
    for (let tries = 0; tries < PATIENCE + this.generator.boundaries.length * TURNS.length; tries++) {
      const draft = this.planOf(TURNS[this.turn++ % TURNS.length] as Phase)?.((trait) => this.isWanted(trait));
      if (draft) return draft;
      if (tries > PATIENCE && !this.queues.boundary?.length) break;
    }
    return undefined;
  }

  /** `outcome` sums up what a case came to; `isFault` if the write itself went wrong. */
  observe({ traits }: Case, outcome: string, isFault: boolean): void {
    this.outcomes.add(outcome);
    const [trait, another] = traits;
    if (!trait || another) return;
    const streak = this.streaks.get(trait.field);
    this.streaks.set(trait.field, {
      outcome,
      length: isFault ? (streak?.outcome === outcome ? streak.length : 0) + 1 : 0,
    });
  }

  /** The last departure of a shrunk case is not sent again. */
  blame({ traits }: Case): void {
    const trait = traits.at(-1);
    if (trait) this.blamed.add(`${trait.field} ${trait.label}`);
  }

  private isWanted({ field, label }: Trait): boolean {
    const isWornOut = (this.streaks.get(field)?.length ?? 0) >= REPEATS && label !== 'plain';
    return !isWornOut && !this.blamed.has(`${field} ${label}`);
  }

  private planOf(phase: Phase): Plan | undefined {
    const arbitrary = this.generator.random[phase];
    if (arbitrary && !this.queues[phase]?.length) {
      const seed = Number.parseInt(sha256(`${this.seed} ${this.key} ${this.batches++}`).slice(0, 7), 16);
      this.queues[phase] = fc.sample(arbitrary, { seed, numRuns: BATCH, unbiased: true });
    }
    return this.queues[phase]?.shift();
  }
}
