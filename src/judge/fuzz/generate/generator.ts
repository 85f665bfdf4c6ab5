import type fc from 'fast-check';
import type { Draft, Phase, Trait } from '../case.js';

/** Whether a departure is worth sending, or would only show a fault that has been found. */
export type Wanted = (trait: Trait) => boolean;

/** A draft that is made when its turn comes; nothing if it turns out to be of no use. */
export type Plan = (isWanted: Wanted) => Draft | undefined;

/** The cases of one operation, or of the sequences. */
export interface Generator {
  readonly operation: string;
  /** Its share of a run's time, before anything is found. */
  readonly weight: number;
  readonly boundaries: readonly Plan[];
  readonly random: Partial<Record<Phase, fc.Arbitrary<Plan>>>;
}
